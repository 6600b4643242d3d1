import type { PlanInstance } from '../../../instance/plan/instance.ts';
import type { Axis } from '../ways.ts';

/** The kind of each piece on a sheet. It may be more than a real sheet holds. */
export type Column = number[];

export interface Pricing {
  /** No pattern is worth more. Infinity if the search was cut short. */
  bound: number;
  /** Some that are worth more than was asked for. */
  columns: Column[];
}

export interface Pricer {
  /** Looks for patterns on one stock that are worth more than `enough`. Yields the work that it does. */
  price(stock: number, values: readonly number[], enough: number): Generator<number, Pricing>;
}

/** The axes along which the parts of the first round of cuts may follow each other. */
export function firstAxes({ firstCut }: PlanInstance): Axis[] {
  if (!firstCut) return ['height', 'width'];
  return [firstCut === 'ALONG_WIDTH' ? 'height' : 'width'];
}
