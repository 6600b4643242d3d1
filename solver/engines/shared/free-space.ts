import type { Kind, Size } from '../../instance/instance.ts';

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** Of a piece in a hole that has so much to spare beside and above it. */
export type SpotCost = (beside: number, above: number, width: number, height: number) => number;

const looseness: SpotCost = (beside, above) => Math.min(beside, above);

/** A rectangle is four numbers in a row. */
const [LEFT, BOTTOM, RIGHT, TOP] = [0, 1, 2, 3];

const contains = (outers: ArrayLike<number>, outer: number, inners: number[], inner: number): boolean =>
  outers[outer + LEFT] <= inners[inner + LEFT] &&
  outers[outer + BOTTOM] <= inners[inner + BOTTOM] &&
  outers[outer + RIGHT] >= inners[inner + RIGHT] &&
  outers[outer + TOP] >= inners[inner + TOP];

/** What pieces leave of a block, as all its maximal empty rectangles (Jylänki 2010). These overlap. */
export class FreeSpace {
  /** Grows with the time used, and is the same on every run. */
  work = 0;
  private readonly holes: number[];
  private readonly leastSide: number;

  /** Holes that are thinner than `leastSide` are forgotten. */
  constructor({ width, height }: Size, leastSide = 1) {
    this.holes = [0, 0, width, height];
    this.leastSide = leastSide;
  }

  take({ x: left, y: bottom, width, height }: Rectangle): void {
    const { holes, leastSide } = this;
    const [right, top] = [left + width, bottom + height];
    const parts: number[] = [];
    const neighbours: number[] = [];
    let end = holes.length;
    for (let at = 0; at < end; at += 4) {
      const x1 = holes[at + LEFT];
      const y1 = holes[at + BOTTOM];
      const x2 = holes[at + RIGHT];
      const y2 = holes[at + TOP];
      if (x1 > right || x2 < left || y1 > top || y2 < bottom) continue;
      if (x1 === right || x2 === left || y1 === top || y2 === bottom) {
        neighbours.push(at);
        continue;
      }
      if (left - x1 >= leastSide) parts.push(x1, y1, left, y2);
      if (bottom - y1 >= leastSide) parts.push(x1, y1, x2, bottom);
      if (x2 - right >= leastSide) parts.push(right, y1, x2, y2);
      if (y2 - top >= leastSide) parts.push(x1, top, x2, y2);
      end -= 4;
      for (let field = 0; field < 4; field++) holes[at + field] = holes[end + field];
      at -= 4;
    }
    holes.length = end;
    this.work += 40 + (end >> 3) + ((parts.length * (parts.length + 4 * neighbours.length)) >> 5);
    // A part lies against the taken rectangle, and so does any hole that contains it.
    for (let at = 0; at < parts.length; at += 4) {
      let isMaximal = !neighbours.some((hole) => contains(holes, hole, parts, at));
      for (let other = 0; isMaximal && other < parts.length; other += 4) {
        isMaximal = !contains(parts, other, parts, at) || (other >= at && contains(parts, at, parts, other));
      }
      if (isMaximal) holes.push(parts[at + LEFT], parts[at + BOTTOM], parts[at + RIGHT], parts[at + TOP]);
    }
  }

  /** The corner of the hole in which the piece costs least. */
  cheapestSpot(kind: Kind, costOf: SpotCost = looseness): Rectangle | undefined {
    const { holes } = this;
    let spot: Rectangle | undefined;
    let least = Infinity;
    for (let turned = 0; turned <= Number(kind.canTurn); turned++) {
      const width = turned ? kind.height : kind.width;
      const height = turned ? kind.width : kind.height;
      this.work += 10 + (holes.length >> 3);
      for (let at = 0; at < holes.length; at += 4) {
        const beside = holes[at + RIGHT] - holes[at + LEFT] - width;
        const above = holes[at + TOP] - holes[at + BOTTOM] - height;
        if ((beside | above) < 0) continue;
        const cost = costOf(beside, above, width, height);
        if (cost >= least) continue;
        spot = { x: holes[at + LEFT], y: holes[at + BOTTOM], width, height };
        least = cost;
      }
    }
    return spot;
  }

  largestHole(): Rectangle | undefined {
    const { holes } = this;
    let largest: Rectangle | undefined;
    for (let at = 0; at < holes.length; at += 4) {
      const width = holes[at + RIGHT] - holes[at + LEFT];
      const height = holes[at + TOP] - holes[at + BOTTOM];
      if (!largest || width * height > largest.width * largest.height)
        largest = { x: holes[at + LEFT], y: holes[at + BOTTOM], width, height };
    }
    return largest;
  }
}
