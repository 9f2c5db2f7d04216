// Compiled strictly and run against the installed package.
import assert from 'node:assert/strict';
import { analyseFlow, readLog, samplePath } from '@x/flowmetrics';

const L: number | null = samplePath([{ start: 0, end: 4 }, { start: 2 }, { start: 4, end: 10 }]).final.L;
assert.equal(L, 1.8);

const log = await readLog([{ Created: '2025-01-01', Resolved: '2025-01-03' }]);
assert.equal(analyseFlow(log).sojourn?.p85, 2 * 86_400);
