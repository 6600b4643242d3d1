import {
  type Instance,
  type Kind,
  leastBlock,
  pieceArea,
  piecesOf,
  reachOf,
  type Size,
} from '../../instance/instance.ts';
import { lastWhere, Sheets } from '../../instance/sheets.ts';
import { power } from './power.ts';
import type { Random } from './random.ts';

export const drawNear = (width: number, random: Random): number =>
  width * (1 + (random.below(3) - 1) * random.logBetween(3e-4, 0.1));

/** Chooses the blocks to aim at, for an instance or its transpose. */
export class Strips {
  readonly kinds: readonly Kind[];
  readonly sheets: Sheets;
  protected readonly pieces: Kind[];
  /** Of the pieces. */
  readonly area: number;
  /** The pieces end to end. */
  readonly reach: number;
  protected readonly narrowest: number;
  /** Widths at which a sheet limit begins to bind. */
  protected readonly limits: number[];
  private readonly longestFirst: Kind[];

  constructor(instance: Instance) {
    const { kinds, rules } = instance;
    this.kinds = kinds;
    this.sheets = new Sheets(instance);
    this.pieces = piecesOf(kinds);
    this.area = pieceArea(kinds);
    this.narrowest = leastBlock(kinds).width;
    this.reach = reachOf(kinds);
    this.limits = [
      this.sheets.maxBlockWidth,
      this.area / this.sheets.maxBlockHeight,
      Math.sqrt(this.area / rules.maxAspectRatio),
      Math.sqrt(this.area * rules.maxAspectRatio),
      (rules.minWidth - rules.border) / rules.cell,
      (this.area * rules.cell) / (rules.minHeight - rules.border),
    ].filter((width) => width >= this.narrowest && width < this.reach);
    this.longestFirst = kinds.toSorted((a, b) => longSide(b) - longSide(a));
  }

  /** The largest block of about this width whose sheet is smaller than `area`, if the pieces might fit it. */
  below(wanted: number, area: number): Size | undefined {
    const { sheets } = this;
    const least = Math.max(this.narrowest, Math.min(sheets.maxBlockWidth, Math.round(wanted)));
    const height = sheets.tallestBelow(least, area);
    if (height === 0) return undefined;
    const sheetArea = sheets.area(least, height);
    const isTight = sheets.area(least + 1, height) > sheetArea;
    const width = isTight
      ? least
      : lastWhere(sheets.maxBlockWidth, (wider) => sheets.area(wider, height) <= sheetArea);
    return width * height >= this.area && this.holdsEachPiece(width, height) ? { width, height } : undefined;
  }

  /** A width worth a try. `known` is one that has done well. */
  drawWidth(random: Random, known: number | undefined): number {
    const choice = random.fraction();
    if (known && choice < 0.1) return drawNear(known, random);
    if (choice > 0.93 && this.limits.length)
      return drawNear(this.limits[random.below(this.limits.length)], random);
    // Narrow strips waste least: their last row is short.
    const side = Math.sqrt(this.area / this.pieces.length);
    const least = Math.max(this.narrowest, 1.5 * side);
    const square = Math.sqrt(this.area);
    const greatest = choice < 0.7 ? Math.min(square, 2.5 * least) : square;
    return this.rowNear(
      choice > 0.85 ? random.logBetween(this.narrowest, square) : random.logBetween(least, greatest),
      random,
    );
  }

  /** The length of some pieces side by side, if a few of them make up the width. */
  protected rowNear(width: number, random: Random): number {
    let length = 0;
    for (let count = 0; count < 12; count++) {
      const piece = this.pieces[Math.floor(power(random.fraction(), 2) * this.pieces.length)];
      const side = piece.canTurn && random.below(2) ? piece.height : piece.width;
      if (length + side / 2 > width && length >= this.narrowest) return length;
      length += side;
    }
    return width;
  }

  private holdsEachPiece(width: number, height: number): boolean {
    for (const kind of this.longestFirst) {
      if (longSide(kind) <= Math.min(width, height)) break;
      const fitsTurned = kind.canTurn && kind.height <= width && kind.width <= height;
      if (!fitsTurned && (kind.width > width || kind.height > height)) return false;
    }
    return true;
  }
}

const longSide = (kind: Kind): number => Math.max(kind.width, kind.height);
