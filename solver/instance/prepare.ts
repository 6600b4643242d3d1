import { validateInput } from '../model/validate.ts';
import { canonicalize, hashOf } from './canonical.ts';
import { chooseGrid, type Grid } from './grid.ts';
import type { Kind } from './instance.ts';
import { refuseObviousMisfits } from './obvious-misfits.ts';
import type { Problem } from './problem.ts';
import { cellsWithin, Sheets } from './sheets.ts';

/** Rounds a kind up to whole cells, and locks it if only one way round fits. */
function fitToGrid(kind: Kind, sheets: Sheets, { rules }: Grid): { kind: Kind; isPreturned: boolean } {
  const [wide, high] = [Math.ceil(kind.width), Math.ceil(kind.height)];
  if (kind.canTurn && sheets.around(wide, high) && sheets.around(high, wide)) {
    return { kind: { ...kind, width: wide, height: high, canTurn: wide !== high }, isPreturned: false };
  }
  const isPreturned = kind.canTurn && !sheets.around(kind.width, kind.height);
  // A piece that passes a limit only by rounding spans the whole block: no cell is left beside it.
  const spanning = (side: number, limit: number): number =>
    Math.max(1, Math.min(side, cellsWithin(limit, rules)));
  const width = spanning(isPreturned ? high : wide, rules.maxWidth);
  const height = spanning(isPreturned ? wide : high, rules.maxHeight);
  return { kind: { width, height, canTurn: false, count: kind.count }, isPreturned };
}

/** Validates an input and resolves all its options. `root` starts the path in errors. */
export function prepare(value: unknown, root = 'input'): Problem {
  const input = validateInput(value, root);
  const canonical = canonicalize(input);
  const grid = chooseGrid(canonical);
  const sheets = new Sheets({ kinds: grid.trueKinds, rules: grid.rules });
  const fitted = grid.trueKinds.map((kind) => fitToGrid(kind, sheets, grid));
  const problem = {
    input,
    hash: hashOf(canonical),
    instance: { kinds: fitted.map(({ kind }) => kind), rules: grid.rules, guillotine: canonical.guillotine },
    canonical,
    grid,
    isPreturned: fitted.map(({ isPreturned }) => isPreturned),
  };
  refuseObviousMisfits(problem, root);
  return problem;
}
