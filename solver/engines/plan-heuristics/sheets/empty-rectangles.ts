import type { Ways } from '../ways.ts';
import { grown } from './sheet.ts';

/** The numbers that each takes in `sides`: left, bottom, right, top. */
export const SIDES = 4;

/** The empty rectangles of a sheet that cannot be made larger (Jylänki 2010), less those that no piece fits. */
export class EmptyRectangles {
  sides = new Int32Array(64 * SIDES);
  end = 0;
  private parts = new Int32Array(64 * SIDES);
  private partsEnd = 0;

  add(left: number, bottom: number, right: number, top: number): void {
    if (this.end === this.sides.length) this.sides = grown(this.sides, 2 * this.end);
    const { sides } = this;
    sides[this.end++] = left;
    sides[this.end++] = bottom;
    sides[this.end++] = right;
    sides[this.end++] = top;
  }

  /** Takes a piece's place out of them. Returns the work done. */
  cover(left: number, bottom: number, right: number, top: number, ways: Ways): number {
    const { sides, end } = this;
    if (this.parts.length < 4 * end) this.parts = new Int32Array(8 * end);
    this.partsEnd = 0;
    this.end = 0;
    for (let at = 0; at < end; at += SIDES) {
      const l = sides[at];
      const b = sides[at + 1];
      const r = sides[at + 2];
      const t = sides[at + 3];
      if (l >= right || r <= left || b >= top || t <= bottom) this.add(l, b, r, t);
      else {
        if (ways.mayFit(left - l, t - b)) this.addPart(l, b, left, t);
        if (ways.mayFit(r - right, t - b)) this.addPart(right, b, r, t);
        if (ways.mayFit(r - l, bottom - b)) this.addPart(l, b, r, bottom);
        if (ways.mayFit(r - l, t - top)) this.addPart(l, top, r, t);
      }
    }
    const { parts, partsEnd } = this;
    for (let at = 0; at < partsEnd; at += SIDES) {
      // Of two equal parts, the later is kept.
      if (this.isWithin(at, parts, at + SIDES, partsEnd) || this.isWithin(at, this.sides, 0, this.end))
        continue;
      this.add(parts[at], parts[at + 1], parts[at + 2], parts[at + 3]);
    }
    return 5 + (end >> 1) + ((partsEnd * (partsEnd + end)) >> 6);
  }

  private addPart(left: number, bottom: number, right: number, top: number): void {
    const { parts } = this;
    parts[this.partsEnd++] = left;
    parts[this.partsEnd++] = bottom;
    parts[this.partsEnd++] = right;
    parts[this.partsEnd++] = top;
  }

  private isWithin(part: number, others: Int32Array, from: number, to: number): boolean {
    const { parts } = this;
    for (let at = from; at < to; at += SIDES) {
      if (others[at] > parts[part] || others[at + 1] > parts[part + 1]) continue;
      if (others[at + 2] >= parts[part + 2] && others[at + 3] >= parts[part + 3]) return true;
    }
    return false;
  }
}
