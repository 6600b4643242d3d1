// Prices patterns of two stages: the dearest strip that each piece can be the deepest of, then the dearest stack of
// those. Every real pattern is such a stack. Here a piece may also lie in several strips at once.
import type { PlanInstance } from '../../../instance/plan/instance.ts';
import { bestLine, densestFirst, type Item } from '../knapsack.ts';
import { type Axis, crossing, waysOn } from '../ways.ts';
import { firstAxes, type Pricer, type Pricing } from './pricer.ts';

interface Strip extends Item {
  pieces: Item[];
}

const LINE_WORK = 20_000;
const MAX_COLUMNS = 10;

export class StripPricer implements Pricer {
  private readonly instance: PlanInstance;
  private readonly supply: Int32Array;

  constructor(instance: PlanInstance) {
    this.instance = instance;
    this.supply = Int32Array.from(instance.kinds, ({ count }) => count);
  }

  *price(stock: number, values: readonly number[], enough: number): Generator<number, Pricing> {
    const pricing: Pricing = { bound: 0, columns: [] };
    for (const axis of firstAxes(this.instance)) {
      let unused = densestFirst(yield* this.stripsOn(stock, axis, values));
      for (let round = 0; round < MAX_COLUMNS; round++) {
        const stack = bestLine(unused, this.supply, this.instance.stock[stock][axis], LINE_WORK);
        const pieces = stack.items.flatMap((strip) => strip.pieces);
        pricing.bound = Math.max(pricing.bound, stack.bound);
        yield stack.work + 10 * unused.length;
        if (pieces.reduce((sum, { value }) => sum + value, 0) <= enough) break;
        pricing.columns.push(pieces.map(({ kind }) => kind));
        unused = unused.filter((strip) => !stack.items.includes(strip));
      }
    }
    return pricing;
  }

  private *stripsOn(stock: number, axis: Axis, values: readonly number[]): Generator<number, Strip[]> {
    const { supply } = this;
    const sheet = this.instance.stock[stock];
    const along = crossing(axis);
    const items = densestFirst(
      waysOn(this.instance.kinds, [sheet]).map((way) => ({
        kind: way.kind,
        length: way[along],
        depth: way[axis],
        value: values[way.kind],
      })),
    );
    yield 80 * values.length;
    const strips: Strip[] = [];
    for (const first of items) {
      const others = items.filter(
        ({ depth, kind }) => depth < first.depth || (depth === first.depth && kind >= first.kind),
      );
      supply[first.kind]--;
      const rest = bestLine(others, supply, sheet[along] - first.length, LINE_WORK);
      supply[first.kind]++;
      strips.push({
        kind: first.kind,
        length: first.depth,
        value: first.value + rest.bound,
        pieces: [first, ...rest.items],
      });
      yield rest.work + items.length + 40;
    }
    return strips;
  }
}
