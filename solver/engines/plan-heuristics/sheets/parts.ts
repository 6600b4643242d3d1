import type { Ways } from '../ways.ts';

/** The level of a part that is one piece. */
export const LEAF = 2 ** 28;

/** The parts into which a tree's cuts divide it. The first are its pieces. One instance serves every tree. */
export class Parts {
  count = 0;
  /** The highest level of any cut. */
  deepest = 0;
  widths = new Int32Array(0);
  heights = this.widths;
  /** Of the cuts that divide the part. */
  levels = this.widths;
  /** The number of the first piece after the part. */
  ends = this.widths;
  parents = this.widths;
  /** Every part comes before its parent. */
  order = this.widths;
  /** For the tree to fill in. */
  roomWidths = this.widths;
  roomHeights = this.widths;
  private open = this.widths;

  /** Returns the part that is the whole. */
  read(pieces: Int32Array, cuts: Int32Array, count: number, ways: Ways): number {
    if (this.widths.length < 2 * count) this.grow(4 * count);
    const { widths, heights, levels, ends, parents, order, open } = this;
    let made = count;
    let closed = 0;
    let top = -1;
    let deepest = -LEAF;
    let part = 0;
    for (let piece = 0; piece < count; piece++) {
      part = piece;
      widths[part] = ways.widths[pieces[piece]];
      heights[part] = ways.heights[pieces[piece]];
      levels[part] = LEAF;
      const next = piece + 1 < count ? cuts[piece + 1] : -LEAF;
      if (next > deepest) deepest = next;
      for (;;) {
        ends[part] = piece + 1;
        order[closed++] = part;
        if (top < 0 || levels[open[top]] < next) {
          if (next === -LEAF) break;
          widths[made] = heights[made] = 0;
          levels[made] = next;
          open[++top] = made++;
        }
        const parent = open[top];
        parents[part] = parent;
        if (levels[parent] & 1) {
          heights[parent] += heights[part];
          if (widths[part] > widths[parent]) widths[parent] = widths[part];
        } else {
          widths[parent] += widths[part];
          if (heights[part] > heights[parent]) heights[parent] = heights[part];
        }
        if (levels[parent] === next) break;
        part = parent;
        top--;
      }
    }
    this.count = closed;
    this.deepest = deepest;
    return part;
  }

  /** Tells the corner of each piece of the tree that was last read. Equal parts lie together, to share a fence setting. */
  locate(onPiece: (piece: number, x: number, y: number) => void): void {
    const { order, count, parents, levels, widths, heights } = this;
    const children = Array.from({ length: count }, (): number[] => []);
    for (const part of order.subarray(0, count - 1)) children[parents[part]].push(part);
    const pending = [{ part: order[count - 1], x: 0, y: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      let { part, x, y } = next;
      if (levels[part] === LEAF) onPiece(part, x, y);
      const isAlongY = levels[part] & 1;
      const [along, across] = isAlongY ? [heights, widths] : [widths, heights];
      for (const child of children[part].sort((a, b) => along[b] - along[a] || across[b] - across[a])) {
        pending.push({ part: child, x, y });
        if (isAlongY) y += heights[child];
        else x += widths[child];
      }
    }
  }

  private grow(length: number): void {
    this.widths = new Int32Array(length);
    this.heights = new Int32Array(length);
    this.levels = new Int32Array(length);
    this.ends = new Int32Array(length);
    this.parents = new Int32Array(length);
    this.order = new Int32Array(length);
    this.roomWidths = new Int32Array(length);
    this.roomHeights = new Int32Array(length);
    this.open = new Int32Array(length);
  }
}
