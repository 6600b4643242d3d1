import { type Kind, leastHeight, pieceArea, piecesOf, type Size } from '../../instance/instance.ts';
import { CellColumns, type Columns, RunColumns } from './columns.ts';
import { Demand } from './demand.ts';
import { Stacker } from './stacker.ts';
import { Lineup, type Trial } from './trial.ts';
import { needlessWallGap } from './wall-gaps.ts';

export const MAX_INTERVAL_PIECES = 64;

/** A piece's first interval is at most this share of its width. */
const FIRST_SPAN = 0.7;
/** An interval is halved before the next piece is placed if it has this many times that piece's area. */
const LOOSE_RATIO = 1.5;
const DIVIDE_AT = 4;
const NODE_WORK = 16;
const WORK_BATCH = 4096;

// What a branch returns. Between these, so many of the largest pieces' cores did not stack.
const GAVE_UP = -2;
const FOUND = -1;
const UNEXPLAINED = MAX_INTERVAL_PIECES + 1;

export interface IntervalTask {
  kinds: readonly Kind[];
  box: Size;
  /** It gives up after this many lineups that do not stack. */
  patience: number;
  /** Whether its branches are divided among threads. */
  isShared: boolean;
}

/**
 * Gives the largest pieces an interval of x first, and narrows the intervals later (Simonis and O'Sullivan
 * 2008; Huang and Korf 2013). Wherever a piece lies in its interval, it covers the columns of its core:
 *
 *   least       most
 *   |-----------[==core==]                The smallest pieces are rarely reached,
 *               [==core==]-----------|    so they cost little.
 */
export class Intervals {
  /** The cores. Once every interval is one x, they are the pieces. */
  readonly lineup = new Lineup();
  readonly stacker: Stacker;
  private readonly trial: Trial;
  private readonly least = new Int32Array(MAX_INTERVAL_PIECES);
  private readonly most = this.lineup.x;
  private readonly pieceWidth = new Int32Array(MAX_INTERVAL_PIECES);
  /** By piece, twice: as given, and turned. */
  private readonly wallGap = new Int32Array(2 * MAX_INTERVAL_PIECES);
  private readonly cells = new CellColumns();
  private readonly runs = new RunColumns(2 * MAX_INTERVAL_PIECES + 1);
  /** The room that no core takes. */
  private columns: Columns = this.cells;
  private readonly demand = new Demand();
  /** Pieces, each with the interval that it had before it was narrowed. */
  private readonly trail: number[] = [];
  private trailLength = 0;
  private kinds: readonly Kind[] = [];
  private pieces: Kind[] = [];
  private width = 0;
  private height = 0;
  private slack = 0;
  private patience = 0;
  private divideAt = 0;
  private work = 0;

  constructor(trial: Trial) {
    this.trial = trial;
    this.stacker = new Stacker(this.lineup, trial);
  }

  /** Whether the pieces fit the box; undefined if it gave up. If they do, the lineup and the stacker hold the layout. */
  fits({ kinds, box: { width, height }, patience, isShared }: IntervalTask): boolean | undefined {
    if (kinds.some((kind) => leastHeight(kind) > height)) return false;
    if (kinds !== this.kinds) this.listPieces(kinds);
    this.width = width;
    this.height = height;
    this.slack = width * height * (1 + 1e-14) - pieceArea(kinds);
    this.patience = patience;
    this.divideAt = isShared ? DIVIDE_AT : -1;
    this.trailLength = 0;
    this.demand.reset(kinds);
    const isCoarse = width <= CellColumns.MAX_WIDTH && height <= CellColumns.MAX_HEIGHT;
    this.columns = isCoarse && this.demand.shift === 0 ? this.cells : this.runs;
    this.columns.reset(width, height);
    this.work += 10 * NODE_WORK;
    const result = this.search(0, 0);
    return result === GAVE_UP ? undefined : result === FOUND;
  }

