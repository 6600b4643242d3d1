import type { Box } from '../instance/instance.ts';
import { AXES, moved, overlap } from './boxes.ts';

/** Says whether a box is large enough to matter. If it is, so is every box around it. */
export type SizeTest = (box: Box) => boolean;

const contains = (a: Box, b: Box): boolean =>
  a.low[0] <= b.low[0] && a.low[1] <= b.low[1] && b.high[0] <= a.high[0] && b.high[1] <= a.high[1];

/** The largest boxes that are left of `boxes` beside one that is taken. */
export function without(boxes: Box[], taken: Box, isLarge: SizeTest): Box[] {
  const whole: Box[] = [];
  let remnants: Box[] = [];
  const keep = (box: Box): void => {
    if (!isLarge(box) || remnants.some((other) => contains(other, box))) return;
    remnants = remnants.filter((other) => !contains(box, other));
    remnants.push(box);
  };
  for (const box of boxes) {
    if (!overlap(box, taken)) {
      whole.push(box);
      continue;
    }
    for (const axis of AXES) {
      if (box.low[axis] < taken.low[axis]) keep(moved(box, 'high', axis, taken.low[axis]));
      if (taken.high[axis] < box.high[axis]) keep(moved(box, 'low', axis, taken.high[axis]));
    }
  }
  return whole.concat(remnants.filter((box) => !whole.some((other) => contains(other, box))));
}

/** Every large box between the pieces that cannot grow. They overlap each other. */
export function emptyBoxes(sheet: Box, pieces: Box[], isLarge: SizeTest): Box[] {
  const passed: Box[] = [];
  let open = [sheet].filter(isLarge);
  let sweep = -Infinity;
  for (const piece of pieces.toSorted((a, b) => a.low[0] - b.low[0])) {
    if (piece.low[0] > sweep) {
      sweep = piece.low[0];
      for (const box of open) if (box.high[0] <= sweep) passed.push(box);
      open = open.filter((box) => box.high[0] > sweep);
    }
    open = without(open, piece, isLarge);
  }
  return passed.concat(open);
}
