import type { Batch } from '../../../instance/plan/solution.ts';
import { takeRepeats } from '../batches.ts';
import type { Context, Turns } from '../context.ts';
import type { Master, Use } from './master.ts';
import type { Pricing } from './pricing.ts';

/** A use this near a whole number is that number. */
const WHOLE = 1e-3;
/** Rounds of pricing without a gain that end a step. */
const STEP_PATIENCE = 2;
const NOISE = 0.3;

export interface DiveSettings {
  entries: readonly number[];
  /** For the pricing after all its steps together. */
  work: number;
  /** 0 always takes the pattern that is used most. */
  boldness: number;
}

/** Rounds the linear program to a plan: settles on its most used patterns, and solves it again for the rest. */
export function* dive(
  context: Context,
  master: Master,
  pricing: Pricing,
  { entries, work, boldness }: DiveSettings,
): Turns<Batch[]> {
  const { instance, random } = context;
  const left = Int32Array.from(instance.kinds, ({ count }) => count);
  const inStock = instance.stock.map(({ quantity }) => quantity);
  const batches: Batch[] = [];
  const settle = ({ sheet, repeats: wanted }: Use): boolean => {
    const fitted = wanted > 1 ? sheet : pricing.fit(sheet, left);
    if (fitted.count === 0) return false;
    const batch = fitted.batch(0);
    batch.repeats = takeRepeats(batch.places, left, Math.min(wanted, inStock[sheet.stock]));
    inStock[sheet.stock] -= batch.repeats;
    context.work += 300 + 20 * sheet.count;
    return batch.repeats > 0 && batches.push(batch) > 0;
  };
  const end = context.work + work;
  for (let steps = Math.min(instance.kinds.length, 20); left.some((count) => count > 0); ) {
    const open = entries.filter((entry) => inStock[entry] > 0);
    if (open.length === 0) break;
    master.demand(left, inStock);
    yield* pricing.lower(
      open,
      left,
      STEP_PATIENCE,
      batches.length > 0 ? Math.max(1, (end - context.work) / steps) : 0,
    );
    const uses = master.uses().filter((use) => use.repeats > WHOLE && inStock[use.sheet.stock] > 0);
    // Settling on every whole sheet at once is quick. A bold dive leaves some of them open.
    const whole = uses
      .map((use) => ({
        ...use,
        repeats: Math.floor(use.repeats + WHOLE - boldness * random.fraction() * (use.repeats > 1.5 ? 1 : 0)),
      }))
      .filter((use) => use.repeats > 0);
    const keys = new Map(uses.map((use) => [use, use.repeats * (1 + NOISE * boldness * random.fraction())]));
    uses.sort((a, b) => (keys.get(b) ?? 0) - (keys.get(a) ?? 0));
    if (!whole.map(settle).includes(true) && !uses.some((use) => settle({ ...use, repeats: 1 }))) break;
    steps = Math.max(2, Math.min(steps, Math.ceil(uses.reduce((sum, use) => sum + (use.repeats % 1), 0))));
  }
  return batches;
}
