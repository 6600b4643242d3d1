// A linear program that is solved again after every small change, which GLPK's wrapper cannot do from its last basis:
//
//   least  sum of cost * use   where, for each row,   sum of amount * use + shortage >= demand
//
// A limit is a row with negative amounts and demand. Nothing here is exact: a bound must hold for any prices.

/** Costs should be near 1. */
const TOLERANCE = 1e-9;
const LEAST_PIVOT = 1e-7;
/** Rounding errors pile up in the inverse, so it is rebuilt after so many pivots for each row. */
const PIVOTS_PER_INVERSION = 6;
/** The primal method takes the best of at least this many columns. */
const PRICING_RUN = 300;

export class Covering {
  /** In the recorder's units. */
  work = 0;
  /** For each row, what one more of its demand would cost. */
  readonly prices: Float64Array;
  /** For each row, a column in use. Those below 0 stand for a surplus or shortage. */
  readonly basis: Int32Array;
  /** How much each column of `basis` is used. */
  readonly uses: Float64Array;
  private readonly size: number;
  private readonly demands: Float64Array;
  private readonly inverse: Float64Array;
  private readonly entering: Float64Array;
  /** Variables are the rows' surpluses, their shortages, and then the columns. */
  private readonly costs: number[] = [];
  private readonly starts: number[] = [0];
  private readonly rows: number[] = [];
  private readonly amounts: number[] = [];
  private cursor = 0;
  private pivots = 0;

  /** `penalties` is the cost of one unit of shortage in each row. */
  constructor(demands: ArrayLike<number>, penalties: ArrayLike<number>) {
    const size = demands.length;
    this.size = size;
    this.demands = new Float64Array(size);
    this.prices = new Float64Array(size);
    this.basis = new Int32Array(size);
    this.uses = new Float64Array(size);
    this.entering = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    for (let row = 0; row < size; row++) this.add(0, [row], [-1]);
    for (let row = 0; row < size; row++) this.add(penalties[row], [row], [1]);
    for (let row = 0; row < size; row++) this.setDemand(row, demands[row]);
    this.restart();
  }

  /** Returns the column's number, from 0. */
  add(cost: number, rows: ArrayLike<number>, amounts: ArrayLike<number>): number {
    for (let i = 0; i < rows.length; i++) {
      this.rows.push(rows[i]);
      this.amounts.push(amounts[i]);
    }
    this.starts.push(this.rows.length);
    return this.costs.push(cost) - 1 - 2 * this.size;
  }

  setCost(column: number, cost: number): void {
    this.costs[column + 2 * this.size] = cost;
  }

  setDemand(row: number, demand: number): void {
    // Demands that differ a little keep the method from going in circles.
    this.demands[row] = demand - 1e-7 * (1 + ((row * 0.6180339887) % 1));
  }

  /** Of the present uses, shortages included. */
  cost(): number {
    return this.basis.reduce(
      (sum, column, row) => sum + this.costs[column + 2 * this.size] * this.uses[row],
      0,
    );
  }

  /** Returns whether the least cost was reached within that much work. If not, call it again. */
  solve(work: number): boolean {
    const end = this.work + work;
    this.refresh();
    while (this.work < end) {
      if (this.pivots > PIVOTS_PER_INVERSION * this.size + 50) this.invert();
      if (!this.mendUse() && !this.lowerCost()) return true;
    }
    return false;
  }

  /** Goes back to using no column. */
  private restart(): void {
    const { size, inverse } = this;
    inverse.fill(0);
    for (let row = 0; row < size; row++) {
      const isShort = this.demands[row] > 0;
      this.basis[row] = isShort ? row - size : row - 2 * size;
      inverse[row * size + row] = isShort ? 1 : -1;
    }
    this.pivots = 0;
    this.refresh();
  }

  private invert(): void {
    const { size, entering } = this;
    const wanted = this.basis.slice().sort();
    this.restart();
    const isTaken = new Uint8Array(size);
    for (const column of wanted) {
      this.express(column + 2 * size);
      let best = -1;
      for (let row = 0, most = LEAST_PIVOT; row < size; row++) {
        if (isTaken[row] || Math.abs(entering[row]) <= most) continue;
        most = Math.abs(entering[row]);
        best = row;
      }
      if (best < 0) continue;
      isTaken[best] = 1;
      this.pivot(best, column + 2 * size);
    }
    this.pivots = 0;
    this.refresh();
  }

