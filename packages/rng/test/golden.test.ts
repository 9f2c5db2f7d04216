import { expect, test } from 'vitest';
import * as rng from '../src/index.js';
import { range } from './statistics.js';

// Users keep seeds. Any change to these values is a breaking change.
test('seeded sequences are pinned', () => {
  const key = rng.createKey(42);
  const random = rng.createRandom('golden');
  const samples = [
    rng.normal(),
    rng.logNormal(),
    rng.exponential(),
    rng.poisson({ mean: 30 }),
    rng.zipf({ size: 1e9 }),
  ];
  expect({
    key,
    forks: [rng.forkKey(key, 'users'), rng.forkKey(key, 7)],
    floats: [0, 1, 2 ** 40].map((index) => rng.floatAt(key, index)),
    words: [0, 1].map((index) => rng.uint32At(key, index)),
    permutation: range(10)
      .map((i) => rng.createPermutation(key, 10).at(i))
      .join(' '),
    wide: [rng.createPermutation(key, 1e12).at(5), rng.createPermutation(key, 2n ** 64n).at(5n)],
    ints: range(8)
      .map(() => random.int(1, 100))
      .join(' '),
    shuffle: random.shuffle([...'abcdefgh']).join(''),
    picks: range(8)
      .map(() => random.pick(['a', 'b', 'c'], [1, 2, 3]))
      .join(''),
    samples: samples.map((distribution) => random.sample(distribution)),
  }).toMatchInlineSnapshot(`
    {
      "floats": [
        0.6781637652736007,
        0.7853933564129183,
        0.8336955371880961,
      ],
      "forks": [
        {
          "high": -956092635,
          "low": 1215826456,
        },
        {
          "high": 1725451915,
          "low": -1262367789,
        },
      ],
      "ints": "2 86 70 5 97 50 85 58",
      "key": {
        "high": 7018809,
        "low": -1512858859,
      },
      "permutation": "4 2 7 3 9 0 8 1 5 6",
      "picks": "bbcacbab",
      "samples": [
        -0.3053035816248382,
        5.0292170907243205,
        0.12473560349782292,
        23,
        54262075,
      ],
      "shuffle": "dbcafhge",
      "wide": [
        413659856453,
        15114455521029830046n,
      ],
      "words": [
        2912691174,
        3373238781,
      ],
    }
  `);
});
