import type { Placed } from '../../../instance/packing.ts';
import { power } from '../../shared/power.ts';
import type { Random } from '../../shared/random.ts';

/** Pieces between two cuts across a strip, measured from the lower one. Rows can go in any order. */
export interface Row {
  height: number;
  /** Of its pieces. */
  area: number;
  placed: Placed[];
}

export const heightOf = (rows: Row[]): number => rows.reduce((sum, row) => sum + row.height, 0);

export function rowsOf(placed: Placed[]): Row[] {
  const rows: Row[] = [];
  let [floor, top] = [0, 0];
  for (const piece of placed.toSorted((a, b) => a.y - b.y)) {
    if (piece.y >= top) {
      floor = piece.y;
      rows.push({ height: 0, area: 0, placed: [] });
    }
    const row = rows[rows.length - 1];
    top = Math.max(top, piece.y + piece.height);
    row.height = top - floor;
    row.area += piece.width * piece.height;
    row.placed.push({ ...piece, y: piece.y - floor });
  }
  return rows;
}

/** Takes two or three rows, or more for about `pieces`. Wasteful rows are the likeliest. */
export function drawRows(
  rows: Row[],
  width: number,
  pieces: number,
  random: Random,
): { taken: Row[]; others: Row[] } {
  const others = rows
    .map((row) => ({ row, urgency: (width * row.height - 0.999 * row.area) * power(random.fraction(), 1.5) }))
    .sort((a, b) => b.urgency - a.urgency)
    .map(({ row }) => row);
  const taken: Row[] = [];
  for (
    let count = 0, least = random.between(2, 3);
    others.length > 0 && (count < pieces || taken.length < least);
  ) {
    const [row] = others.splice(taken.length === 0 || random.below(2) ? 0 : random.below(others.length), 1);
    taken.push(row);
    count += row.placed.length;
  }
  return { taken, others };
}
