// Prices edge-to-edge patterns as if there were any number of copies (Gilmore and Gomory 1965). From the last round
// of cuts to the first, a knapsack joins the dearest blocks of each size into longer ones.
import type { Size } from '../../../instance/instance.ts';
import type { PlanInstance } from '../../../instance/plan/instance.ts';
import { type Axis, crossing, waysOn } from '../ways.ts';
import { type Column, firstAxes, type Pricer, type Pricing } from './pricer.ts';

/** A piece, or two blocks joined. */
interface Block extends Size {
  value: number;
  kind: number;
  first: Block | undefined;
  second: Block | undefined;
}

/** A longer side is measured in this many steps. Sizes round down, so every real pattern stays one. */
const FINEST = 4096;
const COARSEST = 128;
/** A round that makes more blocks is begun again with coarser steps. */
const MAX_BLOCKS = 20_000;
/** More rounds are taken as any number. */
const MOST_STAGES = 5;
/** It gives up on pieces of which a sheet may hold more. Their area tells nearly all. */
const MAX_PIECES = 2000;
const MAX_COLUMNS = 40;
/** Smaller gains are float noise. The bound makes up for all of them. */
const GAIN = 1 + 1e-12;
const LOST_GAINS = 1 + 1e-7;

function piecesOf(blocks: (Block | undefined)[]): Column {
  const kinds: Column = [];
  while (blocks.length > 0) {
    const block = blocks.pop();
    if (block?.first) blocks.push(block.first, block.second);
    else if (block) kinds.push(block.kind);
  }
  return kinds;
}

export class BlockPricer implements Pricer {
  private readonly instance: PlanInstance;
  private steps = FINEST;
  /** By length: the value of the dearest block so far, that block, and its last part if it is yet to be made. */
  private readonly best = new Float64Array(FINEST + 1);
  private readonly blockAt = Array<Block | undefined>(FINEST + 1).fill(undefined);
  private readonly lastPart = new Int32Array(FINEST + 1).fill(-1);
  /** By length, the dearest block that the last round was given, and whether it made a dearer one. */
  private readonly given = new Float64Array(FINEST + 1);
  private hasJoined = false;

  constructor(instance: PlanInstance) {
    this.instance = instance;
  }

  *price(stock: number, values: readonly number[], enough: number): Generator<number, Pricing> {
    const { kinds, maxStages } = this.instance;
    const sheet = this.instance.stock[stock];
    const size = { width: Math.min(sheet.width, this.steps), height: Math.min(sheet.height, this.steps) };
    const pieces = waysOn(kinds, [sheet])
      .filter(({ kind }) => values[kind] > 0)
      .map(
        (way): Block => ({
          width: Math.floor((way.width * size.width) / sheet.width),
          height: Math.floor((way.height * size.height) / sheet.height),
          value: values[way.kind],
          kind: way.kind,
          first: undefined,
          second: undefined,
        }),
      );
    yield 60 * kinds.length;
    const leastArea = (size.width * size.height) / MAX_PIECES;
    if (this.steps < COARSEST || pieces.some(({ width, height }) => width * height < leastArea))
      return { bound: Infinity, columns: [] };
    const pricing: Pricing = { bound: 0, columns: [] };
    for (const first of maxStages > MOST_STAGES ? (['height'] as const) : firstAxes(this.instance)) {
      const strips = yield* this.stripsOf(pieces, size, first);
      if (!strips) {
        this.steps = Math.min(this.steps, Math.max(size.width, size.height)) >> 1;
        return yield* this.price(stock, values, enough);
      }
      yield* this.join(strips, first, size[first], true);
      pricing.bound = Math.max(pricing.bound, this.best[size[first]] * LOST_GAINS);
      const columns = strips
        .map((strip) => ({ strip, value: strip.value + this.best[size[first] - strip[first]] }))
        .filter(({ value }) => value > enough)
        .sort((a, b) => b.value - a.value)
        .slice(0, MAX_COLUMNS)
        .map(({ strip }) => piecesOf([strip, this.blockAt[size[first] - strip[first]]]));
      pricing.columns.push(...columns);
      yield columns.reduce((work, column) => work + 10 * column.length, 10 * strips.length);
    }
    return pricing;
  }

