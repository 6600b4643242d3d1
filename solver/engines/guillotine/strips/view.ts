import { type Instance, type SheetRules, type Size, transposeInstance } from '../../../instance/instance.ts';
import {
  type Packing,
  type Placed,
  packingFrom,
  placedIn,
  transposePacking,
} from '../../../instance/packing.ts';
import type { Random } from '../../shared/random.ts';
import { roomAround } from '../../shared/room.ts';
import { drawNear, Strips } from '../../shared/strips.ts';
import { type Row, rowsOf } from './rows.ts';

/** An instance or its transpose, so that the first cuts can always run across a strip's width. */
export class View extends Strips {
  /** The copies of each kind. */
  readonly everyPiece: ReadonlyMap<number, number>;
  private readonly isTransposed: boolean;
  private readonly rules: SheetRules;

  constructor(original: Instance, isTransposed: boolean) {
    const instance = isTransposed ? transposeInstance(original) : original;
    super(instance);
    this.rules = instance.rules;
    this.everyPiece = new Map(instance.kinds.map(({ count }, kind) => [kind, count]));
    this.isTransposed = isTransposed;
  }

  /** Rows run across the width, so wide strips are worth a try as well. */
  override drawWidth(random: Random, known: number | undefined): number {
    const choice = random.fraction();
    if (known && choice < 0.1) return drawNear(known, random);
    if (choice > 0.9 && this.limits.length)
      return drawNear(this.limits[random.below(this.limits.length)], random);
    const square = Math.max(this.narrowest, Math.sqrt(this.area));
    if (choice > 0.8) return this.rowNear(random.logBetween(this.narrowest, 3 * square), random);
    // Narrow strips waste least: their last row is short.
    const least = Math.max(this.narrowest, 1.5 * Math.sqrt(this.area / this.pieces.length));
    return this.rowNear(random.logBetween(least, 2.5 * least), random);
  }

  /** The largest strip on the sheet of one of the instance's blocks. */
  roomAround({ width, height }: Size): Size {
    const room = roomAround(
      this.isTransposed ? { width: height, height: width } : { width, height },
      this.sheets,
      this.rules,
    );
    return {
      width: Math.floor(Math.min(room.width, this.reach)),
      height: Math.floor(Math.min(room.height, this.reach)),
    };
  }

  /** The share of the pieces' area that reaches past the highest block allowed. */
  shareOver(rows: Row[]): number {
    let [room, over] = [this.sheets.maxBlockHeight, 0];
    for (const { height, placed } of rows) {
      for (const piece of placed) if (piece.y + piece.height > room) over += piece.width * piece.height;
      room -= height;
    }
    return over / this.area;
  }

  packingOf(rows: Row[]): Packing {
    const stacked: Placed[] = [];
    let floor = 0;
    for (const { height, placed } of rows.toSorted((a, b) => b.height - a.height)) {
      for (const piece of placed) stacked.push({ ...piece, y: floor + piece.y });
      floor += height;
    }
    const packing = packingFrom(stacked, this.kinds);
    return this.isTransposed ? transposePacking(packing) : packing;
  }

  stripOf(packing: Packing): { width: number; rows: Row[] } {
    const seen = this.isTransposed ? transposePacking(packing) : packing;
    return { width: seen.width, rows: rowsOf(placedIn(seen, this.kinds)) };
  }
}
