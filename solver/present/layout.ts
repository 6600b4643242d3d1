import { boundForTrueSizes } from '../engines/bounds/index.ts';
import { denoise, snap } from '../instance/decimals.ts';
import { pieceArea, type Size } from '../instance/instance.ts';
import type { Packing, Solution } from '../instance/packing.ts';
import type { Problem } from '../instance/problem.ts';
import { Sheets } from '../instance/sheets.ts';
import type { Layout, Placement } from '../model/layout.ts';
import { fixesBothSides } from '../model/shape.ts';
import { findFault } from '../verify/layout.ts';
import { presentCuts } from './cuts.ts';

/** The placements in input order, and the block that they take at their true sizes. */
function place({ input, canonical, grid, isPreturned }: Problem, packing: Packing): [Placement[], Size] {
  const margin = snap(canonical.margin * grid.scale, grid.scale);
  const position = (cells: number): number => (cells * grid.rules.cell + margin) / grid.scale;
  const byPiece: Placement[][] = input.pieces.map(() => []);
  const block = { width: 0, height: 0 };
  let number = 0;
  for (const [index, kind] of canonical.kinds.entries()) {
    const inCells = grid.trueKinds[index];
    for (const piece of kind.sources) {
      const { quantity, label = null, width: typedWidth } = input.pieces[piece];
      for (let copy = 0; copy < (quantity ?? 1); copy++, number++) {
        const isTurned = Boolean(packing.turned[number]) !== isPreturned[index];
        const [width, height] = isTurned ? [kind.height, kind.width] : [kind.width, kind.height];
        const [x, y] = [packing.x[number], packing.y[number]];
        const rotated = width !== denoise(typedWidth);
        byPiece[piece].push({ piece, copy, label, x: position(x), y: position(y), width, height, rotated });
        block.width = Math.max(block.width, x + (isTurned ? inCells.height : inCells.width));
        block.height = Math.max(block.height, y + (isTurned ? inCells.width : inCells.height));
      }
    }
  }
  return [byPiece.flat(), block];
}

/** Turns a solution into the caller's layout. Throws a plain Error if the verifier finds a fault in it. */
export function present(problem: Problem, solution: Solution): Layout {
  const { input, grid } = problem;
  const [placements, block] = place(problem, solution.packing);
  const sheet = new Sheets(problem.instance).around(block.width, block.height);
  if (!sheet) throw new Error('A layout failed verification: no allowed sheet holds it.');

  const inUnits = (ticks: number | null): number | null => (ticks === null ? null : ticks / grid.scale);
  const squareTicks = sheet.width * sheet.height;
  const bound = grid.isRounded ? boundForTrueSizes(problem, solution.bound, squareTicks) : solution.bound;
  const area = squareTicks / grid.scale ** 2;
  const lowerBound = bound / grid.scale ** 2;
  const rounding = `Some sizes are finer than the solver's grid of ${grid.rules.cell / grid.scale}, so those pieces were given slightly more room. The lower bound holds for the sizes as given.`;
  const layout: Layout = {
    instanceHash: problem.hash,
    name: input.name ?? null,
    unit: input.unit ?? null,
    width: sheet.width / grid.scale,
    height: sheet.height / grid.scale,
    area,
    fill: Math.min(1, snap(pieceArea(problem.canonical.kinds) / area)),
    status: lowerBound === area ? 'OPTIMAL' : 'FEASIBLE',
    ...(fixesBothSides(input.sheet) && { isSheetFixed: true }),
    lowerBound,
    gap: 1 - lowerBound / area,
    method: solution.method,
    solveMs: solution.solveMs,
    placements,
    stages: solution.stages.map((stage) => ({
      ...stage,
      width: inUnits(stage.width),
      height: inUnits(stage.height),
    })),
    cuts: problem.instance.guillotine ? presentCuts(problem, sheet, placements) : [],
    warnings: grid.isRounded ? [rounding] : [],
  };
  const fault = findFault(input, layout);
  if (fault) throw new Error(`A layout failed verification: ${fault}.`);
  return layout;
}
