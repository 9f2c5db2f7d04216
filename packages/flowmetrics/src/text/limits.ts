import { formatShare } from '@x/figures';
import type { FlowAnalysis, Limits } from '../analysis/types.js';
import { timeWriter } from './words.js';

/** Under samplepath's headings, with the departure rate added. */
const BLOCKS: readonly (readonly [heading: string, key: keyof Limits, unit: string, method: string])[] = [
  ['L', 'L', 'items', 'presence per unit of time'],
  ['W', 'w', 's', 'presence per arrival'],
  ['LAMBDA_RATE', 'Lambda', 'per s', 'the slope of A(T)'],
  ['LAMBDA_STAR', 'Lambda', 'per s', 'as LAMBDA_RATE, since every item starts inside the window'],
  ['W_STAR', 'WStar', 's', 'sojourn time per departure'],
  ['COHERENCE_L_VS_LAMW', 'agreement', '', 'the ratio of λ*·W* to L, whose tail must stay within ε of 1'],
  ['THETA_RATE', 'Theta', 'per s', 'the slope of D(T)'],
];

const PREFACE = [
  'Each estimate leaves out the first sixth of the window. Its uncertainty is half of a 95% interval from ten batch',
  'means. The tail is the cumulative curve over the last third. A quantity that drifts has no limit.',
];

/** The text of `limits.txt`. */
export function describeLimits({ limits, verdict, clock, final }: FlowAnalysis): string {
  const blocks = BLOCKS.flatMap(([heading, key, unit, method]) => {
    const { status, estimate, uncertainty, tail } = limits[key];
    const value = (number: number): string => `${Number(number.toPrecision(6))} ${unit}`.trim();
    const lines = [`verdict: ${status}`, `method: ${method}`];
    if (tail !== null) {
      const name = status === 'converged' ? 'limit' : status === 'drifting' ? 'mean' : 'estimate';
      lines.push(`${name}: ${value(estimate!)}`);
      if (status !== 'drifting') lines.push(`uncertainty: ± ${value(uncertainty!)}`);
      lines.push(
        `tail from: ${timeWriter(clock, final.elapsed)(tail.from)}`,
        `tail range: ${value(tail.low)} to ${value(tail.high)}`,
        `tail coverage: ${formatShare(tail.coverage)} within ± ${value(tail.tolerance)}`,
      );
    }
    return ['', `[${heading}]`, ...lines];
  });
  return `${[verdict.headline, '', ...PREFACE, ...blocks].join('\n')}\n`;
}
