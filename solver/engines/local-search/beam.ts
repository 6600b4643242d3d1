// Beam search over skylines. Each level places one more piece in a gap, in each of the best partial layouts.

import { mix } from '../shared/random.ts';
import { Twins } from '../shared/twins.ts';
import { Generation } from './generation.ts';
import { AT_RIGHT, MAX_SKIPS, Moves, SKIP_SHIFT, WAY_SHIFT } from './moves.ts';
import { copySkyline, cover, hasRoom, skylineLength, WALL } from './skyline.ts';
import { type BeamTask, nextGap, skipGap } from './task.ts';

export interface Step {
  way: number;
  x: number;
  y: number;
}

/** How many of the longest pieces left must still have room. */
const WATCHED_KINDS = 2;
const STEP_FIELDS = 4;

export class Beam {
  /** Grows with the time used, and is the same on every run. */
  work = 0;
  private task!: BeamTask;
  private current = new Generation();
  private next = new Generation();
  private readonly moves = new Moves();
  private trail = new Int32Array(1024);
  private trailLength = 0;
  private readonly twins = new Twins();
  private words = 0;
  private longestLine = 0;

  /** The steps of the best layout of the last level reached. */
  run(task: BeamTask): Step[] {
    this.begin(task);
    for (let level = 1; level <= task.levels; level++) {
      const breadth = task.breadthAt(level);
      // Some moves will turn out to be twins or dead ends.
      this.work += this.moves.list(task, this.current, this.longestLine, 2 * breadth + 2);
      this.makeMoves(breadth);
      if (this.next.size === 0) break;
      [this.current, this.next] = [this.next, this.current];
      if ((breadth > 16 || level % 16 === 0) && task.isStopped()) break;
    }
    const steps: Step[] = [];
    for (let at = this.current.steps[0]; at >= 0; at = this.trail[at]) {
      steps.push({ way: this.trail[at + 1], x: this.trail[at + 2], y: this.trail[at + 3] });
    }
    return steps.reverse();
  }

  /** The skyline that the last run's steps lead to. */
  bestSkyline(): Int32Array {
    return this.current.lines.subarray(0, skylineLength(this.current.lines[0]));
  }

  private begin(task: BeamTask): void {
    const { supply, skyline } = task;
    const { current } = this;
    this.task = task;
    this.words = (supply.widths.length + 31) >> 5;
    this.longestLine = skylineLength(skyline[0]);
    this.trailLength = 0;
    this.work += 2000 + 150 * supply.widths.length;
    current.reset(1, this.longestLine, supply.copies.length, this.words);
    copySkyline(skyline, 0, current.lines, 0);
    current.counts.set(supply.copies);
    current.liveWays.fill(0, 0, this.words);
    for (let way = 0; way < supply.widths.length; way++) current.liveWays[way >> 5] |= 1 << way;
    current.waste[0] = current.earned[0] = current.pieceHashes[0] = current.lineStarts[0] = 0;
    current.steps[0] = -1;
    current.size = 1;
  }

  /** Builds the next generation from the best moves. */
  private makeMoves(breadth: number): void {
    const { current, next, words } = this;
    const { shortlist } = this.moves;
    const { supply, prices, ceiling } = this.task;
    const counters = supply.copies.length;
    next.reset(breadth, this.longestLine + 2, counters, words);
    next.lineStarts[0] = 0;
    this.twins.reset(shortlist.length);
    if (this.trail.length < this.trailLength + STEP_FIELDS * breadth) {
      const longer = new Int32Array(2 * (this.trailLength + STEP_FIELDS * breadth));
      longer.set(this.trail);
      this.trail = longer;
    }
    const { lines } = next;
    this.longestLine = 0;

    for (let rank = 0; rank < shortlist.length && next.size < breadth; rank++) {
      const parent = shortlist.parents[rank];
      const move = shortlist.moves[rank];
      const way = move >> WAY_SHIFT;
      const kind = supply.kindOf[way];
      const child = next.size;
      const start = next.lineStarts[child];
      copySkyline(current.lines, current.lineStarts[parent], lines, start);
      this.work += 40 + lines[start];
      let waste = current.waste[parent];
      for (let skips = (move >> SKIP_SHIFT) & MAX_SKIPS; skips > 0; skips--) {
        waste += skipGap(this.task, lines, start, nextGap(this.task, lines, start));
      }
      const gap = nextGap(this.task, lines, start);
      const width = supply.widths[way];
      const x = move & AT_RIGHT ? lines[gap + 2] - width : lines[gap];
      const y = lines[gap + 1];
      const top = y + supply.heights[way];
      cover(lines, start, gap, width, top === ceiling ? WALL : top, (move & AT_RIGHT) !== 0);

      const pieceHash = (current.pieceHashes[parent] + mix(kind + 1)) | 0;
      if (!this.twins.add(pieceHash ^ shapeHash(lines, start))) continue;
      for (let word = 0; word < words; word++) {
        next.liveWays[child * words + word] = current.liveWays[parent * words + word];
      }
      for (let i = 0; i < counters; i++)
        next.counts[child * counters + i] = current.counts[parent * counters + i];
      const counter = supply.counterOf[kind];
      if (counter < 0 || --next.counts[child * counters + counter] === 0) {
        for (let i = 2 * kind; i < 2 * kind + 2; i++) {
          next.liveWays[child * words + (supply.waysOf[i] >> 5)] &= ~(1 << supply.waysOf[i]);
        }
      }
      if (this.task.keepsRoom && !this.hasRoomForLongest(child)) continue;
      next.waste[child] = waste;
      next.earned[child] = current.earned[parent] + prices[way];
      next.pieceHashes[child] = pieceHash;
      next.steps[child] = this.trailLength;
      this.trail[this.trailLength++] = current.steps[parent];
      this.trail[this.trailLength++] = way;
      this.trail[this.trailLength++] = x;
      this.trail[this.trailLength++] = y;
      this.longestLine = Math.max(this.longestLine, skylineLength(lines[start]));
      next.lineStarts[++next.size] = start + skylineLength(lines[start]);
    }
  }

  private hasRoomForLongest(layout: number): boolean {
    const { lines, lineStarts, liveWays } = this.next;
    const { supply, ceiling } = this.task;
    const { widths, heights, waysOf } = supply;
    const start = lineStarts[layout];
    for (let kind = 0, watched = 0; kind < supply.kindIds.length && watched < WATCHED_KINDS; kind++) {
      const one = waysOf[2 * kind];
      const other = waysOf[2 * kind + 1];
      if ((liveWays[layout * this.words + (one >> 5)] & (1 << one)) === 0) continue;
      watched++;
      if (hasRoom(lines, start, widths[other], ceiling - heights[other])) continue;
      if (!hasRoom(lines, start, widths[one], ceiling - heights[one])) return false;
    }
    return true;
  }
}

/** Ignores the order of the segments, so that mirror images count as twins. */
function shapeHash(line: Int32Array, start: number): number {
  let hash = 0;
  for (let segment = start + 1, end = start + 2 * line[start]; segment < end; segment += 2) {
    hash = (hash + mix(Math.imul(line[segment + 2] - line[segment], 0x9e3779b1) + line[segment + 1])) | 0;
  }
  return hash;
}
