import type { PatternPlacement, Unit } from '../../solver/model/index.ts';
import { formatSize, markOf, nameOf, type Size } from '../wording.ts';
import type { Measure } from './canvas.ts';
import { LINE_HEIGHT, shorten } from './text.ts';

/** The share of a piece's sides that its caption may take. */
const ROOM = 0.88;
/** A caption stays level, and on its first choice of lines, unless changing that makes it this much larger. */
const WORTHWHILE_GAIN = 1.25;

export interface Lettering {
  measure: Measure;
  smallest: number;
  largest: number;
}

/** Lines to be centred on a piece. */
export interface Caption {
  lines: string[];
  fontSize: number;
  /** Reads from bottom to top. */
  isTurned: boolean;
}

/** The ways to put the same words on lines. */
export type Wording = string[][];

export const withSize = (name: string, size: string): Wording => [[name, size], [`${name} · ${size}`]];

/** On one line, or on two if it has a space near its middle. */
export function onOneLineOrTwo(name: string): Wording {
  const space = name.indexOf(' ', Math.floor(0.35 * name.length));
  return space < 0 ? [[name]] : [[name], [name.slice(0, space), name.slice(space + 1)]];
}

/** What could be written on a piece, fullest first. A label may be shortened, but a size never is. */
export function* wordingsOf(placement: PatternPlacement, unit: Unit | null): Generator<Wording> {
  const [mark, name, size] = [markOf(placement), nameOf(placement), formatSize(placement, unit)];
  for (const short of new Set([shorten(name, 60), shorten(name, 28), shorten(name, 16), mark]))
    yield withSize(short, size);
  yield [[mark]];
}

/** The fullest caption that is legible in the room that the piece takes in the drawing, if any is. */
export function fitCaption(
  wordings: Iterable<Wording>,
  room: Size,
  { measure, smallest, largest }: Lettering,
): Caption | undefined {
  const [width, height] = [ROOM * room.width, ROOM * room.height];
  if (Math.min(width, height) < LINE_HEIGHT * smallest) return undefined;
  const isBetter = (size: number, than: number): boolean =>
    size > than * (than < smallest ? 1 : WORTHWHILE_GAIN);
  for (const wording of wordings) {
    let best: Caption | undefined;
    for (const lines of wording) {
      const length = lines.reduce((most, line) => Math.max(most, measure(line)), 0);
      const depth = lines.length * LINE_HEIGHT;
      const level = Math.min(largest, width / length, height / depth);
      const turned = Math.min(largest, height / length, width / depth);
      const isTurned = isBetter(turned, level);
      const fontSize = isTurned ? turned : level;
      if (!best || isBetter(fontSize, best.fontSize)) best = { lines, fontSize, isTurned };
    }
    if (best && best.fontSize >= smallest) return best;
  }
  return undefined;
}

/** How far the middle of a line lies below that of its caption. */
export const lineOffset = ({ lines, fontSize }: Caption, index: number): number =>
  fontSize * LINE_HEIGHT * (index - (lines.length - 1) / 2);

/** The side of a square as large as the median piece. */
export function typicalSide(placements: readonly Size[]): number {
  const areas = Float64Array.from(placements, ({ width, height }) => width * height).sort();
  return Math.sqrt(areas[areas.length >> 1]);
}
