import {
  type Instance,
  type Kind,
  pieceArea,
  piecesOf,
  type Size,
  turnsAsAWhole,
} from '../../instance/instance.ts';
import { cellsWithin, Sheets } from '../../instance/sheets.ts';
import { type Axis, extentOf, turnsOf } from './variables.ts';

export const contains = (outer: Size, inner: Size): boolean =>
  inner.width <= outer.width && inner.height <= outer.height;

/** The ways round in which a piece fits a block. */
export const turnsWithin = (piece: Kind, block: Size): number[] =>
  turnsOf(piece).filter(
    (turned) =>
      extentOf(piece, 'width', turned) <= block.width && extentOf(piece, 'height', turned) <= block.height,
  );

/** Pushed left and down, a packing's side is a sum of its pieces' sides. Shorter than `least` counts as that. */
function possibleSides(pieces: Kind[], axis: Axis, least: number, greatest: number): Int32Array {
  const sums = new Set([0]);
  for (const piece of pieces) {
    const extents = turnsOf(piece).map((turned) => extentOf(piece, axis, turned));
    for (const sum of [...sums])
      for (const extent of extents) if (sum + extent <= greatest) sums.add(sum + extent);
  }
  return Int32Array.from([least, ...[...sums].filter((sum) => sum > least)]).sort();
}

/** Lists the blocks that a program has to decide. */
export class Targets {
  /** No smaller block has a smaller sheet. */
  readonly least: Size;
  /** Whether a packing's mirror image in the diagonal is as good, so that x >= y loses nothing. */
  readonly isSymmetric: boolean;
  private readonly kinds: readonly Kind[];
  private readonly widths: Int32Array;
  private readonly heights: Int32Array;

  constructor(instance: Instance) {
    const { kinds, rules } = instance;
    const { maxBlockWidth, maxBlockHeight } = new Sheets(instance);
    const free = (ticks: number, greatest: number): number =>
      Math.max(1, Math.min(cellsWithin(ticks, rules), greatest));
    this.least = {
      width: free(rules.minWidth, maxBlockWidth),
      height: free(rules.minHeight, maxBlockHeight),
    };
    this.isSymmetric =
      turnsAsAWhole(kinds) && rules.minWidth === rules.minHeight && rules.maxWidth === rules.maxHeight;
    this.kinds = kinds;
    this.widths = possibleSides(piecesOf(kinds), 'width', this.least.width, maxBlockWidth);
    this.heights = possibleSides(piecesOf(kinds), 'height', this.least.height, maxBlockHeight);
  }

  /** The block as a target: one with the same sheet and no side below the least. */
  padded({ width, height }: Size): Size {
    return { width: Math.max(width, this.least.width), height: Math.max(height, this.least.height) };
  }

  /**
   * The outer corners of the staircase of wanted blocks, lowest first. Every wanted packing lies within one.
   * A block within a wanted block must be wanted too.
   */
  corners(isWanted: (block: Size) => boolean): Size[] {
    const { widths, kinds } = this;
    const corners: Size[] = [];
    let widest = widths.length - 1;
    for (const height of this.heights) {
      while (widest >= 0 && !isWanted({ width: widths[widest], height })) widest--;
      if (widest < 0 || (this.isSymmetric && widths[widest] < height)) break;
      if (corners.at(-1)?.width === widths[widest]) corners.pop();
      corners.push({ width: widths[widest], height });
    }
    const area = pieceArea(kinds);
    return corners.filter(
      (corner) =>
        corner.width * corner.height >= area && kinds.every((kind) => turnsWithin(kind, corner).length > 0),
    );
  }
}
