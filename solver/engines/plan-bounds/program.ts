// The linear program over patterns finds values for the pieces. Whatever they are, and however the program rounds,
// they make a measure together with a pricer's bound on the dearest pattern (Farley 1990).
import type { PlanInstance, PlanKind } from '../../instance/plan/instance.ts';
import { Covering } from '../shared/covering.ts';
import { type Goal, goalsFor } from './goals.ts';
import type { Measure, Measures } from './measures.ts';
import type { Column, Pricer } from './pricers/pricer.ts';
import { holdsPlaceFor } from './ways.ts';

const TURN_WORK = 100_000;
const TOLERANCE = 1e-6;
/** The shares of the kinds that get a value, the largest first. Few are quick to price, and often enough. */
const SHARES = [0.4, 0.55, 0.7, 0.85, 1];
/** With several sizes, the choices of sheets to rule out are without number. */
const MAX_SETTLED = 150;
const MAX_COLUMNS = 30_000;

/** A piece's place can take a smaller one. Saying so keeps the values in order, which saves most of the pricing. */
function addExchanges(program: Covering, kinds: readonly PlanKind[]): number[] {
  return kinds.flatMap((kind, small) => {
    const hosts: number[] = [];
    for (let large = small - 1; large >= 0; large--) {
      if (
        holdsPlaceFor(kinds[large], kind) &&
        !hosts.some((host) => holdsPlaceFor(kinds[large], kinds[host]))
      )
        hosts.push(large);
    }
    return hosts.map((large) => program.add(0, [large, small], [-1, 1]));
  });
}

/** A column as the program takes it. */
interface Entry {
  stock: number;
  rows: number[];
  amounts: number[];
}

function entryOf(column: Column, stock: number, stockRow: number): Entry {
  const amounts = new Map([[stockRow, -1]]);
  for (const kind of column) amounts.set(kind, (amounts.get(kind) ?? 0) + 1);
  return { stock, rows: [...amounts.keys()], amounts: [...amounts.values()] };
}

export class PatternProgram {
  private readonly measures: Measures;
  /** It has only the largest kinds. The others are worth nothing, which every measure allows. */
  private readonly instance: PlanInstance;
  private readonly pricer: Pricer;
  private readonly pool: Entry[] = [];

  constructor(measures: Measures, instance: PlanInstance, pricer: Pricer) {
    this.measures = measures;
    this.instance = instance;
    this.pricer = pricer;
  }

  /** Yields the work that it does. */
  *addMeasures(): Generator<number> {
    for (const goal of goalsFor(this.instance, this.measures)) yield* this.pursue(goal);
  }

  /** A row for each kind, then one for each stock. */
  private *pursue(goal: Goal): Generator<number> {
    const { measures, pool } = this;
    const { kinds } = this.instance;
    const penalties = [...goal.shortages, ...goal.extraSheets];
    const program = new Covering(Array(penalties.length).fill(0), penalties);
    const exchanges = addExchanges(program, kinds);
    for (const { stock, rows, amounts } of pool) program.add(goal.sheetCosts[stock], rows, amounts);
    yield 5 * kinds.length * kinds.length + 100 * pool.length;
    let settled = 0;
    for (const share of [...SHARES, undefined]) {
      // An exchange may put more copies on a sheet than there are, so a last round goes without.
      if (!share) for (const column of exchanges) program.setCost(column, Math.max(...goal.shortages));
      const valued = Math.ceil(kinds.length * (share ?? 1));
      for (let kind = 0; kind < valued; kind++) program.setDemand(kind, kinds[kind].count);
      for (;;) {
        const sheets = goal.sheets();
        if (!sheets || settled === MAX_SETTLED || pool.length > MAX_COLUMNS) return;
        for (const [stock, count] of sheets.entries()) program.setDemand(kinds.length + stock, -count);
        for (let isSolved = false; !isSolved; program.work = 0) {
          isSolved = program.solve(TURN_WORK);
          yield program.work + 10 * kinds.length;
        }
        if (program.cost() <= goal.reached() + 100 * TOLERANCE) break;
        const known = pool.length;
        const measure = yield* this.price(program, goal, valued);
        const rulesOut = measure !== undefined && measures.loadOf(measure) > 1;
        if (measure && (rulesOut || pool.length === known)) yield measures.add(measure);
        if (pool.length > known) continue;
        if (!measure) return;
        settled++;
        if (!rulesOut || goal.sheets() === sheets) break;
      }
    }
  }

  /** Adds the patterns that are worth more than their sheets. Returns a measure, unless some pricing was cut short. */
  private *price(program: Covering, goal: Goal, valued: number): Generator<number, Measure | undefined> {
    const { kinds } = this.instance;
    const values = kinds.map((_, kind) =>
      kind < valued && program.prices[kind] > 1e-9 ? program.prices[kind] : 0,
    );
    const prices = goal.sheetCosts.map(
      (cost, stock) => cost + Math.max(0, program.prices[kinds.length + stock]),
    );
    const leeway = Math.max(1, goal.leeway(this.measures.totalOf(values), prices));
    const holds: number[] = [];
    for (const [stock, price] of prices.entries()) {
      const { bound, columns } = yield* this.pricer.price(stock, values, price * leeway + TOLERANCE / 2);
      holds.push(bound);
      for (const column of columns) {
        const entry = entryOf(column, stock, kinds.length + stock);
        this.pool.push(entry);
        program.add(goal.sheetCosts[stock], entry.rows, entry.amounts);
      }
      yield 100 * columns.length;
    }
    return [...values, ...holds].every(Number.isFinite) ? { values, holds } : undefined;
  }
}
