import { expect, test } from 'vitest';
import { BlockPricer } from '../../../../solver/engines/plan-bounds/pricers/blocks.ts';
import { SetPricer } from '../../../../solver/engines/plan-bounds/pricers/sets.ts';
import { StripPricer } from '../../../../solver/engines/plan-bounds/pricers/strips.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { fitsByBruteForce, randomPlanInstance } from '../../../support/plan-brute-force.ts';

function dearestByBruteForce(instance, values, held = []) {
  const pieces = held.map((kind) => instance.kinds[kind]);
  if (!fitsByBruteForce(instance, pieces, instance.stock[0])) return 0;
  const more = [...instance.kinds.keys()]
    .filter(
      (kind) =>
        kind >= (held.at(-1) ?? 0) &&
        held.filter((other) => other === kind).length < instance.kinds[kind].count,
    )
    .map((kind) => dearestByBruteForce(instance, values, [...held, kind]));
  return Math.max(
    held.reduce((sum, kind) => sum + values[kind], 0),
    ...more,
  );
}

function price(Pricer, instance, values, enough, depth = 7) {
  const run = new Pricer(instance, depth).price(0, values, enough);
  for (;;) {
    const { done, value } = run.next();
    if (done) return value;
  }
}

function* cases(rules) {
  for (let seed = 0; seed < 250; seed++) {
    const random = new Random(seed, 1);
    // The finest sheets are measured in coarser steps than their own.
    const drawn = randomPlanInstance(seed, seed % 5 ? {} : { maxPieces: 4, maxSide: 30_000 });
    const instance = { ...drawn, ...rules };
    const values = instance.kinds.map(({ worth }) => (worth / instance.kinds[0].worth) * random.fraction());
    yield { seed, instance, values, dearest: dearestByBruteForce(instance, values) };
  }
}

test.each([
  ['strips', StripPricer, { guillotine: true, maxStages: 2 }],
  ['blocks', BlockPricer, { guillotine: true }],
])(
  'no pattern is dearer than the bound by %s, whose columns are worth what was asked',
  (_, Pricer, rules) => {
    for (const { seed, instance, values, dearest } of cases(rules)) {
      const { bound, columns } = price(Pricer, instance, values, 0.9 * dearest);
      const best = Math.max(
        0,
        ...columns.map((column) => column.reduce((sum, kind) => sum + values[kind], 0)),
      );
      expect(bound * (1 + 1e-11), `seed ${seed}`).toBeGreaterThanOrEqual(dearest);
      expect(best, `seed ${seed}`).toBeCloseTo(bound, 4);
    }
  },
);

test('pricing by sets finds the dearest pattern, and shows that none is dearer', () => {
  for (const { seed, instance, values, dearest } of cases({})) {
    const below = price(SetPricer, instance, values, dearest * (1 - 1e-9));
    const above = price(SetPricer, instance, values, dearest * (1 + 1e-9));
    expect(below.columns.length > 0, `seed ${seed}`).toBe(dearest > 0);
    expect(
      price(SetPricer, instance, values, 0, 2).bound * (1 + 1e-11),
      `seed ${seed}`,
    ).toBeGreaterThanOrEqual(dearest);
    expect(above.columns, `seed ${seed}`).toEqual([]);
    expect(above.bound, `seed ${seed}`).toBeCloseTo(dearest, 6);
  }
});
