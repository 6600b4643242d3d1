// What is drawn on a piece: its words and its banded edges.
import type { Unit } from '../../solver/model/index.ts';
import { bandingLine } from '../colours.ts';
import type { Side } from '../plan-wording.ts';
import type { Placed } from '../sheets.ts';
import { formatLength, markOf, nameOf } from '../wording.ts';
import type { Canvas, Frame, Pen } from './canvas.ts';
import { type Caption, fitCaption, lineOffset, onOneLineOrTwo, wordingsOf } from './captions.ts';
import { BASELINE_DROP, LINE_HEIGHT } from './text.ts';

/** In the canvas's units. */
export interface Weights {
  line: number;
  /** The font sizes of captions. Between them, a larger piece gets larger letters. */
  smallest: number;
  largest: number;
  /** How far into a piece the marks and the banding on its edges reach. */
  rim: number;
}

export function bandingPen(index: number, width: number): Pen {
  const { colour, dashes } = bandingLine(index);
  return { colour, width, dashes: dashes.map((length) => length * width) };
}

/** A line along one side of a frame, this far inside it. */
export function alongSide({ left, top, width, height }: Frame, side: Side, inset: number): number[] {
  const [x1, y1, x2, y2] = [left + inset, top + inset, left + width - inset, top + height - inset];
  return { top: [x1, y1, x2, y1], bottom: [x1, y2, x2, y2], left: [x1, y1, x1, y2], right: [x2, y1, x2, y2] }[
    side
  ];
}

export function drawCaption(canvas: Canvas, caption: Caption, { left, top, width, height }: Frame): void {
  const { lines, fontSize: size, isTurned } = caption;
  const [x, y] = [left + width / 2, top + height / 2];
  for (const [index, line] of lines.entries()) {
    const down = lineOffset(caption, index) + BASELINE_DROP * size;
    canvas.text(line, isTurned ? x + down : x, isTurned ? y : y + down, { size, anchor: 0.5, isTurned });
  }
}

/** Writes each size along its own edge, where it cannot be taken for the other. False if there is no room. */
function drawAlongEdges(
  canvas: Canvas,
  placed: Placed,
  unit: Unit | null,
  frame: Frame,
  weights: Weights,
): boolean {
  const { smallest, largest } = weights;
  const size = Math.max(smallest, 0.85 * largest);
  const rim = Math.max(weights.rim, 0.3 * size);
  const depth = rim + LINE_HEIGHT * size;
  const { left, top, width, height } = frame;
  const inner = {
    left: left + depth,
    top: top + depth,
    width: width - depth - rim,
    height: height - depth - rim,
  };
  if (Math.min(inner.width, inner.height) < 2 * size) return false;
  const [across, up] = [formatLength(placed.width, unit), formatLength(placed.height, unit)];
  if (size * canvas.measure(across) > width - 2 * depth || size * canvas.measure(up) > height - 2 * rim)
    return false;
  const name = fitCaption([onOneLineOrTwo(nameOf(placed))], inner, {
    measure: canvas.measure,
    smallest,
    largest,
  });
  if (!name) return false;
  drawCaption(canvas, name, inner);
  canvas.text(across, left + width / 2, top + rim + 0.9 * size, { size, anchor: 0.5 });
  canvas.text(up, left + rim + 0.9 * size, top + height / 2, { size, anchor: 0.5, isTurned: true });
  return true;
}

/** As much of a piece's mark, label and size as is legible in its frame. */
export function drawWords(
  canvas: Canvas,
  placed: Placed,
  unit: Unit | null,
  frame: Frame,
  weights: Weights,
): void {
  const { smallest, rim } = weights;
  const largest = Math.min(
    weights.largest,
    Math.max(1.5 * smallest, Math.sqrt(frame.width * frame.height) / 8),
  );
  if (drawAlongEdges(canvas, placed, unit, frame, { line: weights.line, smallest, largest, rim })) return;
  // A thin piece keeps most of itself, whatever lies on its edges.
  const [width, height] = [frame.width, frame.height].map((side) => Math.max(0.6 * side, side - 2 * rim));
  const { measure } = canvas;
  const caption =
    fitCaption(wordingsOf(placed, unit), { width, height }, { measure, smallest, largest }) ??
    fitCaption(wordingsOf(placed, unit), { width, height }, { measure, smallest: 0.8 * smallest, largest }) ??
    // A tiny number is better than none.
    fitCaption([[[markOf(placed)]]], { width, height }, { measure, smallest: smallest / 2, largest });
  if (caption) drawCaption(canvas, caption, frame);
}
