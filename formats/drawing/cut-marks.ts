import type { Cut } from '../../solver/model/index.ts';
import type { SawStep } from '../saw/steps.ts';

/** Where along a cut its number is tried. Captions sit at pieces' centres, so the ends come first. */
const STOPS = [0, 1, 0.25, 0.75, 0.5];
const SHRINK = 0.7;
/** In font sizes. */
export const THICKNESS = 1.4;

/** A cut's number, in a rounded box centred on its line. In the layout's own unit and axes. */
export interface CutMark {
  number: number;
  x: number;
  y: number;
  width: number;
  height: number;
  fontSize: number;
  /** Reads from bottom to top, so that a long number lies along its cut. */
  isTurned: boolean;
}

const lengthOf = (number: number, fontSize: number): number =>
  fontSize * Math.max(THICKNESS, 0.4 + 0.62 * String(number).length);

function candidates({ x1, y1, x2, y2 }: Cut, number: number, fontSize: number): CutMark[] {
  const isTurned = x1 === x2 && number > 99;
  const [long, short] = [lengthOf(number, fontSize), THICKNESS * fontSize];
  const [width, height] = isTurned ? [short, long] : [long, short];
  const length = Math.abs(x2 - x1) + Math.abs(y2 - y1);
  if (length < long) return [];
  const inset = Math.min(0.5, (long + short) / 2 / length);
  return STOPS.map((stop) => {
    const share = inset + stop * (1 - 2 * inset);
    return {
      number,
      x: x1 + share * (x2 - x1),
      y: y1 + share * (y2 - y1),
      width,
      height,
      fontSize,
      isTurned,
    };
  });
}

type Box = Pick<CutMark, 'x' | 'y' | 'width' | 'height'>;

/** Boxes, each listed in every cell that it touches. Far cells may share a list. */
class Obstacles {
  private readonly cellSize: number;
  private readonly lists = new Map<number, Box[]>();

  constructor(cellSize: number) {
    this.cellSize = cellSize;
  }

  /** Of the cells at a box's corners, which are all that it touches if it is no larger than one. */
  private keysOf({ x, y, width, height }: Box): number[] {
    const cell = (position: number): number => Math.floor(position / this.cellSize) & 0x7fff;
    const [left, right] = [cell(x - width / 2) << 15, cell(x + width / 2) << 15];
    const [bottom, top] = [cell(y - height / 2), cell(y + height / 2)];
    const keys = left === right ? [left | bottom] : [left | bottom, right | bottom];
    return bottom === top ? keys : [...keys, ...keys.map((key) => key - bottom + top)];
  }

  add(box: Box): void {
    for (const key of this.keysOf(box)) {
      const list = this.lists.get(key);
      if (list) list.push(box);
      else this.lists.set(key, [box]);
    }
  }

  isClear(box: Box): boolean {
    const touches = ({ x, y, width, height }: Box): boolean =>
      2 * Math.abs(box.x - x) < box.width + width && 2 * Math.abs(box.y - y) < box.height + height;
    return !this.keysOf(box).some((key) => this.lists.get(key)?.some(touches));
  }
}

/**
 * Gives each cut a mark with its number, clear of the earlier ones, and as large as there is room for.
 * A cut with no room even at `smallest`, or whose number is 0, gets none. Font sizes are in the layout's unit.
 */
export function markCuts(
  cuts: readonly Cut[],
  numbers: ArrayLike<number>,
  largest: number,
  smallest: number,
): CutMark[] {
  const cellSize = lengthOf(cuts.length, largest);
  const [marks, ends] = [new Obstacles(cellSize), new Obstacles(cellSize)];
  // Cuts too short for a mark can crowd a cell without limit.
  const isMarkable = ({ x1, y1, x2, y2 }: Cut): boolean =>
    Math.abs(x2 - x1) + Math.abs(y2 - y1) >= THICKNESS * smallest;
  for (const { x1, y1, x2, y2 } of cuts.filter(isMarkable)) {
    ends.add({ x: x1, y: y1, width: 0, height: 0 });
    ends.add({ x: x2, y: y2, width: 0, height: 0 });
  }
  return cuts.flatMap((cut, index) => {
    for (let fontSize = largest; numbers[index] && fontSize >= smallest; fontSize *= SHRINK) {
      const stops = candidates(cut, numbers[index], fontSize);
      // Where two cuts meet, a number could be either's.
      const mark =
        stops.find((stop) => marks.isClear(stop) && ends.isClear(stop)) ??
        stops.find((stop) => marks.isClear(stop));
      if (!mark) continue;
      marks.add(mark);
      return [mark];
    }
    return [];
  });
}

/** The cuts' numbers, and their font size on the canvas. */
export interface Numbering {
  /** For each cut its step, from 1; 0 if it has none. */
  numbers: Int32Array;
  marks: CutMark[];
  size: number;
}

export function numberCuts(
  { cuts }: { cuts: readonly Cut[] },
  steps: readonly SawStep[],
  scale: number,
  size: number,
  smallest: number,
): Numbering {
  const numbers = new Int32Array(cuts.length);
  for (const [index, step] of steps.entries()) for (const cut of step.cuts) numbers[cut] = index + 1;
  const marks = markCuts(cuts, numbers, size / scale, smallest / scale);
  return { numbers, marks, size: marks.length ? size : 0 };
}
