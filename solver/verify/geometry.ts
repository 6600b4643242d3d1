import type { PieceInput } from '../model/input.ts';
import type { Offcut, PatternPlacement } from '../model/plan.ts';

/** A piece as it lies, or an offcut. */
export type Rectangle = Offcut & { piece?: number };

export const nameOf = ({ piece }: Rectangle): string =>
  piece === undefined ? 'an offcut' : `piece ${piece}`;

const RELATIVE_TOLERANCE = 1e-10;

export const isClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
export const isAtMost = (a: number, b: number): boolean => a <= b || isClose(a, b);

/** What doubles lose at the far end of the sheet, and what snapping float noise may move. */
export const lengthTolerance = ({ width, height }: Pick<Rectangle, 'width' | 'height'>): number =>
  Math.min(1e-8, RELATIVE_TOLERANCE * Math.max(width, height)) + 8 * Number.EPSILON * Math.max(width, height);

export function* pieceFaults(
  piece: PieceInput,
  placed: PatternPlacement,
  allowRotation?: boolean | null,
): Generator<string> {
  const { width, height, rotated, label } = placed;
  const [along, across] = rotated ? [height, width] : [width, height];
  if (!isClose(along, piece.width) || !isClose(across, piece.height)) yield `${nameOf(placed)} changed size`;
  if (rotated && !(piece.canRotate ?? allowRotation ?? true)) yield `${nameOf(placed)} may not rotate`;
  if (label !== (piece.label ?? null)) yield `${nameOf(placed)} lost its label`;
}

/** Sweeps along x. The rectangles under the sweep line are disjoint in y, so only neighbours can clash. */
export function* clashFaults(rectangles: Rectangle[], gap: number): Generator<string> {
  const events = [];
  for (const placed of rectangles) {
    if (!(placed.width + gap > 0 && placed.height + gap > 0)) continue;
    events.push(
      { at: placed.x, enters: true, placed },
      { at: placed.x + placed.width + gap, enters: false, placed },
    );
  }
  events.sort((a, b) => a.at - b.at || Number(a.enters) - Number(b.enters));
  const crossed: Rectangle[] = [];
  for (const { enters, placed } of events) {
    let position = 0;
    for (let end = crossed.length; position < end; ) {
      const middle = (position + end) >> 1;
      if (crossed[middle].y < placed.y) position = middle + 1;
      else end = middle;
    }
    if (!enters) {
      crossed.splice(position, 1);
      continue;
    }
    const clash = [crossed[position - 1], crossed[position]].find(
      (other) => other && other.y < placed.y + placed.height + gap && placed.y < other.y + other.height + gap,
    );
    if (clash) return yield `${nameOf(clash)} and ${nameOf(placed)} are closer than the kerf`;
    crossed.splice(position, 0, placed);
  }
}