  private listPieces(kinds: readonly Kind[]): void {
    this.kinds = kinds;
    this.pieces = piecesOf(kinds);
    this.lineup.count = this.pieces.length;
    for (const [piece, kind] of this.pieces.entries()) {
      this.lineup.kind[piece] = kinds.indexOf(kind);
      this.wallGap[2 * piece] = needlessWallGap(kind, kinds);
      if (kind.canTurn)
        this.wallGap[2 * piece + 1] = needlessWallGap({ width: kind.height, height: kind.width }, kinds);
    }
  }

  private search(placed: number, depth: number): number {
    if (depth === this.divideAt && !this.trial.claimsBranch()) return UNEXPLAINED;
    this.work += NODE_WORK;
    if (this.work > WORK_BATCH) {
      this.trial.spend(this.work);
      this.work = 0;
    }
    const mark = this.trailLength;
    const isOpen = this.propagate(placed) && this.demand.wasteIn(this.columns) <= this.slack;
    const result = isOpen ? this.branch(placed, depth) : UNEXPLAINED;
    if (result < 0) return result;
    this.undo(mark);
    // Skipping branches above this depth would put the threads out of step.
    return depth <= this.divideAt ? UNEXPLAINED : result;
  }

  private branch(placed: number, depth: number): number {
    const { least, most, pieces } = this;
    const { height } = this.lineup;
    let loosest = -1;
    let looseArea = 0;
    for (let piece = 0; piece < placed; piece++) {
      const area = (most[piece] - least[piece]) * height[piece];
      if (area <= looseArea) continue;
      loosest = piece;
      looseArea = area;
    }
    if (placed < pieces.length && looseArea <= LOOSE_RATIO * pieces[placed].width * pieces[placed].height) {
      return this.placeNext(placed, depth);
    }
    if (loosest < 0) return this.stack();
    const from = least[loosest];
    const to = most[loosest];
    const middle = (from + to) >> 1;
    const result = this.searchWithin(loosest, from, middle, placed, depth);
    return result < UNEXPLAINED ? result : this.searchWithin(loosest, middle + 1, to, placed, depth);
  }

  private searchWithin(piece: number, from: number, to: number, placed: number, depth: number): number {
    const mark = this.trailLength;
    this.narrow(piece, from, to);
    const result = this.search(placed, depth + 1);
    if (result < 0) return result;
    this.undo(mark);
    return this.explain(result, placed);
  }

  /** Cores only grow, so if the first `count` do not stack as they are here, no branch from here can. */
  private explain(count: number, placed: number): number {
    return count <= placed && !this.stacks(count) ? count : UNEXPLAINED;
  }

  private stacks(count: number): boolean {
    const { least, most, pieceWidth } = this;
    for (let piece = 0; piece < count; piece++) {
      this.lineup.width[piece] = least[piece] + pieceWidth[piece] - most[piece];
    }
    return this.stacker.stacks(count, this.height);
  }

  /** A layout's largest pieces are a layout too, so the fewest that do not stack explain a failure. */
  private stack(): number {
    let count = 1;
    while (count <= this.pieces.length && this.stacks(count)) count++;
    if (count > this.pieces.length) return FOUND;
    return this.patience-- > 0 ? count : GAVE_UP;
  }

  private placeNext(piece: number, depth: number): number {
    const { pieceWidth, pieces, demand } = this;
    const kind = pieces[piece];
    const area = kind.width * kind.height;
    // Copies can swap places, so they go in order: those as given first, and from left to right.
    const isCopy = piece > 0 && pieces[piece - 1] === kind;
    const firstWay = isCopy && pieceWidth[piece - 1] !== kind.width ? 1 : 0;
    let result = UNEXPLAINED;
    demand.add(leastHeight(kind), -area);
    for (let way = firstWay; way <= (kind.canTurn ? 1 : 0) && result === UNEXPLAINED; way++) {
      const height = way ? kind.width : kind.height;
      pieceWidth[piece] = way ? kind.height : kind.width;
      this.lineup.height[piece] = height;
      demand.add(height, area);
      const leftmost = isCopy && way === firstWay ? this.least[piece - 1] : 0;
      result = this.placeFrom(piece, leftmost, this.wallGap[2 * piece + way], depth);
      demand.add(height, -area);
    }
    demand.add(leastHeight(kind), area);
    return result;
  }

