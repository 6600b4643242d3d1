import { typicalSide } from '../drawing/captions.ts';
import type { View } from '../drawing/sheet.ts';
import type { Rectangle } from '../saw/parts.ts';
import type { Sheet } from '../sheets.ts';
import type { Size } from '../wording.ts';

/** In points. A piece whose mean side is below the first, or whose short side is below the second, is too small to read. */
const LEGIBLE_SIDE = 16;
const LEGIBLE_THICKNESS = 4;
/** What closer views make of the median one among those. */
const DETAIL_SIDE = 42;
const MAX_DETAIL_PAGES = 60;
const PIECES_FOR_A_PAGE = 25;
/** Less than this is not worth the paper. */
const LEAST_ZOOM = 1.5;
/** Neighbouring views share this much of a page, so that a piece on their border shows whole on one. */
const OVERLAP = 0.06;

export function overview({ width, height }: Size, room: Size): View {
  return { x: 0, y: 0, width, height, scale: Math.min(room.width / width, room.height / height) };
}

export const tooSmallAt = ({ placements }: Sheet, scale: number): Rectangle[] =>
  placements.filter(
    ({ width, height }) =>
      Math.sqrt(width * height) * scale < LEGIBLE_SIDE || Math.min(width, height) * scale < LEGIBLE_THICKNESS,
  );

/** Views of `size` spaced evenly along `length`: where each starts, and which is centred nearest a position. */
function rowOf(
  length: number,
  size: number,
): { count: number; start(index: number): number; nearest(position: number): number } {
  const steps = Math.max(0, Math.ceil((length - size) / (size * (1 - OVERLAP)) - 1e-9));
  const pitch = steps ? (length - size) / steps : length;
  return {
    count: steps + 1,
    start: (index) => index * pitch,
    nearest: (position) => Math.max(0, Math.min(steps, Math.round((position - size / 2) / pitch))),
  };
}

/** Closer views, in reading order, of where the pieces lie that are too small to read in the overview. */
export function details(sheet: Sheet, whole: View, room: Size): View[] {
  const small = tooSmallAt(sheet, whole.scale);
  if (!small.length) return [];
  const most = Math.min(MAX_DETAIL_PAGES, 1 + Math.ceil(small.length / PIECES_FOR_A_PAGE));
  const wanted = Math.max(DETAIL_SIDE / typicalSide(small), 2 * whole.scale);
  for (
    let scale = Math.min(wanted, MAX_DETAIL_PAGES * whole.scale);
    scale >= LEAST_ZOOM * whole.scale;
    scale *= 0.9
  ) {
    const [width, height] = [
      Math.min(sheet.width, room.width / scale),
      Math.min(sheet.height, room.height / scale),
    ];
    const [columns, rows] = [rowOf(sheet.width, width), rowOf(sheet.height, height)];
    const used = new Set<number>();
    for (const piece of small) {
      const fromTop = rows.count - 1 - rows.nearest(piece.y + piece.height / 2);
      if (used.add(fromTop * columns.count + columns.nearest(piece.x + piece.width / 2)).size > most) break;
    }
    if (used.size > most) continue;
    return [...used]
      .sort((a, b) => a - b)
      .map((cell) => {
        const y = rows.start(rows.count - 1 - Math.floor(cell / columns.count));
        return { x: columns.start(cell % columns.count), y, width, height, scale };
      });
  }
  return [];
}
