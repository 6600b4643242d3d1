import { findCuts } from '../../cuts/cuts.ts';
import type { Instance } from '../../instance/instance.ts';
import { boxesOf, type Packing } from '../../instance/packing.ts';
import { Sheets } from '../../instance/sheets.ts';
import { roomAround } from './room.ts';

/** Which of two packings is the better: less area; for a guillotine, fewer cuts; then squarer, then wider. */
export class Ranking {
  private readonly instance: Instance;
  private readonly sheets: Sheets;
  private readonly cutCounts = new WeakMap<Packing, number>();

  constructor(instance: Instance) {
    this.instance = instance;
    this.sheets = new Sheets(instance);
  }

  /** Negative if `a` is the better. */
  compare(a: Packing, b: Packing): number {
    const { sheets } = this;
    const area = sheets.area(a.width, a.height);
    const goesByCuts = this.instance.guillotine && area < Infinity && area === sheets.area(b.width, b.height);
    return (goesByCuts && this.countCuts(a) - this.countCuts(b)) || sheets.compare(a, b);
  }

  private countCuts(packing: Packing): number {
    const known = this.cutCounts.get(packing);
    if (known !== undefined) return known;
    const { kinds, rules } = this.instance;
    // With a margin, all four sides are trimmed however much room the sheet has to spare.
    const { width, height } = rules.border > 0 ? packing : roomAround(packing, this.sheets, rules);
    const count = findCuts({ low: [0, 0], high: [width, height] }, boxesOf(packing, kinds)).length;
    this.cutCounts.set(packing, count);
    return count;
  }
}
