// Which entries of stock to use, when only some may be (Beasley 1985): drop the least used one at a time,
// then exchange one for another while that makes the linear program cheaper.

import { fitsOn } from '../../../instance/plan/instance.ts';
import type { Context, Turns } from '../context.ts';
import type { Master } from './master.ts';
import type { Pricing } from './pricing.ts';

const usable = ({ instance }: Context): number[] =>
  [...instance.stock.keys()].filter(
    (entry) =>
      instance.stock[entry].quantity > 0 &&
      instance.kinds.some((kind) => fitsOn(kind, instance.stock[entry])),
  );

/** The sheets of each entry that there are, if only these entries are used. */
export const quantitiesOf = ({ instance }: Context, entries: readonly number[]): number[] =>
  instance.stock.map(({ quantity }, entry) => (entries.includes(entry) ? quantity : 0));

/** A choice made without the program: each next entry takes the most of what those before it do not, cheaply. */
export function drawStock(context: Context, noise: number): number[] {
  const { instance, random, ways } = context;
  const entries = usable(context);
  if (entries.length <= instance.maxStockSizes) return entries;
  const chosen: number[] = [];
  let homeless = [...instance.kinds.keys()];
  let area = homeless.reduce((sum, kind) => sum + instance.kinds[kind].count * ways.areas[kind], 0);
  while (chosen.length < instance.maxStockSizes) {
    const merits = entries.map((entry) => {
      const { width, height, cost, quantity } = instance.stock[entry];
      const takes = homeless.filter((kind) => ways.fits(kind, width, height)).length;
      const holds = area > 0 ? Math.min(1, (quantity * width * height) / area) : 1;
      return {
        entry,
        takes,
        holds,
        rate: (cost / (width * height)) * (1 + noise * random.fraction()) - 1e-9 * width * height,
      };
    });
    context.work += entries.length * (20 + homeless.length);
    const [{ entry }] = merits.sort((a, b) => b.takes - a.takes || b.holds - a.holds || a.rate - b.rate);
    const { width, height, quantity } = instance.stock[entry];
    chosen.push(...entries.splice(entries.indexOf(entry), 1));
    homeless = homeless.filter((kind) => !ways.fits(kind, width, height));
    area -= quantity * width * height;
  }
  return chosen;
}

export class StockChoice {
  /** Those that the master program is limited to. */
  entries: number[];
  private readonly all: number[];
  private readonly context: Context;
  private readonly master: Master;
  private readonly pricing: Pricing;
  private readonly counts: Int32Array;

  constructor(context: Context, master: Master, pricing: Pricing) {
    this.context = context;
    this.master = master;
    this.pricing = pricing;
    this.all = usable(context);
    this.entries = this.all;
    this.counts = Int32Array.from(context.instance.kinds, ({ count }) => count);
  }

  /** Spends about this much on making the whole job's program cheap. Returns its cost. */
  *improve(patience: number, work: number): Turns<number> {
    const { context, master } = this;
    const { stock, maxStockSizes } = context.instance;
    master.demand(
      this.counts,
      stock.map(({ quantity }) => quantity),
    );
    if (this.all.length <= maxStockSizes) return yield* this.costWith(this.all, patience, work);
    const end = context.work + work;
    let cost = yield* this.costWith(this.entries, patience, work / 4);
    while (this.entries.length > maxStockSizes) {
      const share = work / 4 / (this.all.length - maxStockSizes);
      [this.entries, cost] = yield* this.dropOne(this.entries, share);
    }
    while (context.work < end) {
      const others = this.all.filter((entry) => !this.entries.includes(entry));
      const added = others[context.random.below(others.length)];
      yield* this.costWith([...this.entries, added], 2, work / 100);
      const [entries, trial] = yield* this.dropOne([...this.entries, added], work / 50, added);
      if (trial < cost) [this.entries, cost] = [entries, trial];
    }
    return yield* this.costWith(this.entries, 0, 0);
  }

  private *costWith(entries: number[], patience: number, work: number): Turns<number> {
    this.master.allowOnly(entries);
    return yield* this.pricing.lower(entries, this.counts, patience, work);
  }

  /** Tries the program without each of the least used entries. It must have been solved for `entries`. */
  private *dropOne(entries: number[], work: number, kept = -1): Turns<[number[], number]> {
    const used = new Float64Array(this.context.instance.stock.length);
    for (const { sheet, repeats } of this.master.uses()) used[sheet.stock] += repeats * sheet.area;
    const leastUsed = entries.filter((entry) => entry !== kept).sort((a, b) => used[a] - used[b]);
    const tried = leastUsed.slice(0, used[leastUsed[0]] < 1e-3 ? 1 : 3);
    let best: [number[], number] = [entries, Infinity];
    for (const dropped of tried) {
      const rest = entries.filter((entry) => entry !== dropped);
      const cost = yield* this.costWith(rest, 2, work / tried.length);
      if (cost < best[1]) best = [rest, cost];
    }
    yield* this.costWith(best[0], 0, 0);
    return best;
  }
}
