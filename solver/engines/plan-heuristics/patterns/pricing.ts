import type { Context, Turns } from '../context.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { StripFiller, type Supply } from '../strips/strip-filler.ts';
import type { Master } from './master.ts';
import { Polisher } from './polisher.ts';

const BREADTH = 30;
const VARIANTS = 8;
const POLISH_WORK = 6000;
/** A pattern must be worth this share more than its sheet. */
const GAIN = 1e-6;
/** A round counts as a failure unless it lowers the cost by this share. */
const PROGRESS = 1e-5;
/** How fast the record of what each way of pricing gains is forgotten. */
const MEMORY = 0.8;

/** Adds patterns to the master program that lower its cost. */
export class Pricing {
  private readonly context: Context;
  private readonly master: Master;
  private readonly filler: StripFiller;
  private readonly polisher: Polisher;
  private readonly kinds: number[];
  /** Recent gains for each unit of work: of new sheets of strips, and of changes to sheets in use. */
  private readonly rates = [1, 1];

  constructor(context: Context, master: Master) {
    this.context = context;
    this.master = master;
    this.filler = new StripFiller(context);
    this.polisher = new Polisher(context);
    this.kinds = [...context.instance.kinds.keys()];
  }

  /** Prices and solves in turn until `patience` rounds in a row gain too little, or for so much work. Returns the cost. */
  *lower(entries: readonly number[], left: Int32Array, patience: number, work: number): Turns<number> {
    const { context, master, rates } = this;
    const end = context.work + work;
    const supply = { kinds: this.kinds.filter((kind) => left[kind] > 0), prices: master.prices, left };
    let cost = yield* master.solve();
    for (let failures = 0; failures < patience && context.work < end; ) {
      const share = Math.min(0.85, Math.max(0.15, rates[0] / (rates[0] + rates[1] + 1e-300)));
      const way = Number(context.random.fraction() >= share);
      const start = context.work;
      const gain = way === 0 ? this.fillAnew(entries, supply) : this.varyUsed(entries, supply);
      rates[way] = MEMORY * rates[way] + gain / (context.work - start + 1);
      yield;
      const before = cost;
      if (gain > 0) cost = yield* master.solve();
      failures = cost < before * (1 - PROGRESS) ? 0 : failures + (gain > 0 ? 0.25 : 1);
    }
    return cost;
  }

  /** The pattern without the pieces that are no longer wanted, and with others in their place. */
  fit(sheet: Sheet, left: Int32Array): Sheet {
    return this.polisher.polish(sheet, { kinds: this.kinds, prices: this.context.ways.areas, left }, 0);
  }

  /** The share by which a new pattern on this stock would be worth more than its sheet. */
  promise(entry: number, left: Int32Array): number {
    return this.fillAnew([entry], { kinds: this.kinds, prices: this.master.prices, left }, 1);
  }

  private fillAnew(entries: readonly number[], supply: Supply, variants = VARIANTS): number {
    const { filler, polisher } = this;
    const { random } = this.context;
    const levels = filler.firstLevels();
    filler.prepare(
      entries[random.below(entries.length)],
      levels[random.below(levels.length)],
      supply,
      BREADTH,
    );
    let gain = 0;
    for (let variant = 0; variant < variants; variant++) {
      gain += this.propose(polisher.polish(filler.fill(variant > 0), supply, POLISH_WORK / 2));
    }
    return gain;
  }

  private varyUsed(entries: readonly number[], supply: Supply): number {
    const { random, instance } = this.context;
    const uses = this.master.uses();
    let gain = 0;
    this.context.work += 10 * this.kinds.length;
    for (let variant = 0; variant < 2 * VARIANTS && uses.length > 0; variant++) {
      const start = uses[random.below(uses.length)].sheet.clone();
      if (random.below(3) === 0) start.stock = entries[random.below(entries.length)];
      ({ width: start.width, height: start.height } = instance.stock[start.stock]);
      for (
        start.measure();
        start.usedWidth > start.width || start.usedHeight > start.height;
        start.measure()
      ) {
        start.remove(start.choose(random), start.chosenEnd);
        this.context.work += 25 + 7 * start.count;
      }
      gain += this.propose(this.polisher.polish(start, supply, POLISH_WORK));
    }
    return gain;
  }

  private propose(sheet: Sheet): number {
    const gain = sheet.worth(this.master.prices) / this.master.threshold(sheet.stock) - 1;
    return gain > GAIN && this.master.add(sheet) ? Math.min(1, gain) : 0;
  }
}