  private refresh(): void {
    const { size, inverse, prices, demands } = this;
    prices.fill(0);
    for (let row = 0; row < size; row++) {
      const cost = this.costs[this.basis[row] + 2 * size];
      let use = 0;
      for (let i = 0, at = row * size; i < size; i++, at++) {
        use += inverse[at] * demands[i];
        prices[i] += inverse[at] * cost;
      }
      this.uses[row] = use;
    }
    this.work += (size * size) >> 2;
  }

  /** The sum of a variable's amounts, each times `values[offset + its row]`. */
  private weigh(variable: number, values: Float64Array, offset: number): number {
    const { rows, amounts } = this;
    let sum = 0;
    for (let at = this.starts[variable], end = this.starts[variable + 1]; at < end; at++) {
      sum += amounts[at] * values[offset + rows[at]];
    }
    return sum;
  }

  private reducedCost(variable: number): number {
    return this.costs[variable] - this.weigh(variable, this.prices, 0);
  }

  /** Writes a variable in terms of the basis. */
  private express(variable: number): void {
    const { size } = this;
    for (let row = 0; row < size; row++) this.entering[row] = this.weigh(variable, this.inverse, row * size);
  }

  /** A step of the dual method. False if no use is negative. */
  private mendUse(): boolean {
    const { size, uses, costs } = this;
    let leaving = 0;
    for (let row = 1; row < size; row++) if (uses[row] < uses[leaving]) leaving = row;
    if (!(uses[leaving] < -TOLERANCE * 10)) return false;
    let best = -1;
    for (let variable = 0, least = Infinity; variable < costs.length; variable++) {
      const rate = -this.weigh(variable, this.inverse, leaving * size);
      if (rate < LEAST_PIVOT) continue;
      const ratio = (Math.max(0, this.reducedCost(variable)) + TOLERANCE) / rate;
      if (ratio >= least) continue;
      least = ratio;
      best = variable;
    }
    this.work += 20 + (this.rows.length >> 1) + costs.length;
    if (best < 0) this.restart();
    else {
      this.express(best);
      this.pivot(leaving, best);
    }
    return true;
  }

  /** A step of the primal method. False if no variable lowers the cost. */
  private lowerCost(): boolean {
    const { size, uses, entering } = this;
    const count = this.costs.length;
    let best = -1;
    let seen = 0;
    for (let least = -TOLERANCE * 100; seen < count && (best < 0 || seen < PRICING_RUN); seen++) {
      this.cursor = (this.cursor || count) - 1;
      const reduced = this.reducedCost(this.cursor);
      if (reduced >= least) continue;
      least = reduced;
      best = this.cursor;
    }
    this.work += 20 + Math.ceil(seen * (1 + this.rows.length / count / 3));
    if (best < 0) return false;
    this.express(best);
    let leaving = -1;
    for (let row = 0, least = Infinity; row < size; row++) {
      if (entering[row] < LEAST_PIVOT) continue;
      const ratio = (Math.max(0, uses[row]) + TOLERANCE) / entering[row];
      if (ratio >= least) continue;
      least = ratio;
      leaving = row;
    }
    // No cost is negative, so only rounding can make a variable seem to lower the cost without end.
    if (leaving < 0) return false;
    this.pivot(leaving, best);
    return true;
  }

  /** Puts the variable that was last expressed in a row's place. */
  private pivot(leaving: number, variable: number): void {
    const { size, inverse, entering, uses, prices } = this;
    const reduced = this.reducedCost(variable);
    const from = leaving * size;
    const scale = 1 / entering[leaving];
    for (let i = 0; i < size; i++) {
      inverse[from + i] *= scale;
      prices[i] += reduced * inverse[from + i];
    }
    uses[leaving] *= scale;
    for (let row = 0; row < size; row++) {
      const factor = entering[row];
      if (row === leaving || Math.abs(factor) < 1e-13) continue;
      for (let i = 0, to = row * size; i < size; i++) inverse[to + i] -= factor * inverse[from + i];
      uses[row] -= factor * uses[leaving];
      this.work += size >> 3;
    }
    this.work += 3 * size;
    this.basis[leaving] = variable - 2 * size;
    this.pivots++;
  }
}
