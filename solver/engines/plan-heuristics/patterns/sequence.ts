// Sequential value correction (Mukhacheva and Zalgaller 1993): fill one sheet after another with the dearest
// pieces, then raise the prices of the pieces that lay on wasteful inStock, so that the next pass takes them earlier.

import { fitsOn } from '../../../instance/plan/instance.ts';
import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import { power } from '../../shared/power.ts';
import { takeRepeats } from '../batches.ts';
import type { Context, Turns } from '../context.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { shelfPlan } from '../shelves.ts';
import { StripFiller, type Supply } from '../strips/strip-filler.ts';
import { Polisher } from './polisher.ts';
import { fillBySkyline, suitsSkyline } from './skyline-filler.ts';

/** Large pieces are dearer for their area: they waste when left to the end, the more so the fewer go on a sheet. */
const SIZE_PREMIUM = 0.5;
/** How far a pass moves a price to what the piece's sheet suggests. */
const CORRECTION = 0.3;
/** How much dearer a kind gets that was left out. */
const URGENCY = 0.05;
/** At an effort of 1: how many kinds a sheet chooses from, strips it tries, and work goes into polishing it. */
const WINDOW = 90;
const BREADTH = 5;
const POLISH_WORK = 5000;
/** With less work left for each kind, a pass puts the rest on shelves rather than be lost. */
const SHELVING_WORK = 200;
/** How many entries of stock are tried for each sheet. */
const STOCK_TRIED = 3;

export class Sequence {
  private readonly context: Context;
  private readonly filler: StripFiller;
  private readonly polisher: Polisher;
  /** What each kind would cost if it wasted nothing. */
  private readonly fairPrices: Float64Array;
  private readonly prices: Float64Array;
  /** For each entry of stock, the share of its area that its last sheet's prices came to. */
  private readonly yields: Float64Array;

  constructor(context: Context) {
    const { ways, meanArea, instance } = context;
    this.context = context;
    this.filler = new StripFiller(context);
    this.polisher = new Polisher(context);
    this.fairPrices = ways.areas.map(
      (area) => area * power(area / meanArea, SIZE_PREMIUM / Math.max(3, context.piecesPerSheet)),
    );
    this.prices = this.fairPrices.slice();
    this.yields = new Float64Array(instance.stock.length);
  }

  /** A plan on so many sheets of each entry of stock, which it counts down. It leaves out what they cannot take. */
  *pass(inStock: number[], effort: number, workLeft = (): number => Infinity): Turns<Batch[]> {
    const { context, prices } = this;
    const { kinds, stock } = context.instance;
    const left = Int32Array.from(kinds, ({ count }) => count);
    const corrected = prices.slice();
    const batches: Batch[] = [];
    let waiting = [...kinds.keys()];
    let open = [...stock.keys()].filter((entry) => inStock[entry] > 0);
    this.yields.fill(2);
    while (waiting.length > 0 && open.length > 0) {
      if (workLeft() < SHELVING_WORK * waiting.length) return [...batches, ...this.shelve(left, inStock)];
      const supply = { kinds: this.window(waiting, WINDOW * Math.sqrt(effort)), prices, left };
      let best: Sheet | undefined;
      for (const entry of this.likeliest(open)) {
        const sheet = this.fill(entry, supply, waiting, effort);
        yield;
        if (!sheet) open = open.filter((other) => other !== entry);
        else if (!best || this.isBetterBuy(sheet, best)) best = sheet;
      }
      if (!best) continue;
      const batch = best.batch(0);
      batch.repeats = takeRepeats(batch.places, left, inStock[batch.stock]);
      batches.push(batch);
      inStock[batch.stock] -= batch.repeats;
      open = open.filter((entry) => inStock[entry] > 0);
      waiting = waiting.filter((kind) => left[kind] > 0);
      context.work += 1500 + 2 * waiting.length + 40 * open.length;
      // The last sheet is as empty as the job happens to leave it.
      if (waiting.length > 0) this.correct(corrected, batch, (best.width * best.height) / best.area);
    }
    for (const kind of waiting) corrected[kind] *= 1 + (URGENCY * left[kind]) / kinds[kind].count;
    prices.set(corrected);
    return batches;
  }

  private shelve(left: Int32Array, inStock: number[]): Batch[] {
    const { instance } = this.context;
    this.context.work += (SHELVING_WORK / 2) * left.length;
    return shelfPlan({
      ...instance,
      kinds: instance.kinds.map((kind, index) => ({ ...kind, count: left[index] })),
      stock: instance.stock.map((entry, index) => ({ ...entry, quantity: inStock[index] })),
    });
  }

  /** Kinds spread evenly over the sizes. */
  private window(waiting: number[], size: number): number[] {
    if (waiting.length <= size) return waiting;
    const stride = waiting.length / Math.floor(size);
    return Array.from(
      { length: size },
      (_, i) => waiting[Math.floor((i + this.context.random.fraction()) * stride)],
    ).filter((kind, i, all) => kind !== all[i - 1]);
  }

  private likeliest(open: number[]): number[] {
    if (open.length <= STOCK_TRIED) return open;
    const { instance, random } = this.context;
    const rateOf = (entry: number): number => {
      const { cost, width, height } = instance.stock[entry];
      return cost / Math.max(1, this.yields[entry] * width * height);
    };
    const ranked = open.toSorted((a, b) => rateOf(a) - rateOf(b));
    return [...ranked.slice(0, STOCK_TRIED - 1), ranked[random.between(STOCK_TRIED - 1, open.length - 1)]];
  }

  /** Undefined if no waiting piece fits the stock. */
  private fill(entry: number, supply: Supply, waiting: number[], effort: number): Sheet | undefined {
    const { kinds, stock } = this.context.instance;
    const fits = (kind: number): boolean => fitsOn(kinds[kind], stock[entry]);
    const offered = supply.kinds.some(fits)
      ? supply
      : { ...supply, kinds: waiting.filter(fits).slice(0, WINDOW) };
    if (offered.kinds.length === 0) return undefined;
    const sheets: Sheet[] = this.filler.firstLevels().map((level) => {
      this.filler.prepare(entry, level, offered, Math.ceil(BREADTH * Math.sqrt(effort)));
      return this.filler.fill(false);
    });
    if (suitsSkyline(this.context, effort)) sheets.push(fillBySkyline(this.context, entry, offered, effort));
    const dearest = sheets.reduce((a, b) => (b.worth(this.prices) > a.worth(this.prices) ? b : a));
    const sheet = this.polisher.polish(dearest, offered, POLISH_WORK * effort);
    this.yields[entry] = sheet.worth(this.prices) / (sheet.width * sheet.height);
    return sheet;
  }

  private isBetterBuy(sheet: Sheet, other: Sheet): boolean {
    const { stock } = this.context.instance;
    const [worth, otherWorth] = [sheet.worth(this.prices), other.worth(this.prices)];
    const lead = worth * stock[other.stock].cost - otherWorth * stock[sheet.stock].cost;
    return (lead || worth * stock[other.stock].area - otherWorth * stock[sheet.stock].area) > 0;
  }

  private correct(prices: Float64Array, { places, repeats }: Batch, markup: number): void {
    const { kinds } = this.context.instance;
    for (let at = 0; at < places.length; at += PLACE) {
      const kind = places[at];
      const share = (CORRECTION * repeats) / kinds[kind].count;
      prices[kind] += share * (this.fairPrices[kind] * markup - this.prices[kind]);
    }
  }
}