  private placeFrom(piece: number, leftmost: number, wallGap: number, depth: number): number {
    const width = this.pieceWidth[piece];
    const height = this.lineup.height[piece];
    const atRightWall = this.width - width;
    // In a layout or in its mirror image, the first piece is in the left half.
    const rightmost = piece === 0 ? atRightWall >> 1 : atRightWall;
    const span = Math.ceil(width * FIRST_SPAN);
    let result = UNEXPLAINED;
    for (
      let start = this.columns.firstHigh(leftmost, height);
      start <= rightmost && result === UNEXPLAINED;
    ) {
      const end = this.columns.firstLow(start, this.width, height);
      const last = Math.min(rightmost, end - width);
      if (start === 0 && last >= 0) result = this.place(piece, 0, 0, depth);
      if (last === atRightWall && last > 0 && last >= start && result === UNEXPLAINED) {
        result = this.place(piece, last, last, depth);
      }
      let from = Math.max(start, wallGap + 1);
      const to = Math.min(last, atRightWall - wallGap - 1);
      for (let parts = Math.ceil((to - from + 1) / span); parts > 0 && result === UNEXPLAINED; parts--) {
        const next = from + (((to - from + 1) / parts) | 0);
        result = this.place(piece, from, next - 1, depth);
        from = next;
      }
      start = this.columns.firstHigh(end, height);
    }
    return result;
  }

  private place(piece: number, from: number, to: number, depth: number): number {
    const coreEnd = from + this.pieceWidth[piece];
    const height = this.lineup.height[piece];
    this.least[piece] = from;
    this.most[piece] = to;
    this.take(to, coreEnd, height);
    const result = this.search(piece + 1, depth + 1);
    if (result < 0) return result;
    this.take(to, coreEnd, -height);
    return this.explain(result, piece);
  }

  /** A piece cannot cover a column that has less room than its height. */
  private propagate(placed: number): boolean {
    const { columns, least, most, pieceWidth } = this;
    const { height } = this.lineup;
    for (let piece = 0, unchanged = 0; unchanged < placed; unchanged++) {
      const from = least[piece];
      const to = most[piece];
      if (from < to) {
        const width = pieceWidth[piece];
        const newFrom = columns.afterLastLow(from, to, height[piece]);
        const newTo = columns.firstLow(from + width, to + width, height[piece]) - width;
        if (newFrom > newTo) return false;
        if (newFrom > from || newTo < to) {
          this.narrow(piece, newFrom, newTo);
          unchanged = 0;
        }
      }
      if (++piece === placed) piece = 0;
    }
    return true;
  }

  private narrow(piece: number, from: number, to: number): void {
    const { least, most, trail } = this;
    const width = this.pieceWidth[piece];
    const height = this.lineup.height[piece];
    trail[this.trailLength++] = piece;
    trail[this.trailLength++] = least[piece];
    trail[this.trailLength++] = most[piece];
    this.take(to, most[piece], height);
    this.take(least[piece] + width, from + width, height);
    least[piece] = from;
    most[piece] = to;
  }

  private undo(mark: number): void {
    const { least, most, trail } = this;
    while (this.trailLength > mark) {
      const to = trail[--this.trailLength];
      const from = trail[--this.trailLength];
      const piece = trail[--this.trailLength];
      const width = this.pieceWidth[piece];
      const height = this.lineup.height[piece];
      this.take(most[piece], to, -height);
      this.take(from + width, least[piece] + width, -height);
      least[piece] = from;
      most[piece] = to;
    }
  }

  /** Adds columns to the core of a piece of this height, or with the height negated takes them out. */
  private take(from: number, end: number, height: number): void {
    this.columns.take(from, end, height);
    this.demand.add(Math.abs(height), -height * (end - from));
  }
}
