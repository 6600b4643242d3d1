import { AssortmentError } from '../model/errors.ts';
import type { PieceInput } from '../model/input.ts';
import { pieceArea } from './instance.ts';
import type { Problem } from './problem.ts';
import { Sheets } from './sheets.ts';

/** The options that take room, as the end of a sentence. */
export function describeAllowances({ kerf, margin }: { kerf: number; margin: number }): string {
  const parts = [kerf > 0 && `a kerf of ${kerf}`, margin > 0 && `a margin of ${margin}`].filter(Boolean);
  return parts.length ? ` with ${parts.join(' and ')}` : '';
}

/** A piece as the subject of a sentence. */
export const describePiece = ({ label, width, height }: PieceInput): string =>
  `${label ? `Piece ${JSON.stringify(label)}` : 'A piece'} (${width} x ${height})`;

/** What to do when one sheet is not enough. */
export const USE_A_PLAN =
  'Allow a larger sheet, or ask for a cutting plan, which takes as many sheets as are needed.';

function refuseContradictorySheet(sheets: Sheets, root: string): void {
  if (sheets.area(-Infinity, -Infinity) < Infinity) return;
  const message = `No sheet meets all of ${root}.sheet: its sides are at odds with powerOfTwo or maxAspectRatio. Relax one of them.`;
  throw new AssortmentError('BAD_INPUT', message, `${root}.sheet`);
}

function refuseOversizedPiece({ input, canonical, grid }: Problem, sheets: Sheets, root: string): void {
  const oversized = grid.trueKinds.findIndex(
    ({ width, height, canTurn }) =>
      !sheets.around(width, height) && !(canTurn && sheets.around(height, width)),
  );
  if (oversized < 0) return;
  const { width, height } = grid.trueKinds[oversized];
  const [index] = canonical.kinds[oversized].sources;
  const allowances = describeAllowances({ kerf: 0, margin: canonical.margin });
  const advice = sheets.around(height, width)
    ? 'Let it rotate, or allow a larger sheet'
    : 'Allow a larger sheet';
  throw new AssortmentError(
    'DOES_NOT_FIT',
    `${describePiece(input.pieces[index])} does not fit on any allowed sheet${allowances}. ${advice}.`,
    `${root}.pieces.${index}`,
  );
}

function refuseTooMuchArea({ canonical, grid }: Problem): void {
  const { maxWidth, maxHeight, border, cell } = grid.rules;
  const excess = (pieceArea(grid.trueKinds) * cell * cell) / ((maxWidth - border) * (maxHeight - border)) - 1;
  // Closer calls are left to the engines, which count exactly.
  if (excess < 1e-9) return;
  throw new AssortmentError(
    'DOES_NOT_FIT',
    `The pieces${describeAllowances(canonical)} need ${Number((100 * excess).toPrecision(3))}% more area than the largest allowed sheet has. ${USE_A_PLAN}`,
  );
}

/** Refuses what needs no search to refuse, judging by the true sizes. */
export function refuseObviousMisfits(problem: Problem, root: string): void {
  const sheets = new Sheets(problem.instance);
  refuseContradictorySheet(sheets, root);
  refuseOversizedPiece(problem, sheets, root);
  refuseTooMuchArea(problem);
}
