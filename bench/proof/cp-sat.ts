import { CpModel, CpSolver, type IntervalVar } from 'or-tools-wasm/cp-sat';
import { quickPacking } from '../../solver/engines/shared/shelves.ts';
import { leastBlock, pieceArea, piecesOf, turnsAsAWhole, waysRound } from '../../solver/instance/instance.ts';
import type { Problem } from '../../solver/instance/problem.ts';

/**
 * The least area by CP-SAT, for a free sheet. The model has what helps it: a first layout's area as the limit,
 * loads on both axes beside the rule against overlap, and no mirror images or swapped copies.
 */
export async function solveByCpSat(
  { instance, grid }: Problem,
  timeLimitMs: number,
  threads: number,
): Promise<{ area: number; isProven: boolean }> {
  const { kinds, rules } = instance;
  const first = quickPacking(instance) ?? { width: 0, height: 0 };
  const limit = first.width * first.height;
  const { width: narrowest, height: lowest } = leastBlock(kinds);
  const [widest, highest] = [Math.floor(limit / lowest), Math.floor(limit / narrowest)];

  const model = new CpModel();
  const width = model.newIntVar(narrowest, widest);
  const height = model.newIntVar(lowest, highest);
  const area = model.newIntVar(pieceArea(kinds), limit);
  model.addMultiplicationEquality(area, [width, height]);
  if (turnsAsAWhole(kinds)) model.add(height.le(width));

  const placed: { across: IntervalVar; up: IntervalVar; width: number; height: number }[] = [];
  const pieces = piecesOf(kinds);
  const xs = pieces.map(() => model.newIntVar(0, widest));
  for (const [i, piece] of pieces.entries()) {
    const [x, y] = [xs[i], model.newIntVar(0, highest)];
    const ways = waysRound(piece);
    const choices = ways.map(() => model.newBoolVar());
    model.addExactlyOne(choices);
    if (pieces[i - 1] === piece) model.add(xs[i - 1].le(x));
    for (const [way, size] of ways.entries()) {
      const across = model.newOptionalFixedSizeIntervalVar(x, size.width, choices[way]);
      const up = model.newOptionalFixedSizeIntervalVar(y, size.height, choices[way]);
      placed.push({ across, up, width: size.width, height: size.height });
      const copies = i === 0 && piece.count === 1 ? 2 : 1;
      model.add(x.times(copies).plus(size.width).le(width)).onlyEnforceIf(choices[way]);
      model.add(y.times(copies).plus(size.height).le(height)).onlyEnforceIf(choices[way]);
    }
  }
  const [across, up] = [placed.map((piece) => piece.across), placed.map((piece) => piece.up)];
  model.addNoOverlap2D(across, up);
  model.addCumulative(
    across,
    placed.map((piece) => piece.height),
    height,
  );
  model.addCumulative(
    up,
    placed.map((piece) => piece.width),
    width,
  );
  model.minimize(area);

  const solver = new CpSolver();
  const status = solver.statusName(
    await solver.solve(model, { numSearchWorkers: threads, maxTimeInSeconds: timeLimitMs / 1000 }),
  );
  const cells = status === 'OPTIMAL' || status === 'FEASIBLE' ? solver.objectiveValue() : limit;
  return { area: cells * (rules.cell / grid.scale) ** 2, isProven: status === 'OPTIMAL' };
}
