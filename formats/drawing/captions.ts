import type { Placement } from '../../solver/model/index.ts';
import { formatSize, markOf, nameOf } from '../wording.ts';

const LINE_HEIGHT = 1.2;
/** How far a line's baseline lies below its middle, in font sizes. */
export const BASELINE_DROP = 0.35;
/** The share of a piece's sides that its caption may take. */
const ROOM = 0.88;
/** A caption stays level, and on two lines, unless changing that makes it this much larger. */
const WORTHWHILE_GAIN = 1.25;

export interface Lettering {
  /** The width of a text at font size 1. */
  measure(text: string): number;
  smallest: number;
  largest: number;
  /** In characters. Default 60. */
  longestName?: number;
}

/** Lines to be centred on a piece. */
export interface Caption {
  lines: string[];
  fontSize: number;
  /** Reads from bottom to top. */
  isTurned: boolean;
}

/** For formats whose viewer picks the font. It errs on the wide side for common sans-serif faces. */
export function estimateWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character >= '\u2e80' || 'MWmw@%ЖШЩЮМжшщю'.includes(character)) width += 1;
    else if (" .,:;'!|iIjlft()/-".includes(character)) width += 0.38;
    else width += character === character.toLowerCase() ? 0.64 : 0.76;
  }
  return width;
}

function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = [...text];
  return characters.length > length
    ? `${characters
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

/** What could be written on a piece, fullest first. */
function wordings(placement: Placement, longestName = 60): string[][][] {
  const [number, name, size] = [markOf(placement), nameOf(placement), formatSize(placement)];
  const names = [...new Set([shorten(name, longestName), shorten(name, 28), shorten(name, 16)])];
  const withSize = (text: string): string[][] => [[text, size], [`${text} · ${size}`]];
  return [...names.map(withSize), [[names[names.length - 1]]], withSize(number), [[number]]];
}

/** The fullest caption that is legible in the room that the piece takes in the drawing, if any is. */
export function fitCaption(
  placement: Placement,
  room: { width: number; height: number },
  lettering: Lettering,
): Caption | undefined {
  const [width, height] = [ROOM * room.width, ROOM * room.height];
  const fit = (lines: string[]): Caption => {
    const length = Math.max(...lines.map((line) => lettering.measure(line)));
    const depth = lines.length * LINE_HEIGHT;
    const level = Math.min(lettering.largest, width / length, height / depth);
    const turned = Math.min(lettering.largest, height / length, width / depth);
    const isTurned = turned > level * (level < lettering.smallest ? 1 : WORTHWHILE_GAIN);
    return { lines, fontSize: isTurned ? turned : level, isTurned };
  };
  for (const arrangements of wordings(placement, lettering.longestName)) {
    const best = arrangements
      .map(fit)
      .reduce((a, b) =>
        b.fontSize > a.fontSize * (a.fontSize < lettering.smallest ? 1 : WORTHWHILE_GAIN) ? b : a,
      );
    if (best.fontSize >= lettering.smallest) return best;
  }
  // A tiny number is better than none.
  const tiny = fit([markOf(placement)]);
  return tiny.fontSize >= lettering.smallest / 2 ? tiny : undefined;
}

/** How far the middle of a line lies below that of its caption. */
export const lineOffset = ({ lines, fontSize }: Caption, index: number): number =>
  fontSize * LINE_HEIGHT * (index - (lines.length - 1) / 2);

/** The side of a square as large as the median piece. */
export function typicalSide(placements: readonly Placement[]): number {
  const areas = Float64Array.from(placements, ({ width, height }) => width * height).sort();
  return Math.sqrt(areas[areas.length >> 1]);
}
