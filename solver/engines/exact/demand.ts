import { type Kind, leastHeight } from '../../instance/instance.ts';
import type { Columns } from './columns.ts';

const BUCKETS = 64;

/**
 * The pieces' area that is not yet in any column, by the room that it needs. Room in a column is waste unless
 * a piece that is low enough has area left to fill it (Korf 2003). Where heights share a bucket, room may serve
 * every piece of its own bucket, which can only lower the waste.
 */
export class Demand {
  /** A bucket has 2 ** `shift` heights. */
  shift = 0;
  private readonly area = new Float64Array(BUCKETS);
  private readonly supply = new Float64Array(BUCKETS);
  private buckets = 0;

  reset(kinds: readonly Kind[]): void {
    const tallest = Math.max(
      ...kinds.map(({ width, height, canTurn }) => Math.max(height, canTurn ? width : 0)),
    );
    this.shift = 0;
    while (tallest >> this.shift >= BUCKETS) this.shift++;
    this.buckets = (tallest >> this.shift) + 1;
    this.area.fill(0);
    for (const kind of kinds) this.add(leastHeight(kind), kind.count * kind.width * kind.height);
  }

  add(height: number, area: number): void {
    this.area[height >> this.shift] += area;
  }

  wasteIn(columns: Columns): number {
    const { area, supply, buckets } = this;
    columns.measure(supply, buckets, this.shift);
    let excess = 0;
    let waste = 0;
    for (let bucket = 0; bucket < buckets; bucket++) {
      excess += supply[bucket] - area[bucket];
      if (excess > waste) waste = excess;
    }
    return waste;
  }
}
