import type { Batch } from '../../../instance/plan/solution.ts';
import type { Context } from '../context.ts';
import type { Draft } from './draft.ts';

/** Which sheets a draft may take, by its budget and by the stock that the rest of its plan leaves. */
export class Purse {
  /** The most that the draft's sheets may cost. */
  budget = Infinity;
  readonly hasChoice: boolean;
  private readonly context: Context;
  private readonly usedElsewhere: Int32Array;
  private readonly used: Int32Array;
  private readonly leastCost: number;
  private sizes = 0;
  private spent = 0;

  constructor(context: Context, elsewhere: readonly Batch[]) {
    const { stock } = context.instance;
    this.context = context;
    this.hasChoice = stock.length > 1;
    this.usedElsewhere = new Int32Array(stock.length);
    this.used = new Int32Array(stock.length);
    this.leastCost = Math.min(...stock.map(({ cost }) => cost));
    for (const batch of elsewhere) this.usedElsewhere[batch.stock] += batch.repeats;
  }

  /** What the draft's sheets cost, but for the empty ones and the one that is `skipped`. */
  count(draft: Draft, skipped = -1): number {
    const { used, usedElsewhere } = this;
    const { stock } = this.context.instance;
    const { sheets } = draft;
    for (let entry = 0; entry < used.length; entry++) used[entry] = usedElsewhere[entry];
    this.spent = 0;
    for (let index = 0; index < sheets.length; index++) {
      const sheet = sheets[index];
      if (index === skipped) continue;
      // An empty sheet has been given back, so nothing may be put on it.
      if (sheet.count === 0) sheet.spacesEnd = 0;
      else {
        used[sheet.stock]++;
        this.spent += stock[sheet.stock].cost;
      }
    }
    this.sizes = 0;
    for (let entry = 0; entry < used.length; entry++) if (used[entry] > 0) this.sizes++;
    this.context.work += used.length + sheets.length;
    return this.spent;
  }

  canBuy(draft: Draft): boolean {
    return this.count(draft) + this.leastCost <= this.budget;
  }

  /** Opens a sheet that holds the kind, if one can be had. Only right after `canBuy`. */
  buy(draft: Draft, kind: number): boolean {
    const { instance, ways, random } = this.context;
    let chosen = -1;
    for (let entry = 0, seen = 0; entry < instance.stock.length; entry++) {
      const { width, height } = instance.stock[entry];
      if (this.allows(entry) && ways.fits(kind, width, height) && random.below(++seen) === 0) chosen = entry;
    }
    this.context.work += 2 * instance.stock.length;
    if (chosen < 0) return false;
    const { width, height } = instance.stock[chosen];
    const way = 2 * kind + random.below(2);
    draft.place(
      draft.open(chosen),
      0,
      ways.widths[way] <= width && ways.heights[way] <= height ? way : way ^ 1,
    );
    return true;
  }

  /** Moves a sheet's pieces to any other stock that holds them. */
  restock(draft: Draft, index: number): void {
    const { instance, random } = this.context;
    const { usedWidth, usedHeight, stock } = draft.sheets[index];
    this.count(draft, index);
    let chosen = -1;
    for (let entry = 0, seen = 0; entry < instance.stock.length; entry++) {
      const { width, height } = instance.stock[entry];
      const holds = usedWidth <= width && usedHeight <= height;
      if (entry !== stock && holds && this.allows(entry) && random.below(++seen) === 0) chosen = entry;
    }
    if (chosen >= 0) this.move(draft, index, chosen);
  }

  /** Moves each sheet's pieces to the cheapest stock that holds them as they lie; of equals, the smallest. */
  economize(draft: Draft): void {
    const { stock } = this.context.instance;
    for (let index = 0; index < draft.sheets.length && this.hasChoice; index++) {
      const { usedWidth, usedHeight } = draft.sheets[index];
      let best = draft.sheets[index].stock;
      this.count(draft, index);
      for (let entry = 0; entry < stock.length; entry++) {
        const { width, height, cost, area } = stock[entry];
        const isBetter = (cost - stock[best].cost || area - stock[best].area) < 0;
        if (isBetter && usedWidth <= width && usedHeight <= height && this.allows(entry)) best = entry;
      }
      if (best !== draft.sheets[index].stock) this.move(draft, index, best);
    }
  }

  private move(draft: Draft, index: number, entry: number): void {
    const sheet = draft.edit(index);
    sheet.stock = entry;
    sheet.width = this.context.instance.stock[entry].width;
    sheet.height = this.context.instance.stock[entry].height;
    sheet.measure();
  }

  private allows(entry: number): boolean {
    const { stock, maxStockSizes } = this.context.instance;
    const { cost, quantity } = stock[entry];
    const used = this.used[entry];
    return this.spent + cost <= this.budget && used < quantity && (used > 0 || this.sizes < maxStockSizes);
  }
}
