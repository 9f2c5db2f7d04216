import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import type { Comparison } from './suite.js';

const FIGURE = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** A figure that is missing or zero misses its target: nothing passes without evidence. */
export function missesTarget({ value, baselineValue, target }: Comparison): boolean {
  if (target === undefined) return false;
  const ratio = value / baselineValue;
  if (!(Number.isFinite(ratio) && ratio > 0)) return true;
  return 'atLeast' in target ? ratio < target.atLeast : ratio > target.atMost;
}

export function markdownTable(comparisons: readonly Comparison[]): string {
  const header = ['Measure', 'Rehearse', 'Compared with', 'Its figure', 'Ratio', 'Target', 'Result'];
  const alignment = ['---', '--:', '---', '--:', '--:', '---', '---'];
  return [header, alignment, ...comparisons.map(cells)].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function cells(comparison: Comparison): string[] {
  const { name, unit, value, baseline, baselineValue, target } = comparison;
  const figure = (amount: number): string => (Number.isFinite(amount) ? `${FIGURE.format(amount)} ${unit}` : 'no data');
  const figures = [name, figure(value), baseline, figure(baselineValue), (value / baselineValue).toFixed(2)];
  if (target === undefined) return [...figures, '', ''];
  const bound = 'atLeast' in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`;
  return [...figures, bound, missesTarget(comparison) ? 'FAIL' : 'pass'];
}

export function describeMachine(): string {
  const processor = `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  return `${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${machine()}, Node ${process.versions.node}`;
}
