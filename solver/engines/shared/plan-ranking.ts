import type { Size } from '../../instance/instance.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import { type Batch, PLACE, type PlanBound } from '../../instance/plan/solution.ts';
import { compareSums, compareTotals, totalsOf } from '../../instance/plan/totals.ts';

/** A plan with all that ranks it. */
export interface RankedPlan extends PlanBound {
  batches: Batch[];
  stockArea: number;
  /** The largest strip that is free across a whole sheet, in square cells. */
  offcut: number;
}

/** The box from the sheet's corner that holds all its pieces. */
export function extentOf({ kinds }: PlanInstance, places: Int32Array): Size {
  const extent = { width: 0, height: 0 };
  for (let at = 0; at < places.length; at += PLACE) {
    const { width, height } = kinds[places[at]];
    extent.width = Math.max(extent.width, places[at + 1] + (places[at + 3] ? height : width));
    extent.height = Math.max(extent.height, places[at + 2] + (places[at + 3] ? width : height));
  }
  return extent;
}

export const offcutBeside = (extent: Size, sheet: Size): number =>
  Math.max((sheet.width - extent.width) * sheet.height, (sheet.height - extent.height) * sheet.width);

export function rankPlan(instance: PlanInstance, batches: Batch[]): RankedPlan {
  const ranked = { ...totalsOf(instance, batches), batches, stockArea: 0, offcut: 0 };
  for (const { stock, repeats, places } of batches) {
    ranked.stockArea += repeats * instance.stock[stock].area;
    ranked.offcut = Math.max(ranked.offcut, offcutBeside(extentOf(instance, places), instance.stock[stock]));
  }
  return ranked;
}

/** Negative if `a` is the better: less left out, cheaper, less stock area, a larger offcut, fewer patterns. */
export const comparePlans = (a: RankedPlan, b: RankedPlan): number =>
  compareTotals(a, b) ||
  compareSums(a.stockArea, b.stockArea) ||
  b.offcut - a.offcut ||
  a.batches.length - b.batches.length;
