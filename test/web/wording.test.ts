import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verdict } from '../../web/wording.ts';

test('only a proven layout is called smallest', () => {
  expect(verdict({ status: 'OPTIMAL', area: 1178, lowerBound: 1178 })).toBe('Proven smallest');
  expect(verdict({ status: 'FEASIBLE', area: 1008, lowerBound: 1000 })).toBe(
    'At most 0.8% above the smallest possible',
  );
  expect(verdict({ status: 'FEASIBLE', area: 1e12 + 1, lowerBound: 1e12 })).toBe(
    'At most 0.01% above the smallest possible',
  );
});

test('"at most" is true of the percentage as printed', () => {
  const whole = fc.integer({ min: 1, max: 1e9 });
  fc.assert(
    fc.property(whole, whole, (lowerBound, excess) => {
      const words = verdict({ status: 'FEASIBLE', area: lowerBound + excess, lowerBound });
      const percent = Number(/most (\S+)%/.exec(words)?.[1]);
      expect(percent + 1e-9).toBeGreaterThanOrEqual((100 * excess) / lowerBound);
    }),
    { seed: 1 },
  );
});
