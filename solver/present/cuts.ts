import { type Division, findCuts } from '../cuts/cuts.ts';
import { snap } from '../instance/decimals.ts';
import type { Box, Size } from '../instance/instance.ts';
import type { Problem } from '../instance/problem.ts';
import type { Cut, Placement } from '../model/layout.ts';

/** The centre lines of the cuts that free the pieces at their true sizes. `sheet` is in ticks. */
export function presentCuts(
  { canonical, grid: { scale } }: Problem,
  sheet: Size,
  placements: Placement[],
): Cut[] {
  const ticks = (length: number): number => snap(length * scale, scale);
  const kerf = ticks(canonical.kerf);
  const margin = ticks(canonical.margin);
  // Measured from the margin, every piece starts on a whole tick.
  const pieces = placements.map(({ x, y, width, height }): Box => {
    const low = [Math.round(x * scale - margin), Math.round(y * scale - margin)] as const;
    return { low, high: [low[0] + (ticks(width) + kerf), low[1] + (ticks(height) + kerf)] };
  });
  const whole: Box = {
    low: [-margin, -margin],
    high: [sheet.width + (kerf - margin), sheet.height + (kerf - margin)],
  };
  return findCuts(whole, pieces).map((cut) => centreLine(cut, kerf, [margin, margin], scale));
}

/** A cut in the caller's unit. `kerf` and `origin`, the corner inside the margins, are in ticks. */
export function centreLine(
  { axis, at, part }: Division,
  kerf: number,
  origin: Box['low'],
  scale: number,
): Cut {
  const centre = (at - kerf / 2 + origin[axis]) / scale;
  const from = (part.low[1 - axis] + origin[1 - axis]) / scale;
  const to = (part.high[1 - axis] - kerf + origin[1 - axis]) / scale;
  return axis === 0
    ? { x1: centre, y1: from, x2: centre, y2: to }
    : { x1: from, y1: centre, x2: to, y2: centre };
}
