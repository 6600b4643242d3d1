import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import type { Context } from '../context.ts';
import { Tree } from './tree.ts';

interface Piece {
  way: number;
  low: [number, number];
  high: [number, number];
  /** Of the cut before it. */
  level: number;
}

/** The pieces in the order of their cuts from `level` on, or undefined if cuts up to `highest` do not part them. */
function divide(pieces: Piece[], level: number, highest: number, wasWhole: boolean): Piece[] | undefined {
  if (pieces.length === 1) return pieces;
  if (level > highest) return undefined;
  const axis = level & 1;
  const bands: Piece[][] = [];
  let reach = 0;
  for (const piece of pieces.toSorted((a, b) => a.low[axis] - b.low[axis])) {
    if (piece.low[axis] >= reach) bands.push([]);
    bands[bands.length - 1].push(piece);
    reach = Math.max(reach, piece.high[axis]);
  }
  if (bands.length === 1 && wasWhole) return undefined;
  const rows: Piece[][] = [];
  for (const band of bands) {
    const row = divide(band, level + 1, highest, bands.length === 1);
    if (!row) return undefined;
    row[0].level = level;
    rows.push(row);
  }
  return rows.flat();
}

/** Undefined if edge-to-edge cuts in so many stages cannot part the pieces. The tree is not measured. */
export function readTree(context: Context, { stock, places }: Batch): Tree | undefined {
  const { instance, ways, stages } = context;
  const pieces = Array.from({ length: places.length / PLACE }, (_, piece): Piece => {
    const [kind, x, y, turned] = places.subarray(PLACE * piece, PLACE * (piece + 1));
    const way = 2 * kind + turned;
    return { way, low: [x, y], high: [x + ways.widths[way], y + ways.heights[way]], level: 0 };
  });
  context.work += 200 * pieces.length;
  for (const first of stages.lowest > 0 ? [stages.lowest] : [1, 2]) {
    const row = divide(pieces, first, first + stages.count - 1, false);
    if (!row) continue;
    const tree = new Tree(ways, stages).reset(
      stock,
      instance.stock[stock].width,
      instance.stock[stock].height,
    );
    for (const { way, level } of row) tree.insert(tree.count, level, way);
    return tree;
  }
  return undefined;
}
