import type { Kind, Size } from '../../instance/instance.ts';
import { grown } from './grown.ts';

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** Of a piece in a hole that has so much to spare beside and above it. */
export type SpotCost = (beside: number, above: number, width: number, height: number) => number;

const looseness: SpotCost = (beside, above) => Math.min(beside, above);

/** A rectangle is four numbers in a row. */
const [LEFT, BOTTOM, RIGHT, TOP] = [0, 1, 2, 3];

const contains = (outers: Int32Array, outer: number, inners: Int32Array, inner: number): boolean =>
  outers[outer + LEFT] <= inners[inner + LEFT] &&
  outers[outer + BOTTOM] <= inners[inner + BOTTOM] &&
  outers[outer + RIGHT] >= inners[inner + RIGHT] &&
  outers[outer + TOP] >= inners[inner + TOP];

function write(to: Int32Array, at: number, left: number, bottom: number, right: number, top: number): number {
  to[at + LEFT] = left;
  to[at + BOTTOM] = bottom;
  to[at + RIGHT] = right;
  to[at + TOP] = top;
  return at + 4;
}

/** What is left of the holes that a piece takes from, and the holes that it only touches. */
let parts = new Int32Array(0);
let neighbours = new Int32Array(0);

/** What pieces leave of a block, as all its maximal empty rectangles (Jylänki 2010). These overlap. */
export class FreeSpace {
  /** Grows with the time used, and is the same on every run. */
  work = 0;
  /** Left, bottom, right and top of each, up to `end`. */
  holes = new Int32Array(16);
  end = 0;
  /** Holes that are thinner are forgotten. */
  leastSide: number;

  constructor({ width, height }: Size, leastSide = 1) {
    this.leastSide = leastSide;
    this.add(0, 0, width, height);
  }

  add(left: number, bottom: number, right: number, top: number): void {
    if (this.end === this.holes.length) this.holes = grown(this.holes, 2 * this.end);
    this.end = write(this.holes, this.end, left, bottom, right, top);
  }

  take({ x, y, width, height }: Rectangle): void {
    this.cover(x, y, x + width, y + height);
  }

  cover(left: number, bottom: number, right: number, top: number): void {
    const { holes, leastSide } = this;
    let { end } = this;
    if (parts.length < 4 * end) [parts, neighbours] = [new Int32Array(8 * end), new Int32Array(end)];
    let made = 0;
    let touched = 0;
    for (let at = 0; at < end; at += 4) {
      const x1 = holes[at + LEFT];
      const y1 = holes[at + BOTTOM];
      const x2 = holes[at + RIGHT];
      const y2 = holes[at + TOP];
      if (x1 > right || x2 < left || y1 > top || y2 < bottom) continue;
      if (x1 === right || x2 === left || y1 === top || y2 === bottom) {
        neighbours[touched++] = at;
        continue;
      }
      if (left - x1 >= leastSide) made = write(parts, made, x1, y1, left, y2);
      if (bottom - y1 >= leastSide) made = write(parts, made, x1, y1, x2, bottom);
      if (x2 - right >= leastSide) made = write(parts, made, right, y1, x2, y2);
      if (y2 - top >= leastSide) made = write(parts, made, x1, top, x2, y2);
      end -= 4;
      for (let field = 0; field < 4; field++) holes[at + field] = holes[end + field];
      at -= 4;
    }
    this.end = end;
    this.work += 10 + (end >> 3) + ((made * (made + 4 * touched)) >> 5);
    // A part lies against the taken rectangle, and so does any hole that contains it.
    for (let at = 0; at < made; at += 4) {
      let isMaximal = true;
      for (let i = 0; isMaximal && i < touched; i++) isMaximal = !contains(holes, neighbours[i], parts, at);
      for (let other = 0; isMaximal && other < made; other += 4) {
        isMaximal = !contains(parts, other, parts, at) || (other >= at && contains(parts, at, parts, other));
      }
      if (isMaximal) this.add(parts[at + LEFT], parts[at + BOTTOM], parts[at + RIGHT], parts[at + TOP]);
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
      this.work += 10 + (this.end >> 3);
      for (let at = 0; at < this.end; at += 4) {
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
    for (let at = 0; at < this.end; at += 4) {
      const width = holes[at + RIGHT] - holes[at + LEFT];
      const height = holes[at + TOP] - holes[at + BOTTOM];
      if (!largest || width * height > largest.width * largest.height)
        largest = { x: holes[at + LEFT], y: holes[at + BOTTOM], width, height };
    }
    return largest;
  }
}
