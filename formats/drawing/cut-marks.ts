import type { Cut } from '../../solver/model/index.ts';

/** Where along a cut its number is tried. Captions sit at pieces' centres, so the ends come first. */
const STOPS = [0, 1, 0.25, 0.75, 0.5];
const SHRINK = 0.7;
/** In font sizes. */
const THICKNESS = 1.4;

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

/** What the marks on a piece's edges leave of it for its caption. A thin piece keeps half. */
export const roomBesideMarks = (side: number, fontSize: number): number =>
  Math.max(side / 2, side - THICKNESS * fontSize);

function* candidates({ x1, y1, x2, y2 }: Cut, number: number, fontSize: number): Generator<CutMark> {
  const isTurned = x1 === x2 && number > 99;
  const [long, short] = [lengthOf(number, fontSize), THICKNESS * fontSize];
  const [width, height] = isTurned ? [short, long] : [long, short];
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length < long) return;
  const inset = Math.min(0.5, (long + short) / 2 / length);
  for (const stop of STOPS) {
    const share = inset + stop * (1 - 2 * inset);
    yield { number, x: x1 + share * (x2 - x1), y: y1 + share * (y2 - y1), width, height, fontSize, isTurned };
  }
}

type Box = Pick<CutMark, 'x' | 'y' | 'width' | 'height'>;

/** Boxes no larger than a cell. Those that touch then lie in the same or in neighbouring cells. */
class Obstacles {
  private readonly cellSize: number;
  private readonly cells = new Map<string, Box[]>();

  constructor(cellSize: number) {
    this.cellSize = cellSize;
  }

  private cellOf(x: number, y: number): string {
    return `${Math.floor(x / this.cellSize)} ${Math.floor(y / this.cellSize)}`;
  }

  add(box: Box): void {
    const cell = this.cellOf(box.x, box.y);
    this.cells.set(cell, [...(this.cells.get(cell) ?? []), box]);
  }

  isClear({ x, y, width, height }: Box): boolean {
    const around = [-this.cellSize, 0, this.cellSize];
    return around
      .flatMap((dx) => around.flatMap((dy) => this.cells.get(this.cellOf(x + dx, y + dy)) ?? []))
      .every(
        (other) =>
          2 * Math.abs(other.x - x) >= other.width + width ||
          2 * Math.abs(other.y - y) >= other.height + height,
      );
  }
}

/**
 * Numbers each cut with a mark clear of the earlier ones, as large as there is room for.
 * A cut with no room even at `smallest` gets none. Font sizes are in the layout's unit.
 */
export function markCuts(cuts: readonly Cut[], largest: number, smallest: number): CutMark[] {
  const cellSize = lengthOf(cuts.length, largest);
  const [marks, ends] = [new Obstacles(cellSize), new Obstacles(cellSize)];
  for (const { x1, y1, x2, y2 } of cuts) {
    ends.add({ x: x1, y: y1, width: 0, height: 0 });
    ends.add({ x: x2, y: y2, width: 0, height: 0 });
  }
  return cuts.flatMap((cut, index) => {
    for (let fontSize = largest; fontSize >= smallest; fontSize *= SHRINK) {
      const free = [...candidates(cut, index + 1, fontSize)].filter((mark) => marks.isClear(mark));
      // Where two cuts meet, a number could be either's.
      const mark = free.find((candidate) => ends.isClear(candidate)) ?? free[0];
      if (!mark) continue;
      marks.add(mark);
      return [mark];
    }
    return [];
  });
}
