import { expect, test } from 'vitest';
import { workspace } from './harness.js';

const SCHEMA = `
seed: 7
tables:
  teams:
    rows: 40
    fields:
      code: {pattern: '[0-9]{5}', unique: true}
      founded: {type: date, min: 1990-01-01, max: 1990-01-12, format: '%m/%d/%Y'}
      rate: {type: float, min: 0.1, max: 0.7, bits: 32}
  lone:
    rows: 50
    fields:
      tags: {values: ['a;b', 'c|d', '1,5', '', ' x', 'q"', "t\\tu", "l\\r\\nm"], nulls: 0.2}
  people:
    rows: 3000
    unique: [[team, seat]]
    fields:
      id: {type: id, start: 0}
      boss: {ref: people.id}
      team: {ref: teams.code}
      seat: {type: int, min: 1, max: 500}
      'say "hi"': {type: string, min_length: 0, max_length: 3, nulls: 0.2}
      email: {preset: email, unique: true}
      uuid: uuid4
      zip: postcode
      lat: latitude
      born: {preset: birthdate, format: DD MMM YY}
      big: {type: int, min: 9223372036854775000, max: 18446744073709551615, unique: true}
      money: {type: decimal, precision: 30, decimals: 4, unique: true}
      tiny: {type: float, min: 1e-12, max: 1e-9}
      price: {type: float, min: 0.005, max: 99.995, decimals: 2}
      flag: {type: bool, nulls: 0.1}
      mixed: {values: [1, 2.5, x, true, null, [1, 2], {b: 1, a: é}]}
      fixed: {value: {a: [1, 2]}}
      days: {values: [2024-01-31, 2024-02-29], type: date, format: '%d.%m.%y'}
      odd: {pattern: '\\w\\s\\S.[^a-z]\\d{2,4}(é|\\.)?'}
      hired: {type: datetime, after: team.founded, max: 1990-02-01, format: '%Y%m%d %I:%M %p'}
      start: {type: datetime, min: 2024-01-01, max: 2024-01-02, nulls: 0.1}
      end: {type: datetime, after: start, before: 2024-01-04}
      due: {type: date, after: start, max: 2024-01-09}
      at: {type: time, min: '08:15:30', max: '09:00', format: '%H:%M'}
      wait: {type: duration, min: 0, max: 3 days}
      took: {expr: end - start}
      later: {expr: 'add_days(due, seat)', format: '%d/%m/%Y'}
      label: {expr: 'upper(email) + "-" + seat + "/" + price + " " + due + " " + flag'}
      ratio: {expr: 'price / (seat % 3)', nulls: 0.1}
      pay: {expr: 'round(price * seat * 1.5, 2) + team.rate'}
      boss_team: {ref: boss.team}
      animal: {faker: animal.type}
      home: {type: object, nulls: 0.1, fields: {city: city, 'a/b': {type: int, min: 1, max: 2}, seat: {expr: seat + 1}}}
      grid: {type: list, max_items: 2, of: {type: list, max_items: 2, of: {type: date, format: '%d/%m/%Y', nulls: 0.2}}}
      items:
        type: list
        min_items: 0
        max_items: 3
        of:
          type: object
          fields:
            team: {ref: teams.code}
            on: {type: date, after: team.founded, max: 1991-01-01}
            n: {type: int, min: 1, max: 9}
            cost: {expr: n * price}
      total: {expr: sum(items.cost)}
`;

test.each(['csv', 'tsv', 'json', 'jsonl'])('what a schema generates as %s passes that schema', (format) => {
  const { run } = workspace({ 'schema.yaml': SCHEMA });
  expect(run(['generate', 'schema.yaml', '-f', format, '-o', 'out'])).toMatchObject({ status: 0 });
  const { stdout, stderr } = run(['validate', '--schema', 'schema.yaml', '--data', 'out', '--json']);
  expect(stderr).toBe('');
  const { steps, notes } = JSON.parse(stdout);
  expect(steps.filter(({ ok }) => !ok)).toEqual([]);
  expect(steps.length).toBeGreaterThan(140);
  expect(notes.filter((note) => note.includes('because'))).toEqual([]);
});
