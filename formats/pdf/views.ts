import type { Layout } from '../../solver/model/index.ts';
import { typicalSide } from '../drawing/captions.ts';
import { bodyOf, type Frame, type Orientation } from './pages.ts';

/** Room for the dimensions, left of and below the drawing. */
const DIMENSION_ROOM = 26;
/** In points. Where the median piece's side is below the first, closer views bring it to the second. */
const LEGIBLE_SIDE = 24;
const DETAIL_SIDE = 42;
const MAX_DETAIL_PAGES = 60;
/** Neighbouring views share this much of a page, so that a piece on their border shows whole on one. */
const OVERLAP = 0.06;

/** A part of the sheet, in the layout's unit and axes, and the points that a unit takes on the page. */
export interface View {
  x: number;
  y: number;
  width: number;
  height: number;
  scale: number;
}

export function drawingFrame(orientation: Orientation): Frame {
  const { left, top, width, height } = bodyOf(orientation);
  return { left: left + DIMENSION_ROOM, top, width: width - DIMENSION_ROOM, height: height - DIMENSION_ROOM };
}

export function overview({ width, height }: Layout, frame: Frame): View {
  return { x: 0, y: 0, width, height, scale: Math.min(frame.width / width, frame.height / height) };
}

/** Where views of `size` start, to cover `length` evenly. */
function startsAlong(length: number, size: number): number[] {
  const steps = Math.ceil((length - size) / (size * (1 - OVERLAP)) - 1e-9);
  return steps > 0 ? Array.from({ length: steps + 1 }, (_, step) => (step * (length - size)) / steps) : [0];
}

/** Closer views of a crowded sheet, in reading order; none if the overview is legible. */
export function details(layout: Layout, frame: Frame): View[] {
  const side = typicalSide(layout.placements);
  const least = overview(layout, frame).scale;
  if (side * least >= LEGIBLE_SIDE) return [];
  for (let scale = Math.min(DETAIL_SIDE / side, MAX_DETAIL_PAGES * least); ; scale *= 0.9) {
    const width = Math.min(layout.width, frame.width / scale);
    const height = Math.min(layout.height, frame.height / scale);
    const [columns, rows] = [startsAlong(layout.width, width), startsAlong(layout.height, height).reverse()];
    if (columns.length * rows.length > MAX_DETAIL_PAGES) continue;
    return rows.flatMap((y) => columns.map((x) => ({ x, y, width, height, scale })));
  }
}
