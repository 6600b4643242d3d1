import type { Batch } from '../../../instance/plan/solution.ts';
import { grown } from '../../shared/grown.ts';
import type { Random } from '../../shared/random.ts';
import type { Ways } from '../ways.ts';

/** The numbers that each space takes in `spaces`. The last two are the sheet's own business. */
export const SPACE = 7;
export const SPACE_WIDTH = 0;
export const SPACE_HEIGHT = 1;
/** The size up to which a piece takes nothing from other spaces. */
export const SNUG_WIDTH = 2;
export const SNUG_HEIGHT = 3;
/** 1 if a piece should be as wide as that, 0 if as high. */
export const MATCHES_WIDTH = 4;
export const SPACE_OWN = 5;

/** A sheet that pieces are being put on and taken off. */
export abstract class Sheet {
  stock = 0;
  /** The room that the pieces may take. */
  width = 0;
  height = 0;
  count = 0;
  /** The way of each piece. */
  pieces = new Int32Array(8);
  area = 0;
  /** These hold as of the last `measure` or `fill`. */
  usedWidth = 0;
  usedHeight = 0;
  /** Where one more piece could go. They overlap. */
  spaces = new Int32Array(4 * SPACE);
  spacesEnd = 0;
  /** No space has a longer short side, or more area. */
  broadest = 0;
  largest = 0;
  /** Where the run that `choose` began ends. */
  chosenEnd = 0;
  abstract readonly isFree: boolean;
  protected readonly ways: Ways;

  constructor(ways: Ways) {
    this.ways = ways;
  }

  reset(stock: number, width: number, height: number): this {
    this.stock = stock;
    this.width = width;
    this.height = height;
    this.count = 0;
    this.area = 0;
    return this;
  }

  /** The sum of these prices over its pieces. */
  worth(prices: Float64Array): number {
    let worth = 0;
    for (let i = 0; i < this.count; i++) worth += prices[this.pieces[i] >> 1];
    return worth;
  }

  /** Takes over all but what `measure` finds. */
  abstract copy(other: this): this;
  abstract clone(): Sheet;
  /** Finds the room that is used, and the spaces. Returns the work done. */
  abstract measure(): number;
  /** Puts a piece in a space of `source`, which is this sheet or one that it was just copied from. Returns the work done. */
  abstract fill(source: this, space: number, way: number): number;
  /** Draws some pieces that lie together, and returns where their run begins. Not for an empty sheet. */
  abstract choose(random: Random): number;
  abstract remove(from: number, to: number): void;
  /** Not for an empty sheet. */
  abstract batch(repeats: number): Batch;

  protected clearSpaces(): void {
    this.spacesEnd = this.broadest = this.largest = 0;
  }

  /** Returns its offset, or -1 if no piece fits it. */
  protected addSpace(
    width: number,
    height: number,
    snugWidth: number,
    snugHeight: number,
    matchesWidth: number,
  ): number {
    if (!this.ways.mayFit(width, height)) return -1;
    const space = this.spacesEnd;
    this.spacesEnd += SPACE;
    if (this.spacesEnd > this.spaces.length) this.spaces = grown(this.spaces, 2 * this.spacesEnd);
    const { spaces } = this;
    spaces[space + SPACE_WIDTH] = width;
    spaces[space + SPACE_HEIGHT] = height;
    spaces[space + SNUG_WIDTH] = snugWidth;
    spaces[space + SNUG_HEIGHT] = snugHeight;
    spaces[space + MATCHES_WIDTH] = matchesWidth;
    this.broadest = Math.max(this.broadest, Math.min(width, height));
    this.largest = Math.max(this.largest, width * height);
    return space;
  }
}
