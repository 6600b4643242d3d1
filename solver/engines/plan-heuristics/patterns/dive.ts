import type { Batch } from '../../../instance/plan/solution.ts';
import { takeRepeats } from '../batches.ts';
import type { Context, Turns } from '../context.ts';
import type { Master, Use } from './master.ts';
import type { Pricing } from './pricing.ts';

/** A use this near a whole number is that number. */
const WHOLE = 1e-3;
/** Rounds of pricing without a gain that end a step. */
const STEP_PATIENCE = 2;
/** How far a bold dive may misjudge how much a pattern is used. */
const NOISE = 0.3;

export interface DiveSettings {
  entries: readonly number[];
  /** Sheets that are settled from the start. */
  kept: readonly Batch[];
  /** For the pricing after all its steps together. */
  work: number;
  /** If not, it always settles on the patterns that are used most. */
  isBold: boolean;
}

/** Rounds the linear program to a plan: settles on its most used patterns, and solves it again for the rest. */
export function* dive(
  context: Context,
  master: Master,
  pricing: Pricing,
  settings: DiveSettings,
): Turns<Batch[]> {
  const { instance, random } = context;
  const left = Int32Array.from(instance.kinds, ({ count }) => count);
  const inStock = instance.stock.map(({ quantity }) => quantity);
  const batches: Batch[] = [];
  const take = (batch: Batch): boolean => {
    const repeats = takeRepeats(batch.places, left, Math.min(batch.repeats, inStock[batch.stock]));
    inStock[batch.stock] -= repeats;
    context.work += 300 + 5 * batch.places.length;
    return repeats > 0 && batches.push({ ...batch, repeats }) > 0;
  };
  const settle = ({ sheet, repeats }: Use): boolean => {
    const fitted = repeats > 1 ? sheet : pricing.fit(sheet, left);
    return fitted.count > 0 && take(fitted.batch(repeats));
  };
  const doubt = (): number => (settings.isBold ? random.fraction() : 0);
  for (const batch of settings.kept) take(batch);
  const end = context.work + settings.work;
  for (let steps = 4; left.some((count) => count > 0); ) {
    const open = settings.entries.filter((entry) => inStock[entry] > 0);
    if (open.length === 0) break;
    master.demand(left, inStock);
    yield* pricing.lower(
      open,
      left,
      STEP_PATIENCE,
      batches.length > 0 ? Math.max(1, (end - context.work) / steps) : 0,
    );
    const uses = master.uses().filter(({ sheet, repeats }) => repeats > WHOLE && inStock[sheet.stock] > 0);
    // Settling on every whole sheet at once is quick. A bold dive leaves the last of some runs open.
    const whole = uses
      .map(({ sheet, repeats }) => ({
        sheet,
        repeats: Math.floor(repeats + WHOLE - (repeats > 1.5 ? doubt() : 0)),
      }))
      .filter(({ repeats }) => repeats > 0);
    const ranked = uses
      .map(({ sheet, repeats }) => ({ sheet, rank: repeats * (1 + NOISE * doubt()) }))
      .sort((a, b) => b.rank - a.rank);
    if (!whole.map(settle).includes(true) && !ranked.some(({ sheet }) => settle({ sheet, repeats: 1 })))
      break;
    steps = Math.max(2, Math.ceil(uses.reduce((sum, { repeats }) => sum + (repeats % 1), 0)));
  }
  return batches;
}
