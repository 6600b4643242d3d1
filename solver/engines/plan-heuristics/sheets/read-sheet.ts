import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import type { Context } from '../context.ts';
import { FreeSheet } from './free-sheet.ts';
import { readTree } from './read-tree.ts';
import type { Sheet } from './sheet.ts';

/** Sliding takes the square of a sheet's pieces. */
const MOST_FREE_PIECES = 60;

/** A pattern as a sheet to work on, not yet measured. It is a free one if that is asked for, or if it must be. */
export function readSheet(context: Context, batch: Batch, isFree: boolean): Sheet {
  const { stock, places } = batch;
  const tree = (!isFree || places.length > PLACE * MOST_FREE_PIECES) && readTree(context, batch);
  if (tree) return tree;
  if (context.instance.guillotine)
    throw new Error('A plan failed verification: its cuts do not part its pieces.');
  const { width, height } = context.instance.stock[stock];
  const sheet = new FreeSheet(context.ways).reset(stock, width, height);
  for (let at = 0; at < places.length; at += PLACE) {
    sheet.put(2 * places[at] + places[at + 3], places[at + 1], places[at + 2]);
  }
  context.work += 50 + places.length;
  return sheet;
}
