// A sheet's edge-to-edge cuts, as its pieces in a row with a level between each two.
// Odd levels divide along y and even ones along x; lower levels are cut first.
//
//   +-----+--+
//   |  d  |  |
//   +---+-++ |       a 2 b 3 c 1 d
//   |   | c| |
//   | a +--+ |       Every such row is a pattern. No part has a size of its own: each is as
//   |   | b| |       small as its pieces allow, and can grow into whatever its parents leave.
//   +---+--+-+

import type { PlanInstance } from '../../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import type { Ways } from '../ways.ts';
import { LEAF, Parts } from './parts.ts';

/** The numbers that each space takes in `spaces`. */
export const SPACE = 6;
export const SPACE_WIDTH = 0;
export const SPACE_HEIGHT = 1;
/** The size up to which a piece leaves the part that it joins no larger. */
export const SNUG_WIDTH = 2;
export const SNUG_HEIGHT = 3;
const SPACE_AT = 4;
export const SPACE_LEVEL = 5;

const FAR = 2 ** 20;
const parts = new Parts();

/** The levels that cuts may have. */
export interface Stages {
  count: number;
  lowest: number;
  highest: number;
}

export function stagesOf({ maxStages, firstCut }: PlanInstance): Stages {
  const count = Math.min(FAR, maxStages);
  if (!firstCut) return { count, lowest: -FAR, highest: FAR };
  const lowest = firstCut === 'ALONG_WIDTH' ? 1 : 2;
  return { count, lowest, highest: lowest + count - 1 };
}

export class Tree {
  stock = 0;
  /** The room that the pieces may take. */
  width = 0;
  height = 0;
  count = 0;
  /** The way of each piece. */
  pieces = new Int32Array(8);
  /** `levels[i]` lies between pieces i - 1 and i. */
  levels = new Int32Array(8);
  area = 0;
  /** These hold as of the last `measure`. */
  usedWidth = 0;
  usedHeight = 0;
  spaces = new Int32Array(18 * SPACE);
  spacesEnd = 0;
  private readonly ways: Ways;
  private readonly stages: Stages;

  constructor(ways: Ways, stages: Stages) {
    this.ways = ways;
    this.stages = stages;
  }

  reset(stock: number, width: number, height: number): this {
    this.stock = stock;
    this.width = width;
    this.height = height;
    this.count = 0;
    this.area = 0;
    return this;
  }

  /** All but what `measure` finds. */
  copy(other: Tree): this {
    this.reset(other.stock, other.width, other.height).reserve(other.count);
    for (let i = 0; i < other.count; i++) {
      this.pieces[i] = other.pieces[i];
      this.levels[i] = other.levels[i];
    }
    this.count = other.count;
    this.area = other.area;
    return this;
  }

  insert(at: number, level: number, way: number): void {
    this.reserve(this.count + 1);
    const { pieces, levels } = this;
    for (let i = this.count++; i > at; i--) {
      pieces[i] = pieces[i - 1];
      levels[i] = levels[i - 1];
    }
    pieces[at] = way;
    levels[at] = level;
    this.area += this.ways.areas[way >> 1];
  }

  /** `space` is an offset into the spaces of the tree that this is, or is a fresh copy of. */
  fill(spaces: Int32Array, space: number, way: number): void {
    this.insert(spaces[space + SPACE_AT], spaces[space + SPACE_LEVEL], way);
  }

  remove(from: number, to: number): void {
    const { pieces, levels } = this;
    for (let i = from; i < to; i++) {
      this.area -= this.ways.areas[pieces[i] >> 1];
      if (to < this.count && levels[i] < levels[to]) levels[to] = levels[i];
    }
    for (let i = to; i < this.count; i++) {
      pieces[from + i - to] = pieces[i];
      levels[from + i - to] = levels[i];
    }
    this.count -= to - from;
  }

