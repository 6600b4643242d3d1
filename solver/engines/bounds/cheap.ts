import { type Instance, type Kind, reachOf, transposeKinds } from '../../instance/instance.ts';
import { areaBound } from './area.ts';
import { type Band, bandsOf, leastAreaIn, narrowestIn, type View } from './bands.ts';
import { MAX_PRICED_KINDS, widthByPatterns } from './patterns.ts';
import { scalesWork, widthByScales } from './scales.ts';

/** About five milliseconds. */
const WORK = 3_000_000;
const MAX_SPLITS = 600;
/** A band is worth the costly bounds once its heights differ by less than this share. */
const NARROW_BAND = 0.002;
/** Far more than the rounding of any sum here. */
const ROUNDING = 1e-9;

interface Part extends Band {
  /** No narrower box of the band holds the pieces. */
  width: number;
  bound: number;
  isTightened: boolean;
}

/** A bound that takes no search, in square ticks: the least over all bands, of which the lowest is refined. */
export function cheapBound(instance: Instance): number {
  const floor = areaBound(instance);
  let work = WORK;
  const spend = (cost: number): boolean => {
    work -= cost;
    return work > 0;
  };
  const leastWidthAt = (kinds: readonly Kind[], height: number): number => {
    const byScales = spend(scalesWork(kinds)) ? widthByScales(kinds, height) : 0;
    const byPatterns =
      kinds.length <= MAX_PRICED_KINDS && work > 0 ? widthByPatterns(kinds, height, spend) : 0;
    return Math.ceil(Math.max(byScales, byPatterns) * (1 - ROUNDING));
  };
  const partOf = (band: Band, known: number, isTightened = false): Part => {
    const width = Math.max(known, narrowestIn(band));
    return { ...band, width, bound: Math.max(floor, leastAreaIn(band, width)), isTightened };
  };

  // A limit on the width asks for a least height.
  const leastHeights = new Map<View, number>();
  const isHighEnough = ({ view, high }: Band): boolean => {
    const { maxBlockWidth } = view.sheets;
    if (!leastHeights.has(view)) {
      const isLimited = maxBlockWidth < reachOf(view.kinds);
      leastHeights.set(view, isLimited ? leastWidthAt(transposeKinds(view.kinds), maxBlockWidth) : 0);
    }
    return high >= (leastHeights.get(view) ?? 0);
  };

  const parts = bandsOf(instance).map((band) => partOf(band, 0));
  for (let splits = 0; parts.length > 0; splits++) {
    const lowest = parts.reduce((least, part) => (part.bound <= least.bound ? part : least));
    const { view, low, high, width, bound, isTightened } = lowest;
    if (bound === Infinity || splits === MAX_SPLITS || (low === high && isTightened)) return bound;
    parts.splice(parts.indexOf(lowest), 1);
    if (!isHighEnough(lowest)) continue;
    if (high - low <= NARROW_BAND * low && !isTightened) {
      parts.push(partOf(lowest, Math.max(width, leastWidthAt(view.kinds, high)), true));
    } else {
      const middle = (low + high) >> 1;
      parts.push(partOf({ view, low, high: middle }, width), partOf({ view, low: middle + 1, high }, width));
    }
  }
  return Infinity;
}
