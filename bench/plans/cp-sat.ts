import { CpModel, CpSolver, type LinearExpr } from 'or-tools-wasm/cp-sat';
import { shelfPlan } from '../../solver/engines/plan-heuristics/index.ts';
import { pieceArea, pieceCount, piecesOf, waysRound } from '../../solver/instance/instance.ts';
import type { PlanInstance } from '../../solver/instance/plan/instance.ts';
import { totalsOf } from '../../solver/instance/plan/totals.ts';

/** Its model grows with pieces times sheets, and past this takes longer to build than the race lasts. */
const MOST_CP_SAT_CHOICES = 8000;

const total = (terms: LinearExpr[]): LinearExpr => terms.reduce((sum, term) => sum.plus(term));

/** The model has a first plan's cost as its limit, an area load on each sheet, and sheets that are taken in order. */
export async function costByCpSat(
  instance: PlanInstance,
  timeLimitMs: number,
  threads: number,
): Promise<{ cost: number; isProven: boolean }> {
  const { kinds, stock } = instance;
  const first = totalsOf(instance, shelfPlan(instance)).cost;
  const sheets = stock.flatMap((sheet) => Array<typeof sheet>(Math.floor(first / sheet.cost)).fill(sheet));
  if (sheets.length * pieceCount(kinds) > MOST_CP_SAT_CHOICES) return { cost: first, isProven: false };
  const model = new CpModel();
  const pieces = piecesOf(kinds);
  const used = sheets.map(() => model.newBoolVar());
  const homes = pieces.map((): ReturnType<CpModel['newBoolVar']>[] => []);
  for (const [index, sheet] of sheets.entries()) {
    if (sheets[index - 1] === sheet) model.addImplication(used[index], used[index - 1]);
    const options = pieces.flatMap((piece, number) =>
      waysRound(piece)
        .filter(({ width, height }) => width <= sheet.width && height <= sheet.height)
        .map(({ width, height }) => {
          const isHere = model.newBoolVar();
          const [x, y] = [model.newIntVar(0, sheet.width - width), model.newIntVar(0, sheet.height - height)];
          homes[number].push(isHere);
          return {
            load: isHere.times(width * height),
            across: model.newOptionalFixedSizeIntervalVar(x, width, isHere),
            up: model.newOptionalFixedSizeIntervalVar(y, height, isHere),
          };
        }),
    );
    model.addNoOverlap2D(
      options.map(({ across }) => across),
      options.map(({ up }) => up),
    );
    model.add(total(options.map(({ load }) => load)).le(used[index].times(sheet.width * sheet.height)));
  }
  for (const choices of homes) model.addExactlyOne(choices);
  const cost = total(sheets.map((sheet, index) => used[index].times(sheet.cost)));
  model.add(cost.le(first));
  model.add(
    total(sheets.map(({ width, height }, index) => used[index].times(width * height))).ge(pieceArea(kinds)),
  );
  model.minimize(cost);

  const solver = new CpSolver();
  const status = solver.statusName(
    await solver.solve(model, { numSearchWorkers: threads, maxTimeInSeconds: timeLimitMs / 1000 }),
  );
  const hasPlan = status === 'OPTIMAL' || status === 'FEASIBLE';
  return { cost: hasPlan ? solver.objectiveValue() : first, isProven: status === 'OPTIMAL' };
}
