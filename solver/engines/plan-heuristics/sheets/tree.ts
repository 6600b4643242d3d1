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
import { grown } from '../../shared/grown.ts';
import type { Random } from '../../shared/random.ts';
import type { Ways } from '../ways.ts';
import { LEAF, Parts } from './parts.ts';
import { Sheet, SPACE_OWN } from './sheet.ts';

const SPACE_AT = SPACE_OWN;
const SPACE_LEVEL = SPACE_OWN + 1;
/** The chance to choose the whole part around a piece, and again around that. */
const CLIMB = 0.35;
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

export class Tree extends Sheet {
  readonly isFree = false;
  /** `levels[i]` lies between pieces i - 1 and i. */
  private levels = new Int32Array(8);
  private readonly stages: Stages;

  constructor(ways: Ways, stages: Stages) {
    super(ways);
    this.stages = stages;
  }

  copy(other: this): this {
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

  fill({ spaces }: this, space: number, way: number): number {
    this.insert(spaces[space + SPACE_AT], spaces[space + SPACE_LEVEL], way);
    return this.measure();
  }

  choose(random: Random): number {
    const { count, levels } = this;
    let from = random.below(count);
    let to = from + 1;
    while (to - from < count && random.fraction() < CLIMB) {
      const level = to === count || (from > 0 && levels[from] > levels[to]) ? levels[from] : levels[to];
      while (from > 0 && levels[from] >= level) from--;
      while (to < count && levels[to] >= level) to++;
    }
    this.chosenEnd = to;
    return from;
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

  /** Beside each part is the space for one more piece. */
  measure(): number {
    const { count, stages, width, height } = this;
    this.clearSpaces();
    if (count === 0) {
      this.usedWidth = this.usedHeight = 0;
      this.addBeside(width, height, width, height, 0, 0);
      return 10;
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
      if (level & 1) this.addBeside(width, height - heights[root], widths[root], 0, count, level);
      else this.addBeside(width - widths[root], height, 0, heights[root], count, level);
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
        this.addBeside(roomWidth - wide, roomHeight, widths[parent] - wide, high, ends[part], level);
      else this.addBeside(roomWidth, roomHeight - high, wide, heights[parent] - high, ends[part], level);
    }
    return 25 + 7 * count;
  }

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

  private addBeside(
    width: number,
    height: number,
    snugWidth: number,
    snugHeight: number,
    at: number,
    level: number,
  ): void {
    const space = this.addSpace(width, height, snugWidth, snugHeight, level & 1);
    if (space < 0) return;
    this.spaces[space + SPACE_AT] = at;
    this.spaces[space + SPACE_LEVEL] = level;
  }

  private reserve(count: number): void {
    if (count <= this.pieces.length) return;
    this.pieces = grown(this.pieces, 2 * count);
    this.levels = grown(this.levels, 2 * count);
  }
}
