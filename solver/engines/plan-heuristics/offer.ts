import { type Batch, PLACE } from '../../instance/plan/solution.ts';
import type { PlanRecorder } from '../shared/plan-recorder.ts';
import { joinAlike } from './batches.ts';
import type { Context } from './context.ts';

export function offer(context: Context, recorder: PlanRecorder, batches: readonly Batch[]): void {
  context.work += batches.reduce((sum, { places }) => sum + 300 + (30 * places.length) / PLACE, 500);
  recorder.offer(joinAlike(context.instance, batches));
}
