import { node, rehearse } from '../commands.js';
import { measure } from '../measure.js';
import type { Comparison } from '../suite.js';

export default async function startup(): Promise<Comparison[]> {
  const { help, bare } = await measure({ help: rehearse('--help'), bare: node('-e', '0') }, 41);
  if (!help.stdout.includes('generate')) throw new Error(`--help listed no commands:\n${help.stdout}`);
  return [
    {
      name: '`rehearse --help`, wall time',
      unit: 'ms',
      value: help.wallSeconds * 1000,
      baseline: '`node -e 0`',
      baselineValue: bare.wallSeconds * 1000,
      target: { atMost: 2 },
    },
  ];
}
