import { expect, it } from 'vitest';
import { estimateRenderMs } from '../../formats/effort.ts';
import { cutLayout, shopPlan } from './layouts.ts';

it('counts what makes a PDF slow: cuts, long labels, shaped scripts and stickers', () => {
  const estimate = (rest, options?) => estimateRenderMs(cutLayout(500, rest), 'PDF', options);
  const rising = [
    estimate({ cuts: [] }),
    estimate({}),
    estimate({}, { labels: 'L7160' }),
    estimate({ labels: ['a'.repeat(200)] }, { labels: 'L7160' }),
    estimate({ labels: ['ب'.repeat(200)] }, { labels: 'L7160' }),
  ];
  expect(rising).toEqual([...new Set(rising)].sort((a, b) => a - b));
});

it("counts a pattern's repeats only where each gets labels", () => {
  const [few, many] = [shopPlan(), shopPlan()];
  many.patterns[0].repeats = 20_000;
  expect(estimateRenderMs(many, 'SVG')).toBe(estimateRenderMs(few, 'SVG'));
  expect(estimateRenderMs(many, 'PDF', { labels: 'L7160' })).toBeGreaterThan(
    estimateRenderMs(many, 'PDF') + 3000,
  );
});
