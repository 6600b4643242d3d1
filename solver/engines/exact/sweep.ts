import { type Kind, pieceArea, pieceCount, waysRound } from '../../instance/instance.ts';
import { type Boxes, MAX_SLICES } from './boxes.ts';
import { DeadEnds } from './dead-ends.ts';
import { Stacker } from './stacker.ts';
import { Lineup, MAX_PIECES, type Trial } from './trial.ts';

const MAX_WAYS = 2 * MAX_PIECES;
const NOWHERE = 2 ** 31 - 1;
const WORK_BATCH = 4096;
const WANTED_BRANCHES = 2000;
/** Dead ends are remembered with this many pieces for each kind, and where this many are left. */
const REPEATING = 2;
const WORTH_REMEMBERING = 8;
/** Keeps a comparison on the safe side where doubles may have rounded. */
const ROUNDING = 1e-14;

/**
 * Gives pieces their x from left to right, keeping only each column's load within the box, and then asks
 * for y (after Clautiaux, Carlier and Moukrim 2007). With every piece pushed left, a piece starts at 0 or
 * where another ends, so the cost does not grow with the sizes' precision. One tree serves a whole band:
 * each node knows the least height that is still possible.
 *
 *   +-----+---+ . . .      A step is an x at which pieces may start.
 *   |  A  | C |            Its active pieces are those that cross it.
 *   +-----+-+-+ . . .
 *   |   B   |
 *   0     step
 */
export class Sweep {
  readonly lineup = new Lineup();
  readonly stacker: Stacker;
  private readonly trial: Trial;

  // A way is a kind in one of its orientations. They are numbered by rising height.
  private readonly wayKind = new Int32Array(MAX_WAYS);
  private readonly wayWidth = new Int32Array(MAX_WAYS);
  private readonly wayHeight = new Int32Array(MAX_WAYS);
  private readonly supply = new Int32Array(MAX_PIECES);
  private readonly kindSeenAt = new Int32Array(MAX_PIECES);

  // By slice. Slack is the area that the slice's box can waste.
  private readonly sliceWidth = new Int32Array(MAX_SLICES);
  private readonly slack = new Float64Array(MAX_SLICES + 1);
  private readonly mostSlackFrom = new Float64Array(MAX_SLICES + 1);

  // By step. The ways and active pieces of a step take one row.
  private readonly stepX = new Int32Array(MAX_PIECES + 2);
  private readonly stepArea = new Float64Array(MAX_PIECES + 2);
  private readonly stepRoom = new Int32Array(MAX_PIECES + 2);
  private readonly stepWays = new Int32Array(MAX_PIECES + 2);
  private readonly ways = new Int32Array((MAX_PIECES + 2) * MAX_WAYS);
  private readonly activeEnd = new Int32Array((MAX_PIECES + 2) * MAX_WAYS);
  private readonly activeHeight = new Int32Array((MAX_PIECES + 2) * MAX_WAYS);

  private ceilingAt: (width: number) => number = () => 0;
  private readonly deadEnds = new DeadEnds(this.supply, this.activeEnd, this.activeHeight);
  private remembers = false;
  private lineups = 0;
  private row = 0;
  private sliceCount = 0;
  private low = 0;
  private high = 0;
  private shift = 0;
  private halfArea = 0.5;
  private total = 0;
  private placed = 0;
  private divideAt = 0;
  private work = 0;

  constructor(trial: Trial) {
    this.trial = trial;
    this.stacker = new Stacker(this.lineup, trial);
  }

  /** Whether the pieces fit one of the boxes, under the ceiling for their width. If so, the lineup and the stacker hold the layout. */
  fits(kinds: readonly Kind[], { slices, shift }: Boxes, ceilingAt: (width: number) => number): boolean {
    this.ceilingAt = ceilingAt;
    const area = pieceArea(kinds);
    this.halfArea = area / 2;
    this.total = this.lineup.count = pieceCount(kinds);
    this.placed = 0;
    this.shift = shift;
    this.sliceCount = slices.length;
    this.low = slices[0].low;
    this.high = slices[slices.length - 1].high;
    this.mostSlackFrom[slices.length] = -1;
    for (let i = slices.length - 1; i >= 0; i--) {
      const { width, high, isOpen } = slices[i];
      this.sliceWidth[i] = width;
      this.slack[i] = isOpen ? width * high * (1 + ROUNDING) - area : -1;
      this.mostSlackFrom[i] = Math.max(this.slack[i], this.mostSlackFrom[i + 1]);
    }
    this.listWays(kinds);
    this.remembers = this.total >= REPEATING * kinds.length && this.deadEnds.startOn(kinds);
    this.stepX[1] = 0;
    this.stepArea[1] = 0;
    return this.openStep(1, 0, this.low, 0);
  }

