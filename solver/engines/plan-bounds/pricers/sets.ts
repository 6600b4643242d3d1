// Prices patterns by branch and bound over sets of pieces, the largest first, asking of each set whether it fits.
import type { PlanInstance } from '../../../instance/plan/instance.ts';
import { SheetFitter } from '../../plan-fit/index.ts';
import type { Column, Pricer, Pricing } from './pricer.ts';
import { MISFITS, type Node, Verdicts } from './verdicts.ts';

/** Each kind gets this much work as a set's largest piece. Only if that finds no column is the search finished. */
const GLANCE_WORK = 3000;
const BATCH_WORK = 50_000;
/** It gives up a pricing that takes more. */
const MAX_WORK = 100_000_000;
const MAX_PIECES = 64;

/** The search's state after so many pieces. */
class Level {
  node: Node | undefined;
  kind = 0;
  /** The area that is left, and the value so far. */
  room = 0;
  value = 0;
  /** The kinds that may be added: in their own order, and the most value for their area first. */
  readonly open: Int32Array;
  readonly dense: Int32Array;
  count = 0;
  next = 0;

  constructor(kinds: number) {
    this.open = new Int32Array(kinds);
    this.dense = new Int32Array(kinds);
  }
}

export class SetPricer implements Pricer {
  private readonly instance: PlanInstance;
  private readonly fitter: SheetFitter;
  private readonly verdictsByStock: Verdicts[];
  private readonly areas: Float64Array;
  private readonly supply: Int32Array;
  private readonly values: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly levels: Level[];
  private verdicts: Verdicts;
  private depth = 0;
  /** The value to beat, and the column that has it. */
  private best = 0;
  private found: Column | undefined;

  /** Only so many of a set's largest pieces need fit together. */
  constructor(instance: PlanInstance, depth: number) {
    const { kinds, stock } = instance;
    this.instance = instance;
    this.fitter = new SheetFitter(instance);
    this.verdictsByStock = stock.map((sheet) => new Verdicts(instance, this.fitter, sheet, depth));
    this.verdicts = this.verdictsByStock[0];
    this.areas = Float64Array.from(kinds, ({ width, height }) => width * height);
    this.supply = Int32Array.from(kinds, ({ count }) => count);
    this.values = new Float64Array(kinds.length);
    this.isOpen = new Uint8Array(kinds.length);
    this.levels = Array.from({ length: MAX_PIECES + 1 }, () => new Level(kinds.length));
  }

  *price(stock: number, values: readonly number[], enough: number): Generator<number, Pricing> {
    const pricing: Pricing = { bound: 0, columns: [] };
    let unfinished = [...this.openRoot(stock, values).keys()];
    let total = 0;
    for (const isThorough of [false, true]) {
      const firsts = unfinished;
      unfinished = [];
      for (const first of firsts) {
        this.levels[0].next = first;
        this.best = enough;
        this.found = undefined;
        let isDone = false;
        do {
          isDone = this.advance(first, isThorough ? BATCH_WORK : GLANCE_WORK);
          total += this.fitter.work;
          yield this.fitter.takeWork();
          if (total > MAX_WORK || this.fitter.isFull) return { bound: Infinity, columns: [] };
        } while (!isDone && isThorough && !this.found && pricing.columns.length === 0);
        for (; this.depth > 0; this.depth--) this.supply[this.levels[this.depth].kind]++;
        if (!isDone) unfinished.push(first);
        if (this.found) pricing.columns.push(this.found);
        pricing.bound = Math.max(pricing.bound, this.best);
      }
      if (pricing.columns.length > 0) break;
    }
    return unfinished.length > 0 ? { ...pricing, bound: Infinity } : pricing;
  }

  private openRoot(stock: number, values: readonly number[]): number[] {
    const { areas } = this;
    const { width, height } = this.instance.stock[stock];
    const verdicts = this.verdictsByStock[stock];
    const open = [...values.keys()].filter(
      (kind) => values[kind] > 0 && verdicts.mayAdd(verdicts.root, kind),
    );
    const [root] = this.levels;
    root.open.set(open);
    root.dense.set(open.toSorted((a, b) => values[b] * areas[a] - values[a] * areas[b]));
    root.node = verdicts.root;
    root.room = width * height;
    root.count = open.length;
    this.verdicts = verdicts;
    this.values.set(values);
    this.fitter.spend(40 * values.length);
    return open;
  }

  /** Searches the sets whose largest piece is the root's `first` open kind. False if the work ran out. */
  private advance(first: number, work: number): boolean {
    const { levels, areas, values, supply } = this;
    while (this.fitter.work < work) {
      const level = levels[this.depth];
      if (this.depth === 0 && level.next > first) return true;
      const kind = level.open[level.next];
      if (level.next++ >= level.count || level.value + this.poured(level, kind, level.room) <= this.best) {
        if (this.depth === 0) return true;
        supply[level.kind]++;
        this.depth--;
        continue;
      }
      const room = level.room - areas[kind];
      const value = level.value + values[kind];
      supply[kind]--;
      const most = value + this.poured(level, kind, room);
      if (most <= this.best || (level.node && !this.verdicts.mayAdd(level.node, kind))) {
        supply[kind]++;
        continue;
      }
      const child = levels[++this.depth];
      child.kind = kind;
      child.room = room;
      child.value = value;
      if (value > this.best) {
        this.best = value;
        this.found = levels.slice(1, this.depth + 1).map((each) => each.kind);
        this.fitter.spend(50);
      }
      this.open(level, child);
      // A set of so many pieces counts as if the rest could be poured in.
      if (this.depth === MAX_PIECES) {
        this.best = Math.max(this.best, most);
        child.count = 0;
      }
    }
    return false;
  }

  /** A set is judged only if the kinds that fit beside its parent leave it a chance. */
  private open(level: Level, child: Level): void {
    const node = level.node && this.verdicts.childOf(level.node, child.kind);
    child.node = node;
    this.filter(level, child, node?.verdicts ?? level.node?.verdicts);
    if (node && !node.verdicts && child.value + this.poured(child, child.kind, child.room) > this.best) {
      this.filter(level, child, this.verdicts.judge(node));
    }
  }

  private filter(level: Level, child: Level, verdicts: Uint8Array | undefined): void {
    const { areas, supply, isOpen } = this;
    let count = 0;
    for (let i = level.next - 1; i < level.count; i++) {
      const kind = level.open[i];
      if (supply[kind] === 0 || areas[kind] > child.room || verdicts?.[kind] === MISFITS) continue;
      child.open[count++] = kind;
      isOpen[kind] = 1;
    }
    for (let i = 0, taken = 0; taken < count; i++) {
      const kind = level.dense[i];
      if (isOpen[kind]) child.dense[taken++] = kind;
      isOpen[kind] = 0;
    }
    child.count = count;
    child.next = 0;
    this.fitter.spend(10 + level.count);
  }

  /** The most that the open kinds from `first` on can add, if they could be poured into the area. */
  private poured({ dense, count }: Level, first: number, area: number): number {
    const { areas, supply, values } = this;
    let room = area;
    let value = 0;
    let i = 0;
    for (; i < count && room > 0; i++) {
      const kind = dense[i];
      if (kind < first || areas[kind] > area) continue;
      const all = supply[kind] * areas[kind];
      value += all <= room ? supply[kind] * values[kind] : (values[kind] * room) / areas[kind];
      room -= all;
    }
    this.fitter.spend(3 + (i >> 1));
    return value;
  }
}
