import type { GLPK, LP } from 'glpk.js/node';

export type Glpk = GLPK;

/** Coefficients by variable. GLPK aborts on a variable that is twice in a row, which this form rules out. */
export type Terms = Record<string, number>;

export type Answer =
  | { status: 'infeasible' }
  /** Time ran out or the simplex method failed, which proves nothing. */
  | { status: 'unknown' }
  | { status: 'optimal' | 'feasible'; objective: number; values: Record<string, number> };

let loading: Promise<GLPK> | undefined;

/** Loads GLPK on first use, and keeps it for the thread's later searches. */
export function loadGlpk(): Promise<GLPK> {
  loading ??= import('glpk.js/node').then((module) => module.default());
  return loading;
}

const listed = (terms: Terms): LP['objective']['vars'] =>
  Object.entries(terms).flatMap(([name, coef]) => {
    // GLPK calls a program with a NaN in it solved.
    if (!Number.isFinite(coef)) throw new Error(`The coefficient of ${name} is ${coef}.`);
    return coef === 0 ? [] : [{ name, coef }];
  });

/** A linear mixed 0-1 program. It needs at least one binary, or GLPK does not tell infeasible from unknown. */
export class Program {
  private readonly glpk: GLPK;
  private readonly rows: LP['subjectTo'] = [];
  private readonly bounds: NonNullable<LP['bounds']> = [];
  private readonly integers: string[] = [];

  constructor(glpk: GLPK) {
    this.glpk = glpk;
  }

  variable(name: string, least: number, greatest: number): void {
    this.bounds.push({ name, ...this.range(least, greatest) });
  }

  /** Equal limits fix it. */
  binary(name: string, least = 0, greatest = 1): void {
    this.variable(name, least, greatest);
    this.integers.push(name);
  }

  between(least: number, terms: Terms, greatest: number): void {
    this.rows.push({ name: '', vars: listed(terms), bnds: this.range(least, greatest) });
  }

  atMost(terms: Terms, greatest: number): void {
    this.between(-Infinity, terms, greatest);
  }

  atLeast(terms: Terms, least: number): void {
    this.between(least, terms, Infinity);
  }

  /** Blocks until it is solved or the time is up. */
  minimise(terms: Terms, timeLimitMs: number): Answer {
    const { glpk, rows, bounds, integers } = this;
    const objective = { direction: glpk.GLP_MIN, name: '', vars: listed(terms) };
    const { status, z, vars } = glpk.solve(
      { name: '', objective, subjectTo: rows, bounds, generals: integers },
      { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: Math.max(1, Math.min(timeLimitMs, 2 ** 30)) / 1000 },
    ).result;
    if (status === glpk.GLP_NOFEAS) return { status: 'infeasible' };
    if (status !== glpk.GLP_OPT && status !== glpk.GLP_FEAS) return { status: 'unknown' };
    return { status: status === glpk.GLP_OPT ? 'optimal' : 'feasible', objective: z, values: vars };
  }

  private range(lb: number, ub: number): { type: number; lb: number; ub: number } {
    const { GLP_UP, GLP_LO, GLP_FX, GLP_DB } = this.glpk;
    if (!(lb <= ub)) throw new Error(`The range from ${lb} to ${ub} is empty.`);
    if (lb === -Infinity) return { type: GLP_UP, lb: 0, ub };
    if (ub === Infinity) return { type: GLP_LO, lb, ub: 0 };
    return { type: lb === ub ? GLP_FX : GLP_DB, lb, ub };
  }
}
