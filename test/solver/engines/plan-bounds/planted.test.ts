// Too large for brute force: sheets are cut up without waste, so just that many are known to be enough.
import { expect, test } from 'vitest';
import { BoundSearch } from '../../../../solver/engines/plan-bounds/index.ts';
import { ExactPlanSearch } from '../../../../solver/engines/plan-exact/index.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { compareTotals } from '../../../../solver/instance/plan/totals.ts';
import { runStepper } from '../../../support/run-stepper.ts';

/** About `count` pieces. With `stages` of 0, the cuts are free and make pinwheels. */
function cutUp(random, width, height, count, stages, isAlongWidth) {
  if (stages === 0 && count >= 5 && width > 4 && height > 4) {
    const [left, bottom] = [random.between(1, width - 2), random.between(1, height - 2)];
    const [right, top] = [random.between(left + 1, width - 1), random.between(bottom + 1, height - 1)];
    const ring = [
      [right, bottom],
      [width - right, top],
      [width - left, height - top],
      [left, height - bottom],
    ];
    return [...ring, ...cutUp(random, right - left, top - bottom, count - 4, 0, isAlongWidth)];
  }
  const length = isAlongWidth ? height : width;
  if (count < 2 || length < 2) return [[width, height]];
  if (stages > 1 && random.below(2)) return cutUp(random, width, height, count, stages - 1, !isAlongWidth);
  const [at, share] = [
    random.between(Math.ceil(length / 4), Math.floor(0.75 * length)),
    random.between(1, count - 1),
  ];
  const part = (side, pieces) =>
    cutUp(random, isAlongWidth ? width : side, isAlongWidth ? side : height, pieces, stages, isAlongWidth);
  return [...part(at, share), ...part(length - at, count - share)];
}

function plant(seed) {
  const random = new Random(seed);
  const pick = (choices) => choices[random.below(choices.length)];
  const side = pick([12, 40, 300, 20_000]);
  const [width, height] = [0, 1].map(() => random.between(side / 2, side));
  const [stages, isAlongWidth, mayTurn] = [
    pick([0, 2, 3, 4, 7, Infinity]),
    pick([true, false]),
    pick([true, false]),
  ];
  const repeats = Array.from({ length: random.between(1, 4) }, () => pick([1, 1, 2, 37]));
  const kinds = repeats.flatMap((count) =>
    cutUp(random, width, height, random.between(2, 9), stages, isAlongWidth).map((sides) => {
      const [wide, high] = mayTurn ? sides.sort((a, b) => b - a) : sides;
      return { width: wide, height: high, canTurn: mayTurn && wide !== high, count, worth: wide * high };
    }),
  );
  const sheets = repeats.reduce((sum, count) => sum + count);
  const maxStages = stages || Infinity;
  const instance = {
    kinds: kinds.sort((a, b) => b.worth - a.worth),
    stock: [{ width, height, cost: 1, area: width * height, quantity: pick([sheets, Infinity]) }],
    guillotine: stages > 0,
    maxStages,
    firstCut:
      maxStages < Infinity ? pick([undefined, isAlongWidth ? 'ALONG_WIDTH' : 'ALONG_HEIGHT']) : undefined,
    maxStockSizes: Infinity,
    allowUnplaced: pick([true, false]),
  };
  return { instance, sheets };
}

test.each([
  ['a bound', BoundSearch],
  ['the exact search', ExactPlanSearch],
])('%s never rules out a plan without waste', (_, Engine) => {
  for (let seed = 0; seed < 60; seed++) {
    const { instance, sheets } = plant(seed);
    const { bound } = runStepper(Engine, { instance }, { maxWork: 1_000_000 });
    expect(compareTotals(bound, { leftOut: 0, cost: sheets }), `seed ${seed}`).toBeLessThanOrEqual(0);
  }
});