  private listWays(kinds: readonly Kind[]): void {
    const ways = kinds
      .flatMap((sides, kind) => waysRound(sides).map((size) => ({ ...size, kind })))
      .filter(({ height }) => height <= this.high)
      .sort((a, b) => a.height - b.height);
    for (const [way, { kind, width, height }] of ways.entries()) {
      this.wayKind[way] = kind;
      this.wayWidth[way] = width;
      this.wayHeight[way] = height;
      this.ways[way] = way;
    }
    for (const [kind, { count }] of kinds.entries()) this.supply[kind] = count;
    this.stepWays[0] = ways.length;
    this.row = Math.max(ways.length, this.total);
    this.divideAt = Math.ceil(Math.log(WANTED_BRANCHES) / Math.log(ways.length + 1));
  }

  /** Opens a step unless its state has failed before. */
  private openNewStep(step: number, load: number, height: number, active: number): boolean {
    const { deadEnds, lineups } = this;
    const x = this.stepX[step];
    const row = step * this.row;
    this.work += 4;
    if (deadEnds.select(x, row, row + active) && deadEnds.hasFailed(x, height)) return false;
    if (this.openStep(step, load, height, active)) return true;
    // A lineup that did not stack may have failed for its earlier pieces, which the state does not tell.
    if (this.lineups === lineups && deadEnds.select(x, row, row + active)) deadEnds.noteFailure(x, height);
    return false;
  }

  /** `load` is the height of the `active` pieces, and no box lower than `height` is left. */
  private openStep(step: number, load: number, height: number, active: number): boolean {
    const { ways, wayKind, wayWidth, supply, kindSeenAt, activeEnd } = this;
    const slice = (height - this.low) >> this.shift;
    const x = this.stepX[step];
    const reach = this.sliceWidth[slice] - x;
    const row = step * this.row;
    let wayCount = 0;
    let fitting = 0;
    const firstWay = row - this.row;
    const lastWay = firstWay + this.stepWays[step - 1];
    for (let i = firstWay; i < lastWay; i++) kindSeenAt[wayKind[ways[i]]] = 0;
    for (let i = firstWay; i < lastWay; i++) {
      const way = ways[i];
      const kind = wayKind[way];
      if (supply[kind] === 0 || wayWidth[way] > reach) continue;
      ways[row + wayCount++] = way;
      if (kindSeenAt[kind] === 0) fitting += supply[kind];
      kindSeenAt[kind] = 1;
    }
    // Every piece that is left starts here or further right.
    if (this.placed + fitting < this.total) return false;
    this.stepWays[step] = wayCount;

    // A higher box would have wasted more than its slack before this step.
    const area = this.stepArea[step];
    const allowed = this.mostSlackFrom[slice] * (area <= this.halfArea ? 0.5 : 1);
    const room = x === 0 ? this.high : Math.min(this.high, (allowed + area) / x + 1e-3) | 0;
    this.stepRoom[step] = room;

    let nextX = NOWHERE;
    for (let i = row; i < row + active; i++) if (activeEnd[i] < nextX) nextX = activeEnd[i];
    if (this.startPieces(step, load, height, active, nextX, wayCount)) return true;
    return active > 0 && this.closeStep(step, load, height, active, nextX);
  }

