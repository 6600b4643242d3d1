import { expect, test } from 'vitest';
import { boundForTrueSizes } from '../../../../solver/engines/bounds/index.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { solve } from '../../../../solver/solve.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';

const changed = (change) => (seed) => {
  const input = randomInput(seed, { count: 1 + (seed % 4), longest: 8 });
  const random = new Random(seed, 1);
  const fine = (length) => (random.below(2) ? change(length, random) : length);
  const pieces = input.pieces.map((piece) => ({
    ...piece,
    width: fine(piece.width),
    height: fine(piece.height),
  }));
  return { ...input, pieces };
};

/** Over the true optimum, for each input that is rounded and fits. */
function boundShares(makeInput) {
  return [...problemsOf(400, makeInput)].flatMap((problem) => {
    const proven = bruteForce(problem.instance).area;
    if (!problem.grid.isRounded || proven === Infinity) return [];
    const optimum = bruteForce({ ...problem.instance, kinds: problem.grid.trueKinds }).area;
    return [boundForTrueSizes(problem, proven, Infinity) / optimum];
  });
}

test('the bound is the true optimum where rounding decides no fit', () => {
  const shares = boundShares(changed((length, random) => length - 0.9 * random.fraction()));
  expect(shares.length).toBeGreaterThan(200);
  expect(Math.max(...shares)).toBeLessThan(1 + 1e-11);
  expect(Math.min(...shares)).toBeGreaterThan(1 - 1e-5);
});

test.each([
  ['thirds', (length, random) => length - random.between(1, 2) / 3],
  ['hairs', (length, random) => length + random.between(-3, 3) * 1e-7],
])('the bound holds where rounding %s decides what fits', (_, change) => {
  const shares = boundShares(changed(change));
  expect(Math.max(...shares)).toBeLessThan(1 + 1e-11);
  expect(shares.filter((share) => share > 0.9999).length).toBeGreaterThan(0.9 * shares.length);
});

test.each([
  [{ powerOfTwo: true }, 1, 256 * 32],
  [{ width: 200 }, 2, 200 * 60],
  [{ width: 140.123046875 }, 3, 140.123046875 * 90],
])('a length of nine decimals on the sheet %j is proven', async (sheet, quantity, area) => {
  const layout = await solve(
    { pieces: piecesFrom([140.123046875, 30, quantity]), sheet },
    { workLimit: 1000 },
  );
  expect(layout).toMatchObject({ area, status: 'OPTIMAL' });
});

test('a roll of too many rows to list keeps the bound that takes no search', () => {
  const random = new Random(1);
  const pieces = Array.from({ length: 300 }, () => ({
    width: 5 + random.fraction(),
    height: 5 + random.fraction(),
  }));
  const area = pieces.reduce((sum, { width, height }) => sum + (width + 1) * (height + 1), 0);
  const problem = prepare({ pieces, kerf: 1, sheet: { width: 99 } });
  const bound = boundForTrueSizes(problem, 1.1e12 * area, Infinity) / 1e12;
  expect(bound).toBeGreaterThan(0.999 * 99 * (area / 100 - 1));
});
