import { power } from './power.ts';

/** A small seeded generator (a Weyl sequence through a 32-bit mixer), so that searches repeat. */
export class Random {
  private state: number;

  /** Each `stream` of one seed is a different sequence. */
  constructor(seed: number, stream = 0) {
    this.state = mix(mix(seed | 0) + stream);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mix(this.state) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `count` - 1. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** A whole number from `least` to `greatest`. */
  between(least: number, greatest: number): number {
    return least + this.below(greatest - least + 1);
  }

  /** From `least` to `greatest`, with each order of magnitude as likely as the next. */
  logBetween(least: number, greatest: number): number {
    return least * power(greatest / least, this.fraction());
  }
}

/** Scrambles the bits of a 32-bit number. */
export function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