  /** Starts one more piece at this step, among its first `wayCount` ways, so that each set is met once. */
  private startPieces(
    step: number,
    load: number,
    height: number,
    active: number,
    nextX: number,
    wayCount: number,
  ): boolean {
    const { ways, wayKind, wayWidth, wayHeight, supply, lineup } = this;
    const x = this.stepX[step];
    const room = this.stepRoom[step];
    const row = step * this.row;
    const lowest = wayHeight[ways[row]];
    const piece = this.placed;
    let fitting = 0;
    while (fitting < wayCount && wayHeight[ways[row + fitting]] <= room - load) fitting++;
    this.work += fitting + 1;
    for (let i = fitting - 1; i >= 0; i--) {
      const way = ways[row + i];
      const kind = wayKind[way];
      if (supply[kind] === 0) continue;
      const newLoad = load + wayHeight[way];
      const newHeight = Math.max(newLoad, height);
      const slice = (newHeight - this.low) >> this.shift;
      const end = x + wayWidth[way];
      if (end > this.sliceWidth[slice]) continue;
      const newNextX = Math.min(end, nextX);
      const waste = newHeight * newNextX - newLoad * (newNextX - x) - this.stepArea[step];
      const mayClose = waste <= this.mostSlackFrom[slice];
      const mayGrow = lowest <= room - newLoad;
      if (!mayClose && !mayGrow) continue;
      if (piece + 1 === this.divideAt && !this.trial.claimsBranch()) continue;

      lineup.kind[piece] = kind;
      lineup.x[piece] = x;
      lineup.width[piece] = wayWidth[way];
      lineup.height[piece] = wayHeight[way];
      if (piece + 1 === this.total) {
        if (this.stacks()) return true;
        continue;
      }
      this.activeEnd[row + active] = end;
      this.activeHeight[row + active] = wayHeight[way];
      supply[kind]--;
      this.placed++;
      if (mayClose && this.closeStep(step, newLoad, newHeight, active + 1, newNextX)) return true;
      if (mayGrow && this.startPieces(step, newLoad, newHeight, active + 1, newNextX, i + 1)) return true;
      this.placed--;
      supply[kind]++;
    }
    return false;
  }

  /** Gives up the rest of the columns before `nextX` as waste. */
  private closeStep(step: number, load: number, least: number, active: number, nextX: number): boolean {
    if (this.work > WORK_BATCH) {
      this.trial.spend(this.work);
      this.work = 0;
    }
    const { activeEnd, activeHeight, halfArea } = this;
    const x = this.stepX[step];
    const before = this.stepArea[step];
    const area = before + load * (nextX - x);

    // In a layout or in its mirror image, half of the pieces' area lies in the left half of the box, and
    // pushing pieces left keeps it there. Up to that x, at most half of the slack is wasted.
    let earlyX = 0;
    let earlyArea = 0;
    if (before < halfArea) {
      earlyX = area <= halfArea ? nextX : (x + (halfArea - before) / load) * (1 - ROUNDING);
      earlyArea = Math.min(area, halfArea);
    }
    let height = least;
    let slice = (height - this.low) >> this.shift;
    for (;;) {
      const waste = Math.max(height * nextX - area, 2 * (height * earlyX - earlyArea));
      if (waste <= this.slack[slice]) break;
      if (waste > this.mostSlackFrom[slice]) return false;
      height = this.low + (++slice << this.shift);
    }

    const row = step * this.row;
    const nextRow = row + this.row;
    let nextActive = 0;
    let nextLoad = 0;
    for (let i = row; i < row + active; i++) {
      const end = activeEnd[i];
      if (end === nextX) continue;
      if (end > this.sliceWidth[slice]) return false;
      activeEnd[nextRow + nextActive] = end;
      activeHeight[nextRow + nextActive++] = activeHeight[i];
      nextLoad += activeHeight[i];
    }
    this.stepX[step + 1] = nextX;
    this.stepArea[step + 1] = area;
    this.work += 4;
    // Above the dividing depth, a failure may only mean that other threads have the branches.
    return this.remembers && this.placed >= this.divideAt && this.placed + WORTH_REMEMBERING <= this.total
      ? this.openNewStep(step + 1, nextLoad, height, nextActive)
      : this.openStep(step + 1, nextLoad, height, nextActive);
  }

  /** Tries the lineup in the highest open box that is wide enough for it. */
  private stacks(): boolean {
    const { lineup } = this;
    this.lineups++;
    let width = 0;
    for (let piece = 0; piece < this.total; piece++) {
      width = Math.max(width, lineup.x[piece] + lineup.width[piece]);
    }
    let slice = this.sliceCount - 1;
    while (slice >= 0 && (this.sliceWidth[slice] < width || this.slack[slice] < 0)) slice--;
    const ceiling = Math.min(this.ceilingAt(width), this.high, this.low + ((slice + 1) << this.shift) - 1);
    return slice >= 0 && this.stacker.stacks(this.total, ceiling);
  }
}
