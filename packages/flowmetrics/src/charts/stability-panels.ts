import type { Panel } from '@x/figures';
import type { Canvas } from './canvas.js';
import { COLORS } from './palette.js';

function perElapsed(canvas: Canvas, quantity: 'N' | 'R'): Float64Array {
  const elapsed = canvas.values('T');
  return canvas
    .values(quantity)
    .map((value, i) => (elapsed[i] === 0 ? Number.NaN : (value * canvas.analysis.unit.seconds) / elapsed[i]!));
}

export const presenceGrowth = (canvas: Canvas): Panel =>
  canvas.withoutOpeningSpike({
    title: 'N(t) / T, growth rate of the items present',
    y: { label: 'Items', unit: canvas.rateUnit },
    series: [canvas.line('', perElapsed(canvas, 'N'), COLORS.presence)],
  });

export const totalAge = (canvas: Canvas): Panel => ({
  title: canvas.title('R(T), total age of the items present', 'R(T) = Σ (t − start)'),
  y: { label: 'Age', unit: `item-${canvas.timeUnit}` },
  series: [canvas.line('', 'R', COLORS.average)],
});

export const ageGrowth = (canvas: Canvas): Panel => ({
  title: 'R(T) / T, growth rate of their total age',
  y: { label: 'Items' },
  series: [canvas.line('', perElapsed(canvas, 'R'), COLORS.average)],
});

export function errors(canvas: Canvas): Panel {
  const { epsilon } = canvas.analysis.coherence;
  return canvas.withoutOpeningSpike({
    title: canvas.title('Relative errors', 'eW = |w − W*| / W*, eλ = |Λ − λ*| / λ*'),
    y: { label: 'Error' },
    series: [
      canvas.line('eW, of w against W*', 'eW', COLORS.residence),
      canvas.line('eλ, of Λ against λ*', 'eLambda', COLORS.arrivals),
    ],
    rules: [{ axis: 'y', value: epsilon, label: `ε = ${epsilon}` }],
  });
}

export const endEffects = (canvas: Canvas): Panel => ({
  title: canvas.title('End effects', 'rH = R / H, rB = N / A, ρ = T / W*'),
  y: { label: 'Share', min: 0, max: 1 },
  rightY: { label: 'ρ' },
  series: [
    canvas.line('rH, presence that open items hold', 'rH', COLORS.average),
    canvas.line('rB, items still open', 'rB', COLORS.presence),
    canvas.line('ρ, window in sojourn times', 'rho', COLORS.guide, { isDashed: true, isOnRight: true }),
  ],
});
