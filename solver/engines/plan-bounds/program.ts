// The linear program over patterns finds values for the pieces. Whatever they are, and however the program rounds,
// they make a measure together with a pricer's bound on the dearest pattern (Farley 1990).
import { fitsOn, type PlanInstance, type PlanKind } from '../../instance/plan/instance.ts';
import { Covering } from '../shared/covering.ts';
import { type Goal, goalsFor } from './goals.ts';
import type { Measures } from './measures.ts';
import type { Column, Pricer } from './pricers/pricer.ts';

const TURN_WORK = 100_000;
const TOLERANCE = 1e-6;
/** The shares of the kinds that get a value, the largest first. Few are quick to price, and often enough. */
const SHARES = [0.4, 0.55, 0.7, 0.85, 1];
/** With several sizes, the choices of sheets to rule out are without number. */
const MAX_MEASURES = 150;
const MAX_COLUMNS = 30_000;

const standsInFor = (large: PlanKind, small: PlanKind): boolean =>
  (small.canTurn || !large.canTurn) && fitsOn(small, large);

/** A piece's place can take a smaller one. Saying so keeps the values in order, which saves most of the pricing. */
function addExchanges(program: Covering, kinds: readonly PlanKind[]): number[] {
  return kinds.flatMap((kind, small) => {
    const hosts: number[] = [];
    for (let large = small - 1; large >= 0; large--) {
      if (standsInFor(kinds[large], kind) && !hosts.some((host) => standsInFor(kinds[large], kinds[host])))
        hosts.push(large);
    }
    return hosts.map((large) => program.add(0, [large, small], [-1, 1]));
  });
}

export class PatternProgram {
  private readonly measures: Measures;
  /** It has only the largest kinds. The others are worth nothing, which every measure allows. */
  private readonly instance: PlanInstance;
  private readonly pricer: Pricer;
  private readonly pool: { stock: number; column: Column }[] = [];

  constructor(measures: Measures, instance: PlanInstance, pricer: Pricer) {
    this.measures = measures;
    this.instance = instance;
    this.pricer = pricer;
  }

  /** Yields the work that it does. */
  *addMeasures(): Generator<number> {
    for (const goal of goalsFor(this.instance, this.measures)) yield* this.pursue(goal);
  }

  private *pursue(goal: Goal): Generator<number> {
    const { measures } = this;
    const { kinds, stock } = this.instance;
    const penalties = [...goal.shortages, ...goal.extraSheets];
    const program = new Covering(
      penalties.map(() => 0),
      penalties,
    );
    const exchanges = addExchanges(program, kinds);
    for (const { stock, column } of this.pool) this.addColumn(program, goal, stock, column);
    yield 5 * kinds.length * kinds.length + 100 * this.pool.length;
    let added = 0;
    for (let step = 0; step <= SHARES.length && added < MAX_MEASURES && this.pool.length < MAX_COLUMNS; ) {
      const sheets = goal.sheets();
      if (!sheets) return;
      const valued = Math.ceil(kinds.length * (SHARES[step] ?? 1));
      // An exchange may put more copies on a sheet than there are, so the last step goes without.
      if (step === SHARES.length)
        for (const column of exchanges.splice(0)) program.setCost(column, Math.max(...goal.shortages));
      for (let kind = 0; kind < valued; kind++) program.setDemand(kind, kinds[kind].count);
      for (const [index, count] of sheets.entries()) program.setDemand(kinds.length + index, -count);
      for (let isSolved = false; !isSolved; program.work = 0) {
        isSolved = program.solve(TURN_WORK);
        yield program.work + 10 * kinds.length;
      }
      if (program.cost() <= goal.reached() + 100 * TOLERANCE) {
        step++;
        continue;
      }
      const values = kinds.map((_, kind) =>
        kind < valued && program.prices[kind] > 1e-9 ? program.prices[kind] : 0,
      );
      const prices = stock.map(
        (_, index) => goal.sheetCosts[index] + Math.max(0, program.prices[kinds.length + index]),
      );
      const leeway = Math.max(1, goal.leeway(measures.totalOf(values), prices));
      const known = this.pool.length;
      const holds: number[] = [];
      for (const [index, price] of prices.entries()) {
        const { bound, columns } = yield* this.pricer.price(index, values, price * leeway + TOLERANCE / 2);
        holds.push(bound);
        for (const column of columns) {
          this.pool.push({ stock: index, column });
          this.addColumn(program, goal, index, column);
        }
        yield 60 * columns.length;
      }
      const isBounded = holds.every(Number.isFinite);
      const isFinal = this.pool.length === known;
      const measure = { values, holds };
      const rulesOut = isBounded && measures.loadOf(measure) > 1;
      if (rulesOut || (isBounded && isFinal)) {
        yield measures.add(measure);
        added += Number(isFinal);
      }
      if (isFinal && !isBounded) return;
      if (isFinal && !(rulesOut && goal.sheets() !== sheets)) step++;
    }
  }

  private addColumn(program: Covering, goal: Goal, stock: number, column: Column): void {
    const amounts = new Map([[this.instance.kinds.length + stock, -1]]);
    for (const kind of column) amounts.set(kind, (amounts.get(kind) ?? 0) + 1);
    program.add(goal.sheetCosts[stock], [...amounts.keys()], [...amounts.values()]);
  }
}