  /** The parts that the first round of cuts can make. Undefined if there are too many blocks. */
  private *stripsOf(pieces: Block[], size: Size, first: Axis): Generator<number, Block[] | undefined> {
    const { maxStages } = this.instance;
    const isEndless = maxStages > MOST_STAGES;
    let axis = !isEndless && maxStages % 2 === 1 ? first : crossing(first);
    let blocks: Block[] | undefined = pieces;
    for (let round = 0; blocks && (isEndless || round < maxStages - 2); round++) {
      blocks = yield* this.join(blocks, axis, size[axis], true);
      axis = crossing(axis);
      // Blocks that neither direction improves are the dearest of all.
      if (isEndless && round > 0 && !this.hasJoined) break;
    }
    return blocks && (yield* this.join(blocks, crossing(first), size[crossing(first)], false));
  }

  /** The dearest blocks that these make end to end: of every length, or only of the greatest. */
  private *join(
    blocks: Block[],
    axis: Axis,
    most: number,
    isEveryLength: boolean,
  ): Generator<number, Block[] | undefined> {
    const { best, blockAt, lastPart, given } = this;
    const isAcross = axis === 'width';
    const parts = blocks.toSorted((a, b) =>
      isAcross ? a.height - b.height || a.width - b.width : a.width - b.width || a.height - b.height,
    );
    const joined: Block[] = [];
    best.fill(0, 0, most + 1);
    given.fill(0, 0, most + 1);
    blockAt.fill(undefined, 0, most + 1);
    this.hasJoined = false;
    yield 25 * parts.length + (most >> 2);
    for (let index = 0; index < parts.length && joined.length <= MAX_BLOCKS; ) {
      const depth = isAcross ? parts[index].height : parts[index].width;
      let shortest = most + 1;
      let work = 0;
      for (
        ;
        index < parts.length && (isAcross ? parts[index].height : parts[index].width) === depth;
        index++
      ) {
        const length = isAcross ? parts[index].width : parts[index].height;
        given[length] = Math.max(given[length], parts[index].value);
        if (parts[index].value <= best[length] * GAIN) continue;
        this.offer(index, length, parts[index].value, most);
        shortest = Math.min(shortest, length);
        work += (most - length) >> 2;
      }
      const before = joined.length;
      const longest = blockAt[most];
      for (let at = shortest; at <= most; at++) {
        if (lastPart[at] < 0) continue;
        const part = parts[lastPart[at]];
        lastPart[at] = -1;
        if (best[at] <= best[at - 1] * GAIN) blockAt[at] = blockAt[at - 1];
        else {
          const rest = blockAt[at - (isAcross ? part.width : part.height)];
          const block = rest
            ? {
                width: isAcross ? at : depth,
                height: isAcross ? depth : at,
                value: best[at],
                kind: -1,
                first: part,
                second: rest,
              }
            : part;
          blockAt[at] = block;
          this.hasJoined ||= best[at] > given[at] * (1 + 1e-9);
          if (isEveryLength) joined.push(block);
          work += 3;
        }
      }
      if (!isEveryLength && blockAt[most] !== longest) joined.push(blockAt[most] as Block);
      yield work + ((most - shortest) >> 2) + joined.length - before + 2;
    }
    return joined.length > MAX_BLOCKS ? undefined : joined;
  }

  /** One item of an unbounded knapsack. */
  private offer(part: number, length: number, value: number, most: number): void {
    const { best, lastPart } = this;
    for (let at = length; at <= most; at++) {
      const sum = best[at - length] + value;
      if (sum <= best[at] * GAIN) continue;
      best[at] = sum;
      lastPart[at] = part;
    }
  }
}
