import { type Batch, PLACE } from '../../../instance/plan/solution.ts';
import { wasteIn } from '../batches.ts';
import type { Context } from '../context.ts';
import { readSheet } from '../sheets/read-sheet.ts';
import type { Draft } from './draft.ts';

/** A step slows with the sheets that it looks through, and gains less the more pieces share its attention. */
const MOST_SHEETS = 80;
const MOST_PIECES = 400;
const LEAST_SHEETS = 2;

/**
 * Moves some of a plan's sheets into a draft, and returns the rest. The emptier a sheet, the likelier it goes, and
 * the emptiest goes first. At most `splits` are taken from patterns that go on being repeated in the rest.
 */
export function excerpt(context: Context, draft: Draft, batches: readonly Batch[], splits: number): Batch[] {
  const { instance, random } = context;
  const wastes = batches.map((batch) => wasteIn(instance, batch));
  const most = wastes.reduce((a, b) => Math.max(a, b), 0);
  const keys = wastes.map((waste) => (waste === most ? 2 * most + 1 : waste * random.fraction()));
  const order = [...batches.keys()].sort((a, b) => keys[b] - keys[a]);
  const left = batches.map(({ repeats }) => repeats);
  draft.isFree = context.drawsFree();
  let [pieces, splitsLeft] = [0, splits];
  context.work += batches.reduce((sum, { places }) => sum + 40 + places.length, 0);
  for (const index of order) {
    const size = batches[index].places.length / PLACE;
    const room = Math.min(MOST_SHEETS - draft.sheets.length, Math.floor((MOST_PIECES - pieces) / size));
    const wanted = Math.max(room, LEAST_SHEETS - draft.sheets.length);
    // A few copies of a long run leave room for other patterns.
    const taken = Math.min(wanted, left[index] <= splitsLeft / 2 + 1 ? left[index] : Math.min(2, splitsLeft));
    if (taken <= 0 || size > MOST_PIECES) continue;
    const sheet = readSheet(context, batches[index], draft.isFree);
    for (let copy = 0; copy < taken; copy++) draft.add(sheet);
    left[index] -= taken;
    splitsLeft -= left[index] > 0 ? taken : taken - 1;
    pieces += taken * size;
  }
  draft.keep();
  return batches.flatMap((batch, index) => (left[index] > 0 ? [{ ...batch, repeats: left[index] }] : []));
}