  /** Finds the room that is used, and beside each part the space for one more piece. */
  measure(): void {
    const { count, stages, width, height } = this;
    this.spacesEnd = 0;
    if (count === 0) {
      this.usedWidth = this.usedHeight = 0;
      this.addSpace(width, height, width, height, 0, 0);
      return;
    }
    const root = parts.read(this.pieces, this.levels, count, this.ways);
    const { widths, heights, levels, ends, parents, order, roomWidths, roomHeights } = parts;
    const rootLevel = levels[root];
    const lowest = Math.max(stages.lowest, parts.deepest - stages.count + 1);
    const highest = Math.min(stages.highest, rootLevel + stages.count - 1);
    this.usedWidth = widths[root];
    this.usedHeight = heights[root];
    roomWidths[root] = width;
    roomHeights[root] = height;
    const first = rootLevel === LEAF ? Math.max(1, stages.lowest) : rootLevel - 1;
    for (let level = Math.max(first, lowest); level <= first + 1; level++) {
      if (level & 1) this.addSpace(width, height - heights[root], widths[root], 0, count, level);
      else this.addSpace(width - widths[root], height, 0, heights[root], count, level);
    }
    for (let i = parts.count - 2; i >= 0; i--) {
      const part = order[i];
      const parent = parents[part];
      const outer = levels[parent];
      const level = levels[part] !== LEAF && (levels[part] ^ outer) & 1 ? levels[part] : outer + 1;
      const wide = widths[part];
      const high = heights[part];
      const roomWidth = outer & 1 ? roomWidths[parent] : roomWidths[parent] - widths[parent] + wide;
      const roomHeight = outer & 1 ? roomHeights[parent] - heights[parent] + high : roomHeights[parent];
      roomWidths[part] = roomWidth;
      roomHeights[part] = roomHeight;
      if (level > highest) continue;
      if (outer & 1)
        this.addSpace(roomWidth - wide, roomHeight, widths[parent] - wide, high, ends[part], level);
      else this.addSpace(roomWidth, roomHeight - high, wide, heights[parent] - high, ends[part], level);
    }
  }

  /** Not for an empty tree. */
  batch(repeats: number): Batch {
    const places = new Int32Array(PLACE * this.count);
    parts.read(this.pieces, this.levels, this.count, this.ways);
    parts.locate((piece, x, y) => {
      places[PLACE * piece] = this.pieces[piece] >> 1;
      places[PLACE * piece + 1] = x;
      places[PLACE * piece + 2] = y;
      places[PLACE * piece + 3] = this.pieces[piece] & 1;
    });
    return { stock: this.stock, repeats, places };
  }

  clone(): Tree {
    return new Tree(this.ways, this.stages).copy(this);
  }

  /** The sum of these prices over its pieces. */
  worth(prices: Float64Array): number {
    let worth = 0;
    for (let i = 0; i < this.count; i++) worth += prices[this.pieces[i] >> 1];
    return worth;
  }

  private addSpace(
    width: number,
    height: number,
    snugWidth: number,
    snugHeight: number,
    at: number,
    level: number,
  ): void {
    if (!this.ways.mayFit(width, height)) return;
    const { spaces, spacesEnd } = this;
    spaces[spacesEnd + SPACE_WIDTH] = width;
    spaces[spacesEnd + SPACE_HEIGHT] = height;
    spaces[spacesEnd + SNUG_WIDTH] = snugWidth;
    spaces[spacesEnd + SNUG_HEIGHT] = snugHeight;
    spaces[spacesEnd + SPACE_AT] = at;
    spaces[spacesEnd + SPACE_LEVEL] = level;
    this.spacesEnd += SPACE;
  }

  private reserve(count: number): void {
    if (count <= this.pieces.length) return;
    const [pieces, levels] = [new Int32Array(2 * count), new Int32Array(2 * count)];
    pieces.set(this.pieces);
    levels.set(this.levels);
    this.pieces = pieces;
    this.levels = levels;
    this.spaces = new Int32Array((4 * count + 2) * SPACE);
  }
}
