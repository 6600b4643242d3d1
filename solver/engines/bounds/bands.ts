import {
  type Instance,
  type Kind,
  leastBlock,
  pieceArea,
  transposeInstance,
  transposeKinds,
  turnsAsAWhole,
} from '../../instance/instance.ts';
import { Sheets } from '../../instance/sheets.ts';

/** An instance, or its transpose. A view answers for the boxes that are no higher than wide. */
export interface View {
  isTransposed: boolean;
  kinds: readonly Kind[];
  sheets: Sheets;
  pieceArea: number;
  /** No block is narrower, or lower. */
  leastWidth: number;
  leastHeight: number;
}

/** The boxes of a view whose height is from `low` to `high`. */
export interface Band {
  view: View;
  low: number;
  high: number;
}

const BAND_RATIO = 1.125;

function viewOf(original: Instance, isTransposed: boolean): View {
  const instance = isTransposed ? transposeInstance(original) : original;
  const { kinds } = instance;
  const least = leastBlock(kinds);
  return {
    isTransposed,
    kinds,
    sheets: new Sheets(instance),
    pieceArea: pieceArea(kinds),
    leastWidth: least.width,
    leastHeight: least.height,
  };
}

function isOwnTranspose(kinds: readonly Kind[]): boolean {
  if (turnsAsAWhole(kinds)) return true;
  const nameOf = ({ width, height, count }: Kind): string => `${width} ${height} ${count}`;
  const locked = kinds.filter((kind) => !kind.canTurn);
  const names = new Set(locked.map(nameOf));
  return names.size === locked.length && transposeKinds(locked).every((kind) => names.has(nameOf(kind)));
}

export const bothViews = (instance: Instance): View[] => [viewOf(instance, false), viewOf(instance, true)];

/** The views that are needed to find the least area. */
export function viewsOf(instance: Instance): View[] {
  const { kinds, rules } = instance;
  // Such pieces fit a box either way round, and the long side is never worse off along the longer limit.
  const isOneEnough = rules.minWidth === rules.minHeight && isOwnTranspose(kinds);
  return isOneEnough ? [viewOf(instance, rules.maxHeight > rules.maxWidth)] : bothViews(instance);
}

/** Divides all boxes into bands, by their short side. */
export function bandsOf(instance: Instance): Band[] {
  const bands: Band[] = [];
  for (const view of viewsOf(instance)) {
    const highest = Math.min(view.sheets.maxBlockWidth, view.sheets.maxBlockHeight);
    for (let low = view.leastHeight; low <= highest; ) {
      const high = Math.min(highest, Math.floor(low * BAND_RATIO));
      bands.push({ view, low, high });
      low = high + 1;
    }
  }
  return bands;
}

/** No narrower box of the band holds the pieces: it needs their area and the widest one. */
export const narrowestIn = ({ view, low, high }: Band): number =>
  Math.max(low, view.leastWidth, Math.ceil(view.pieceArea / high));

/**
 * The least sheet area among the band's boxes of this width; Infinity if there is none to answer for. A box
 * whose sheet also holds a box above the band is left to the band above. Never falls as the width grows.
 */
export function leastAreaIn({ view: { sheets }, low, high }: Band, width: number): number {
  if (width > sheets.maxBlockWidth) return Infinity;
  const area = sheets.area(width, low);
  return high < sheets.maxBlockHeight && sheets.area(width, high + 1) === area ? Infinity : area;
}
