import type { Context } from '../context.ts';
import { Tree } from '../sheets/tree.ts';
import { Knapsack } from './knapsack.ts';
import { type Offers, type Strip, StripMaker } from './strip-maker.ts';

/** How many of the best strips a variant may begin with. */
const OPENINGS = 12;

/** What one sheet is to be filled from. */
export interface Supply {
  /** The kinds to look at. */
  kinds: readonly number[];
  /** By kind. */
  prices: Float64Array;
  left: Int32Array;
}

const byYield = (a: Strip, b: Strip): number => b.value / b.depth - a.value / a.depth;

/** Fills one sheet with dear pieces, in up to three stages: a knapsack of strips, each a knapsack of stacks. */
export class StripFiller {
  private readonly context: Context;
  private readonly maker: StripMaker;
  private readonly knapsack = new Knapsack();
  private readonly wanted: Int32Array;
  private offers!: Offers;
  private left!: Int32Array;
  private strips: Strip[] = [];
  private stock = 0;
  private level = 1;
  private length = 0;
  private depth = 0;

  constructor(context: Context) {
    this.context = context;
    this.maker = new StripMaker(context);
    this.wanted = new Int32Array(context.instance.kinds.length);
  }

  /** The levels that a sheet's first cuts may have. */
  firstLevels(): number[] {
    return this.context.stages.lowest > 0 ? [this.context.stages.lowest] : [1, 2];
  }

  /** Makes strips of up to `breadth` depths, for `fill` to choose from. */
  prepare(stock: number, level: number, { kinds, prices, left }: Supply, breadth: number): void {
    const { context } = this;
    const { widths, heights } = context.ways;
    const { width, height } = context.instance.stock[stock];
    const [along, across] = level & 1 ? [widths, heights] : [heights, widths];
    const fitting = kinds
      .flatMap((kind) => (left[kind] > 0 && prices[kind] > 0 ? [2 * kind, 2 * kind + 1] : []))
      .filter((way) => widths[way] <= width && heights[way] <= height);
    const ways = Int32Array.from(fitting.sort((a, b) => along[a] - along[b]));
    const lengths = ways.map((way) => along[way]);
    this.offers = {
      ways,
      lengths,
      depths: ways.map((way) => across[way]),
      prices: Float64Array.from(ways, (way) => prices[way >> 1]),
      meanLength: lengths.reduce((sum, length) => sum + length, 0) / ways.length,
    };
    context.work += 300 + 70 * ways.length;
    this.left = left;
    this.stock = stock;
    this.level = level;
    [this.length, this.depth] = level & 1 ? [width, height] : [height, width];
    const depths = new Set<number>();
    for (let draws = 0; draws < 3 * breadth && depths.size < breadth && ways.length > 0; draws++) {
      depths.add(this.drawDepth());
    }
    this.strips = [...depths].map((depth) => this.make(depth)).filter((strip) => strip.value > 0);
    this.strips.sort(byYield);
  }

  /** Leaves `left` as it was. A variant begins with any of the better strips. The tree is not measured. */
  fill(isVariant: boolean): Tree {
    const { context, left } = this;
    const { width, height } = context.instance.stock[this.stock];
    const tree = new Tree(context.ways, context.stages).reset(this.stock, width, height);
    let strips = this.strips;
    let next = isVariant ? strips[context.random.below(Math.min(OPENINGS, strips.length))] : undefined;
    for (let room = this.depth; strips.length > 0; next = undefined) {
      const strip = next ?? this.choose(strips, room);
      const copies = this.copiesOf(strip, room);
      if (copies === 0) {
        // Other strips took its pieces.
        strips = [...strips.filter((other) => other !== strip), this.make(strip.depth)];
      } else {
        // Of many thin strips, all but the last few need no thought.
        for (let copy = Math.max(1, copies - 4); copy > 0; copy--) {
          this.lay(tree, strip);
          room -= strip.depth;
        }
        strips = [...strips, this.make(room)];
      }
      strips = strips.filter(({ value, depth }) => value > 0 && depth <= room).sort(byYield);
      context.work += 100 + 25 * strips.length;
    }
    for (let piece = 0; piece < tree.count; piece++) left[tree.pieces[piece] >> 1]++;
    return tree;
  }

  private make(depth: number): Strip {
    return this.maker.make(this.offers, this.left, this.length, depth);
  }

  /** That of a stack on a piece, mostly one that is dear for its area. */
  private drawDepth(): number {
    const { random, stages } = this.context;
    const { ways, lengths, depths, prices } = this.offers;
    const [one, other] = [random.below(ways.length), random.below(ways.length)];
    const isDearer =
      prices[one] * lengths[other] * depths[other] > prices[other] * lengths[one] * depths[one];
    const base = isDearer || random.below(3) === 0 ? one : other;
    let depth = depths[base];
    while (stages.count > 2 && random.below(5) < 2) {
      const top = Math.max(0, base - random.below(3));
      if (depth + depths[top] > this.depth) return this.depth;
      if (top !== base || this.left[ways[base] >> 1] > 1) depth += depths[top];
    }
    return depth;
  }

  /** The best of the strips that together fill the room best. */
  private choose(strips: Strip[], room: number): Strip {
    const { knapsack } = this;
    knapsack.count = 0;
    for (const strip of strips.slice(0, 31))
      knapsack.add(strip.depth, strip.value, Math.max(1, this.copiesOf(strip, room)));
    knapsack.solve(room);
    this.context.work += knapsack.work;
    knapsack.work = 0;
    return strips[
      Math.max(
        0,
        knapsack.taken.findIndex((copies, offer) => copies > 0 && offer < knapsack.count),
      )
    ];
  }

  private copiesOf({ pieces, depth }: Strip, room: number): number {
    const { wanted, left } = this;
    let copies = Math.floor(room / depth);
    for (const piece of pieces) wanted[(piece < 0 ? ~piece : piece) >> 1]++;
    for (const piece of pieces) {
      const kind = (piece < 0 ? ~piece : piece) >> 1;
      if (wanted[kind] > 0) copies = Math.min(copies, Math.floor(left[kind] / wanted[kind]));
      wanted[kind] = 0;
    }
    this.context.work += 2 * pieces.length;
    return copies;
  }

  private lay(tree: Tree, { pieces }: Strip): void {
    for (const [index, piece] of pieces.entries()) {
      const way = piece < 0 ? ~piece : piece;
      tree.insert(tree.count, this.level + (index === 0 ? 0 : piece < 0 ? 2 : 1), way);
      this.left[way >> 1]--;
    }
  }
}
