import { type Lineup, MAX_PIECES, type Trial } from './trial.ts';

const MAX_COLUMNS = 2 * MAX_PIECES;
const UNPLACED = -1;
const NOWHERE = 2 ** 31 - 1;

/**
 * Finds a y for each piece of a lineup, or proves that there is none. Columns lie between the pieces' sides.
 * In a layout with every piece pushed down, the lowest open spot is a piece's bottom edge, or is waste.
 */
export class Stacker {
  readonly y = new Int32Array(MAX_PIECES);
  private readonly sides = new Int32Array(MAX_COLUMNS);
  private readonly first = new Int32Array(MAX_PIECES);
  private readonly end = new Int32Array(MAX_PIECES);
  private readonly skyline = new Int32Array(MAX_COLUMNS);
  /** The height of the unplaced pieces in each column. */
  private readonly load = new Int32Array(MAX_COLUMNS);
  /** Columns and the levels that they had before they were given up as waste. */
  private readonly raised: number[] = [];
  private readonly lineup: Lineup;
  private readonly trial: Trial;
  private count = 0;
  private columns = 0;
  private ceiling = 0;

  constructor(lineup: Lineup, trial: Trial) {
    this.lineup = lineup;
    this.trial = trial;
  }

  /** Whether the first `count` pieces of the lineup stack no higher than `ceiling`. */
  stacks(count: number, ceiling: number): boolean {
    const { sides, first, end, load } = this;
    const { x, width, height } = this.lineup;
    this.count = count;
    this.ceiling = ceiling;
    this.columns = 0;
    this.raised.length = 0;
    // Two pieces share a column if and only if one of them covers the other's left side.
    for (let piece = 0; piece < count; piece++) this.addSide(x[piece]);
    this.skyline.fill(0, 0, this.columns);
    load.fill(0, 0, this.columns);
    for (let piece = 0; piece < count; piece++) {
      let column = 0;
      while (sides[column] < x[piece]) column++;
      first[piece] = column;
      for (; column < this.columns && sides[column] < x[piece] + width[piece]; column++) {
        load[column] += height[piece];
        if (load[column] > ceiling) return false;
      }
      end[piece] = column;
      this.y[piece] = UNPLACED;
    }
    return this.fill();
  }

  private addSide(x: number): void {
    const { sides } = this;
    let at = 0;
    while (at < this.columns && sides[at] < x) at++;
    if (at < this.columns && sides[at] === x) return;
    for (let i = this.columns++; i > at; i--) sides[i] = sides[i - 1];
    sides[at] = x;
  }

  private fill(): boolean {
    const { skyline, load, raised } = this;
    const mark = raised.length;
    for (;;) {
      this.trial.spend(this.count);
      const column = this.lowestColumn();
      if (column < 0 || this.fillSpot(column)) return true;
      const level = this.nextLevel(column);
      // The column must still hold its unplaced pieces.
      if (level > this.ceiling - load[column]) break;
      raised.push(column, skyline[column]);
      skyline[column] = level;
    }
    for (let i = raised.length; i > mark; i -= 2) skyline[raised[i - 2]] = raised[i - 1];
    raised.length = mark;
    return false;
  }

  /** Of the lowest columns that still have pieces to take, the fullest. */
  private lowestColumn(): number {
    const { skyline, load } = this;
    let lowest = -1;
    for (let column = 0; column < this.columns; column++) {
      if (load[column] === 0) continue;
      const rise = lowest < 0 ? -1 : skyline[column] - skyline[lowest];
      if (rise < 0 || (rise === 0 && load[column] > load[lowest])) lowest = column;
    }
    return lowest;
  }

  private fillSpot(column: number): boolean {
    const level = this.skyline[column];
    for (let piece = 0; piece < this.count; piece++) {
      if (!this.awaits(piece, column) || this.floorOf(piece) > level || this.hasUnplacedTwin(piece)) continue;
      const height = this.lineup.height[piece];
      this.y[piece] = level;
      this.shift(piece, height);
      if (this.fill()) return true;
      this.shift(piece, -height);
      this.y[piece] = UNPLACED;
    }
    return false;
  }

  /** The least y above the column's level at which one of its pieces can come to rest. */
  private nextLevel(column: number): number {
    const { first, end, y } = this;
    const level = this.skyline[column];
    let next = NOWHERE;
    for (let piece = 0; piece < this.count; piece++) {
      if (!this.awaits(piece, column)) continue;
      const floor = this.floorOf(piece);
      if (floor > level) next = Math.min(next, floor);
      else {
        // To lie higher, it must rest on a piece that is still to come and is not in this column.
        for (let other = 0; other < this.count; other++) {
          const isBeneath = y[other] === UNPLACED && first[other] < end[piece] && end[other] > first[piece];
          if (!isBeneath || this.awaits(other, column)) continue;
          next = Math.min(next, this.floorOf(other) + this.lineup.height[other]);
        }
      }
    }
    return next;
  }

  private awaits(piece: number, column: number): boolean {
    return this.y[piece] === UNPLACED && this.first[piece] <= column && column < this.end[piece];
  }

  private floorOf(piece: number): number {
    let floor = 0;
    for (let column = this.first[piece]; column < this.end[piece]; column++) {
      if (this.skyline[column] > floor) floor = this.skyline[column];
    }
    return floor;
  }

  /** Pieces of one height in the same columns can swap places, so they go in order. */
  private hasUnplacedTwin(piece: number): boolean {
    const { first, end, y } = this;
    const { height } = this.lineup;
    for (let other = 0; other < piece; other++) {
      const isAlike = first[other] === first[piece] && end[other] === end[piece];
      if (isAlike && y[other] === UNPLACED && height[other] === height[piece]) return true;
    }
    return false;
  }

  private shift(piece: number, height: number): void {
    for (let column = this.first[piece]; column < this.end[piece]; column++) {
      this.skyline[column] += height;
      this.load[column] -= height;
    }
  }
}
