import { placesOf, snap } from '../decimals.ts';
import type { Size } from '../instance.ts';
import type { CanonicalPlan, CanonicalStock } from './canonical.ts';

/** Turns a plan's lengths into ticks, its finest decimal place. A length that is finer still keeps a fraction. */
export class Ticks {
  /** Ticks in one of the caller's units. */
  readonly scale: number;
  readonly kerf: number;

  constructor({ materials, stock, kerf }: CanonicalPlan) {
    const lengths = [
      kerf,
      ...stock.flatMap(({ width, height, left, right, bottom, top }) => [
        width,
        height,
        left,
        right,
        bottom,
        top,
      ]),
      ...materials.flatMap(({ kinds }) => kinds.flatMap(({ width, height }) => [width, height])),
    ];
    this.scale = 10 ** lengths.reduce((most, length) => Math.max(most, placesOf(length)), 0);
    this.kerf = this.of(kerf);
  }

  of(length: number): number {
    return snap(length * this.scale, this.scale);
  }

  /** A piece or offcut with its kerf. */
  grown({ width, height }: Size): Size {
    return { width: snap(this.of(width) + this.kerf), height: snap(this.of(height) + this.kerf) };
  }

  /** What lies inside a sheet's margins, with the kerf that the last piece does not need. */
  usable({ width, height, left, right, bottom, top }: CanonicalStock): Size {
    const side = (whole: number, near: number, far: number): number => {
      const inside = this.of(whole) - this.of(near) - this.of(far);
      if (inside <= 0) return 0;
      const grown = snap(inside + this.kerf);
      // A piece of just this size must fit, whatever the subtraction has lost.
      return Number.isInteger(grown) ? grown : grown + 2 * Number.EPSILON * (this.of(whole) + this.kerf);
    };
    return { width: side(width, left, right), height: side(height, bottom, top) };
  }
}
