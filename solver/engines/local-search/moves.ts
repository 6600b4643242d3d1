// A layout scores its waste, plus a cost for each level segment, less the prices of the pieces placed.

import { Shortlist } from '../shared/shortlist.ts';
import type { Generation } from './generation.ts';
import { copySkyline, heightLeftOf, heightRightOf, WALL } from './skyline.ts';
import { type BeamTask, nextGap, skipGap } from './task.ts';

/** A move packs the way, how many gaps are given up first, and which end of the gap is taken. */
export const AT_RIGHT = 1;
export const SKIP_SHIFT = 1;
export const WAY_SHIFT = 16;
export const MAX_SKIPS = 2 ** (WAY_SHIFT - SKIP_SHIFT) - 1;
/** A gap that holds a piece is given up only for less waste than this many segments cost. */
const SKIP_ALLOWANCE = 3;

/** Scores the ways to place one more piece, without building the layouts. */
export class Moves {
  readonly shortlist = new Shortlist();
  private task!: BeamTask;
  private current!: Generation;
  private scratch = new Int32Array(0);
  private words = 0;
  private work = 0;

  /** Puts the `count` best moves of a generation on the shortlist, in order. Returns the work done. */
  list(task: BeamTask, generation: Generation, longestLine: number, count: number): number {
    this.task = task;
    this.current = generation;
    this.words = (task.supply.widths.length + 31) >> 5;
    this.work = 0;
    if (this.scratch.length < longestLine) this.scratch = new Int32Array(2 * longestLine);
    this.shortlist.reset(count);
    for (let layout = 0; layout < generation.size; layout++) this.listMoves(layout);
    this.shortlist.sort();
    return this.work;
  }

  /** The cost of the open segments, less a discount for each step that little waste would level. */
  private roughness(line: Int32Array): number {
    const cost = this.task.segmentCost;
    let total = 0;
    for (let segment = 1, last = 2 * line[0] - 1; segment <= last; segment += 2) {
      const y = line[segment + 1];
      if (y === WALL) continue;
      total += cost;
      if (segment === last || line[segment + 3] === WALL) continue;
      const lower = y < line[segment + 3] ? segment : segment + 2;
      total -= Math.max(0, cost - Math.abs(y - line[segment + 3]) * (line[lower + 2] - line[lower]));
    }
    return total;
  }

  private listMoves(layout: number): void {
    const { current, scratch: line, task } = this;
    const { supply } = task;
    const { liveWays } = current;
    const row = layout * this.words;
    let word = 0;
    while (liveWays[row + word] === 0) word++;
    const leastWidth = supply.widths[32 * word + lowestBit(liveWays[row + word])];
    let lowest = 0;
    while ((liveWays[row + (supply.lowestFirst[lowest] >> 5)] & (1 << supply.lowestFirst[lowest])) === 0)
      lowest++;
    const leastHeight = supply.heights[supply.lowestFirst[lowest]];

    copySkyline(current.lines, current.lineStarts[layout], line, 0);
    let waste = current.waste[layout];
    let allowance = SKIP_ALLOWANCE * task.segmentCost;
    let hasMoves = false;
    for (let skips = 0; skips <= MAX_SKIPS && waste <= task.wasteBudget; skips++) {
      const gap = nextGap(this.task, line, 0);
      if (line[gap + 1] === WALL) return;
      this.work += 10 + line[0];
      if (line[gap + 2] - line[gap] >= leastWidth && task.ceiling - line[gap + 1] >= leastHeight) {
        if (this.listMovesInGap(layout, skips, gap, waste, leastWidth, leastHeight)) hasMoves = true;
      }
      const lost = skipGap(this.task, line, 0, gap);
      waste += lost;
      if (hasMoves) allowance -= lost;
      if (allowance < 0) return;
    }
  }

  /** Scores every piece left at either end of the gap, by what it changes nearby. Says whether any fitted. */
  private listMovesInGap(
    layout: number,
    skips: number,
    gap: number,
    waste: number,
    leastWidth: number,
    leastHeight: number,
  ): boolean {
    const { scratch: line, shortlist, words } = this;
    const { supply, prices, ceiling, segmentCost: cost, wasteBudget } = this.task;
    const { widths, heights } = supply;
    const { liveWays } = this.current;
    const y = line[gap + 1];
    const span = line[gap + 2] - line[gap];
    const room = ceiling - y;
    const isLeftOpen = heightLeftOf(line, 0, gap) < WALL;
    const isRightOpen = heightRightOf(line, 0, gap) < WALL;
    const left = isLeftOpen ? line[gap - 1] - y : room;
    const right = isRightOpen ? line[gap + 3] - y : room;
    const leftSpan = isLeftOpen ? line[gap] - line[gap - 2] : 0;
    const rightSpan = isRightOpen ? line[gap + 4] - line[gap + 2] : 0;
    const leftCost = isLeftOpen ? cost : 0;
    const rightCost = isRightOpen ? cost : 0;
    const base =
      waste +
      this.roughness(line) -
      this.current.earned[layout] +
      discount(leftCost, 0, span, left, leftSpan) +
      discount(rightCost, 0, span, right, rightSpan);
    const spare = wasteBudget - waste;
    const isSymmetric = line[0] === 1;
    let fitted = 0;

    for (let word = 0; word < words; word++) {
      for (let bits = liveWays[layout * words + word]; bits !== 0; bits &= bits - 1) {
        const way = 32 * word + lowestBit(bits);
        const width = widths[way];
        if (width > span) {
          word = words;
          break;
        }
        const height = heights[way];
        if (height > room) continue;
        fitted++;
        const rest = span - width;
        const isCapped = room - height < leastHeight;
        const lostAbove = isCapped ? (room - height) * width : 0;
        const score = base - prices[way] + lostAbove;
        let atLeft: number;
        let atRight: number;
        if (rest >= leastWidth) {
          if (isCapped) {
            if (lostAbove > spare) continue;
            atLeft = atRight = score;
          } else {
            const opened = score + Math.min(cost, height * rest);
            if (opened - cost >= shortlist.threshold) continue;
            atLeft = opened - discount(leftCost, height, width, left, leftSpan);
            atRight = opened - discount(rightCost, height, width, right, rightSpan);
          }
        } else {
          const lostAtRight = rest * Math.min(height, right);
          const lostAtLeft = rest * Math.min(height, left);
          const closed = isCapped
            ? score - cost
            : score -
              discount(leftCost, height, width, left, leftSpan) -
              discount(rightCost, height, width, right, rightSpan);
          atLeft = lostAbove + lostAtRight > spare ? Infinity : closed + lostAtRight;
          atRight = lostAbove + lostAtLeft > spare ? Infinity : closed + lostAtLeft;
        }
        const move = (way << WAY_SHIFT) | (skips << SKIP_SHIFT);
        if (atLeft < shortlist.threshold) shortlist.add(atLeft, layout, move);
        if (atRight < shortlist.threshold && rest > 0 && !isSymmetric) {
          shortlist.add(atRight, layout, move | AT_RIGHT);
        }
      }
    }
    this.work += 10 + fitted;
    return fitted > 0;
  }
}

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** What is saved of a segment's cost because levelling it with its neighbour would waste less. */
function discount(
  cost: number,
  height: number,
  span: number,
  otherHeight: number,
  otherSpan: number,
): number {
  const levelling = height < otherHeight ? (otherHeight - height) * span : (height - otherHeight) * otherSpan;
  return levelling < cost ? cost - levelling : 0;
}
