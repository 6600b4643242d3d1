// From one material's true sizes, in ticks, to whole cells.
import { LIMITS } from '../../model/limits.ts';
import { greatestCommonDivisor } from '../decimals.ts';
import { type Kind, pieceCount, reachOf, type Size, waysRound } from '../instance.ts';
import { fitsOn, MAX_PLAN_SIDE } from './instance.ts';

export interface Cells {
  kinds: Kind[];
  sheets: Size[];
}

export interface PlanGrid {
  /** Ticks in a cell. */
  cell: number;
  /** What fits here fits at its true size. A kind has a side of 0 if its sheet is thinner than a cell. */
  safe: Cells;
  isPreturned: boolean[];
  /** Only if a piece is off the grid: what fits at its true size fits here. */
  relaxed?: Cells;
}

/** Leaves a cell for each piece, which a relaxed sheet may gain. */
const MAX_SIDE = MAX_PLAN_SIDE - LIMITS.planPieces;

function chooseCell(kinds: Kind[], sheets: Size[]): number {
  const longest = sheets.reduce((most, { width, height }) => Math.max(most, width, height), 0);
  const [reach, count] = [reachOf(kinds), pieceCount(kinds)];
  // No more of a sheet is needed than all pieces take end to end, so a longer one can be cut short.
  const isTooFine = (cell: number): boolean => Math.min(longest / cell, reach / cell + count) > MAX_SIDE;
  const sides = kinds.flatMap(({ width, height }) => [width, height]);
  const divisor = sides.every(Number.isInteger) ? sides.reduce(greatestCommonDivisor) : 1;
  if (!isTooFine(divisor)) return divisor;
  let cell = 10;
  while (isTooFine(cell)) cell *= 10;
  return cell;
}

/** Takes cells off the smaller of two sheets until it has fewer, so that a piece that spans one fits no smaller one. */
function keepOrder(floored: Size[], sheets: Size[]): Size[] {
  const [widths, heights] = (['width', 'height'] as const).map((side) => {
    const cells = new Map<number, number>();
    let above = Infinity;
    for (const index of [...sheets.keys()].sort((a, b) => sheets[b][side] - sheets[a][side])) {
      if (cells.has(sheets[index][side])) continue;
      const own = floored[index][side];
      above = own === MAX_SIDE ? own : Math.max(0, Math.min(own, above - 1));
      cells.set(sheets[index][side], above);
    }
    return sheets.map((sheet) => cells.get(sheet[side]) as number);
  });
  return widths.map((width, index) => ({ width, height: heights[index] }));
}

/**
 * For a kind that passes its sheets only by rounding: the way round and the size at which it spans one, with no cell
 * left beside it. The largest such size is taken, so it spans every other sheet that it fits.
 */
function span(kind: Kind, cell: number, sheets: Size[], inCells: Size[]): Size & { isTurned: boolean } {
  let best = { width: 0, height: 0, isTurned: false };
  for (const [way, size] of waysRound(kind).entries()) {
    for (const [index, sheet] of sheets.entries()) {
      if (size.width > sheet.width || size.height > sheet.height) continue;
      const width = Math.min(Math.ceil(size.width / cell), inCells[index].width);
      const height = Math.min(Math.ceil(size.height / cell), inCells[index].height);
      if (width * height > best.width * best.height) best = { width, height, isTurned: way === 1 };
    }
  }
  return best;
}

function rounded({ width, height, canTurn, count }: Kind, round: (side: number) => number): Kind {
  const [wide, high] = [round(width), round(height)];
  return { width: wide, height: high, canTurn: canTurn && wide !== high, count };
}

function relax(kinds: Kind[], cell: number, floored: Size[]): Cells {
  // A side under one cell gets one all the same, and the sheets a cell more for each such piece.
  const slack = kinds.reduce(
    (sum, kind) => sum + (Math.min(kind.width, kind.height) < cell ? kind.count : 0),
    0,
  );
  return {
    kinds: kinds.map((kind) => rounded(kind, (side) => Math.max(1, Math.floor(side / cell)))),
    sheets: floored.map(({ width, height }) => ({ width: width + slack, height: height + slack })),
  };
}

/** `kinds` and `sheets` are in ticks, grown by the kerf, and each kind fits some sheet. */
export function choosePlanGrid(kinds: Kind[], sheets: Size[]): PlanGrid {
  const cell = chooseCell(kinds, sheets);
  // Pieces of whole cells that are pushed together take whole cells, so a sheet loses nothing by this.
  const floor = (side: number): number => Math.min(MAX_SIDE, Math.floor(side / cell));
  const floored = sheets.map(({ width, height }) => ({ width: floor(width), height: floor(height) }));
  const raised = kinds.map((kind) => rounded(kind, (side) => Math.ceil(side / cell)));
  const isPreturned = kinds.map(() => false);
  if (kinds.every(({ width, height }) => width % cell === 0 && height % cell === 0)) {
    return { cell, safe: { kinds: raised, sheets: floored }, isPreturned };
  }

  const fitsSome = (kind: Kind, some: Size[]): boolean => some.some((sheet) => fitsOn(kind, sheet));
  const safeSheets = raised.every((kind) => fitsSome(kind, floored)) ? floored : keepOrder(floored, sheets);
  const safeKinds = raised.map((kind, index) => {
    if (fitsSome(kind, safeSheets)) return kind;
    const { width, height, isTurned } = span(kinds[index], cell, sheets, safeSheets);
    isPreturned[index] = isTurned;
    return { width, height, canTurn: false, count: kind.count };
  });
  return {
    cell,
    safe: { kinds: safeKinds, sheets: safeSheets },
    isPreturned,
    relaxed: relax(kinds, cell, floored),
  };
}
