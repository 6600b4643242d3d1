import { findCuts } from '../../cuts/cuts.ts';
import type { Instance } from '../../instance/instance.ts';
import { boxesOf, type Packing } from '../../instance/packing.ts';
import { rollsOf } from '../../instance/rolls.ts';
import { Sheets } from '../../instance/sheets.ts';
import { roomAround } from './room.ts';

/**
 * Which of two packings is the better: less area; on a fixed sheet, the larger offcut; for a guillotine, fewer cuts;
 * then squarer, then wider.
 */
export class Ranking {
  /** Whether the sheets alone say which is the better. */
  readonly goesBySheets: boolean;
  private readonly instance: Instance;
  private readonly sheets: Sheets;
  private readonly rolls: Sheets[];
  private readonly cutCounts = new WeakMap<Packing, number>();

  constructor(instance: Instance) {
    this.instance = instance;
    this.sheets = new Sheets(instance);
    this.rolls = rollsOf(instance).map((roll) => new Sheets(roll));
    this.goesBySheets = !instance.guillotine && this.rolls.length === 0;
  }

  /** Negative if `a` is the better. */
  compare(a: Packing, b: Packing): number {
    const { sheets } = this;
    const area = sheets.area(a.width, a.height);
    if (area === Infinity || area !== sheets.area(b.width, b.height)) return sheets.compare(a, b);
    return (
      (this.rolls.length > 0 && this.usedArea(a) - this.usedArea(b)) ||
      (this.instance.guillotine && this.countCuts(a) - this.countCuts(b)) ||
      sheets.compare(a, b)
    );
  }

  /** Of a fixed sheet, all but the largest offcut that one cut frees. */
  private usedArea({ width, height }: Packing): number {
    return Math.min(...this.rolls.map((roll) => roll.area(width, height)));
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
