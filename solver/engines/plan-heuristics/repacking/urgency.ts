import type { Context } from '../context.ts';
import type { Repacker } from './repacker.ts';

/** For each step that a kind waits its weight grows by this share of the mean. For each run, it falls back by that. */
const GROWTH = 0.001;
const DECAY = 0.005;
/** The most that a step may make things worse, in mean pieces. */
const TOLERANCE = 0.15;
const RUN_WORK = 60_000;

/** Takes steps for about a millisecond, or until `isReached`. Pieces that keep waiting get more urgent. */
export function repackUntil(
  context: Context,
  repacker: Repacker,
  isReached: () => boolean,
  growth = GROWTH,
): boolean {
  const { draft, weights } = repacker;
  const { random, meanArea } = context;
  const { areas } = context.ways;
  for (let kind = 0; kind < weights.length; kind++) weights[kind] += (areas[kind] - weights[kind]) * DECAY;
  context.work += weights.length >> 2;
  for (const end = context.work + RUN_WORK; context.work < end; ) {
    const draw = random.fraction();
    if (repacker.step(TOLERANCE * meanArea * draw * draw) && isReached()) return true;
    for (let i = 0; i < draft.waitingCount; i++) {
      weights[draft.waiting[i]] += growth * 0.5 * (meanArea + areas[draft.waiting[i]]);
    }
  }
  return false;
}
