import { fitsOn } from '../../../instance/plan/instance.ts';
import { Beam, BeamSupply, skylineOf } from '../../local-search/index.ts';
import type { Context } from '../context.ts';
import { FreeSheet } from '../sheets/free-sheet.ts';
import type { Supply } from '../strips/strip-filler.ts';

/** As for one sheet: the waste that a step in the skyline is taken to cause, and how much of it a mean piece earns. */
const SEGMENT_COST = 0.25;
const MOST_AREA_PRICE = 1.2;
/** How much of a piece's price above its area counts against waste. */
const PRICE_WEIGHT = 0.5;
const BREADTH = 4;
/** With fewer pieces on a sheet or less effort, strips and polishing do as well. With more, repacking gets slow. */
const PIECES = { least: 8, most: 60 };
const LEAST_EFFORT = 16;

const beam = new Beam();

export const suitsSkyline = ({ instance, piecesPerSheet }: Context, effort: number): boolean =>
  !instance.guillotine &&
  effort >= LEAST_EFFORT &&
  piecesPerSheet >= PIECES.least &&
  piecesPerSheet <= PIECES.most;

/** Fills one sheet for cuts of any shape, with the beam search that lays out a single sheet. */
export function fillBySkyline(
  context: Context,
  stock: number,
  { kinds, prices, left }: Supply,
  effort: number,
): FreeSheet {
  const { instance, ways, random } = context;
  const strip = instance.stock[stock];
  const counts = new Map(
    kinds.filter((kind) => fitsOn(instance.kinds[kind], strip)).map((kind) => [kind, left[kind]]),
  );
  const supply = new BeamSupply(instance.kinds, counts, strip);
  const pieces = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const levels = Math.min(pieces, Math.ceil(4 * context.piecesPerSheet));
  const segmentCost =
    (supply.meanArea * random.logBetween(0.5, 2) * SEGMENT_COST) / Math.sqrt(Math.min(pieces, 300));
  const rate = Math.min(...supply.kindIds.map((kind) => prices[kind] / ways.areas[kind]));
  const areaPrice = (segmentCost * MOST_AREA_PRICE * random.fraction()) / supply.meanArea;
  const steps = beam.run({
    supply,
    skyline: skylineOf({ isTransposed: false, strip, placed: [] }, levels),
    ceiling: strip.height,
    wasteBudget: Infinity,
    keepsRoom: false,
    segmentCost,
    prices: Float64Array.from(supply.kindOf, (own) => {
      const kind = supply.kindIds[own];
      return areaPrice * ways.areas[kind] + PRICE_WEIGHT * (prices[kind] / rate - ways.areas[kind]);
    }),
    fillsLowestGap: random.below(4) === 0,
    levels,
    breadthAt: () => Math.ceil(BREADTH * effort),
    isStopped: () => false,
  });
  context.work += beam.work;
  beam.work = 0;
  const sheet = new FreeSheet(ways).reset(stock, strip.width, strip.height);
  for (const { way, x, y } of steps)
    sheet.put(2 * supply.kindIds[supply.kindOf[way]] + supply.isTurned[way], x, y);
  return sheet;
}
