import { INK } from '../colours.ts';
import type { Canvas, Frame } from './canvas.ts';

/** Below a frame and to its left, where they take 2.6 font sizes. */
export function drawDimensions(canvas: Canvas, frame: Frame, across: string, up: string, size: number): void {
  const { left, top, width, height } = frame;
  const [below, beside, tick] = [top + height + size, left - size, 0.3 * size];
  // Each text stays clear of the corner, however small the frame is.
  const middleOf = (side: number, text: string): number => Math.max(side, size * canvas.measure(text)) / 2;
  canvas.group('dimensions', { colour: INK, width: size / 20 }, () => {
    canvas.line([left, below, left + width, below]);
    for (const x of [left, left + width]) canvas.line([x, below - tick, x, below + tick]);
    canvas.text(across, left + middleOf(width, across), below + 1.3 * size, { size, anchor: 0.5 });
    canvas.line([beside, top, beside, top + height]);
    for (const y of [top, top + height]) canvas.line([beside - tick, y, beside + tick, y]);
    canvas.text(up, beside - 0.6 * size, top + middleOf(height, up), { size, anchor: 0.5, isTurned: true });
  });
}
