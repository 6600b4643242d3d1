// A strip is stacks side by side. A stack is copies of one piece, and on them copies of one that is no wider.
//
//   +----+-+---+--+
//   +----+-+---+  |
//   |      +---+--+
//   +------+---+--+

import { Shortlist } from '../../shared/shortlist.ts';
import type { Context } from '../context.ts';
import { Knapsack } from './knapsack.ts';

/** How many of the next narrower pieces are tried on top of each. */
const NEIGHBOURS = 8;
const LEAST_STACKS = 20;

export interface Strip {
  depth: number;
  value: number;
  /** The way of each piece; its complement if it lies on the one before. */
  pieces: number[];
}

/** The pieces on offer, as a sheet's strips see them. Narrowest first. */
export interface Offers {
  ways: Int32Array;
  /** Along the strips, and across them. */
  lengths: Int32Array;
  depths: Int32Array;
  prices: Float64Array;
  meanLength: number;
}

export class StripMaker {
  private readonly context: Context;
  private readonly shortlist = new Shortlist();
  private readonly knapsack = new Knapsack();
  /** The best stack on each offer. */
  private readonly values: number[] = [];
  private readonly baseCopies: number[] = [];
  private readonly tops: number[] = [];
  private readonly topCopies: number[] = [];
  /** The offers whose stacks are in the knapsack, and how many of each stack. */
  private readonly bases: number[] = [];
  private readonly limits: number[] = [];

  constructor(context: Context) {
    this.context = context;
  }

  /** A dear strip that is no larger than this, of pieces that are `left`. */
  make(offers: Offers, left: Int32Array, length: number, depth: number): Strip {
    const { shortlist, knapsack, values, bases, limits, baseCopies, tops, topCopies } = this;
    const { ways, lengths, depths } = offers;
    const rate = this.buildStacks(offers, left, depth);
    shortlist.reset(LEAST_STACKS + Math.min(ways.length, Math.ceil((2 * length) / offers.meanLength)));
    for (let base = 0; base < ways.length; base++) {
      if (values[base] === 0) continue;
      // Narrow stacks lose little however poor they are, and fill the last gap.
      const loss = (rate * lengths[base] - values[base]) / Math.sqrt(lengths[base]);
      if (loss < shortlist.threshold) shortlist.add(loss, base, 0);
    }
    shortlist.sort();
    knapsack.count = 0;
    // Each stack is given its own copies, so that any choice of stacks can be had.
    for (let rank = 0; rank < shortlist.length; rank++) {
      const base = shortlist.parents[rank];
      const top = tops[base];
      let limit = Math.min(
        Math.floor(length / lengths[base]),
        Math.floor(left[ways[base] >> 1] / baseCopies[base]),
      );
      if (top >= 0) limit = Math.min(limit, Math.floor(left[ways[top] >> 1] / topCopies[base]));
      if (limit === 0) continue;
      this.take(ways, left, base, limit);
      bases[knapsack.count] = base;
      limits[knapsack.count] = limit;
      knapsack.add(lengths[base], values[base], limit);
    }
    knapsack.solve(length);
    const strip: Strip = { depth: 0, value: 0, pieces: [] };
    for (let offer = 0; offer < knapsack.count; offer++) {
      const base = bases[offer];
      const top = tops[base];
      this.take(ways, left, base, -limits[offer]);
      for (let stack = 0; stack < knapsack.taken[offer]; stack++) {
        for (let copy = 0; copy < baseCopies[base]; copy++)
          strip.pieces.push(copy ? ~ways[base] : ways[base]);
        for (let copy = 0; copy < topCopies[base]; copy++) strip.pieces.push(~ways[top]);
        const topDepth = top < 0 ? 0 : topCopies[base] * depths[top];
        strip.depth = Math.max(strip.depth, baseCopies[base] * depths[base] + topDepth);
        strip.value += values[base];
      }
    }
    this.context.work += 100 + 15 * shortlist.length + 2 * strip.pieces.length + knapsack.work;
    knapsack.work = 0;
    return strip;
  }

  private take(ways: Int32Array, left: Int32Array, base: number, stacks: number): void {
    left[ways[base] >> 1] -= stacks * this.baseCopies[base];
    if (this.tops[base] >= 0) left[ways[this.tops[base]] >> 1] -= stacks * this.topCopies[base];
  }

  /** Returns the most value that a stack has for its length. */
  private buildStacks({ ways, lengths, depths, prices }: Offers, left: Int32Array, depth: number): number {
    const { values, baseCopies, tops, topCopies } = this;
    const canStack = this.context.stages.count > 2;
    let rate = 0;
    let tried = 0;
    for (let base = 0; base < ways.length; base++) {
      const kind = ways[base] >> 1;
      const most = depths[base] > depth ? 0 : Math.min(left[kind], canStack ? (depth / depths[base]) | 0 : 1);
      let value = most * prices[base];
      baseCopies[base] = most;
      tops[base] = -1;
      topCopies[base] = 0;
      for (let copies = most; canStack && copies > 0 && copies > most - 2; copies--) {
        const rest = depth - copies * depths[base];
        for (let top = base - 1, end = Math.max(0, base - NEIGHBOURS); top >= end; top--) {
          if (depths[top] > rest || ways[top] >> 1 === kind) continue;
          const more = Math.min(left[ways[top] >> 1], (rest / depths[top]) | 0);
          const total = copies * prices[base] + more * prices[top];
          if (total <= value || more === 0) continue;
          value = total;
          baseCopies[base] = copies;
          tops[base] = top;
          topCopies[base] = more;
        }
        tried += NEIGHBOURS;
      }
      values[base] = value;
      rate = Math.max(rate, value / lengths[base]);
    }
    this.context.work += 2 * ways.length + tried;
    return rate;
  }
}
