import type { PlanAssignment, PlanThread } from '../../engines/plan-portfolio/index.ts';
import type { PlanRecorder } from '../../engines/shared/plan-recorder.ts';
import type { MaterialSolution } from '../../instance/plan/solution.ts';
import type { Link } from '../threads/link.ts';
import { type PlanFinding, Standing } from './standing.ts';

/** Gives one thread's engines a recorder for each material. */
export function openPlanThread(
  { materials, starts }: PlanAssignment,
  { board, send, receive }: Link,
): PlanThread {
  const standings = materials.map(({ instance }) => new Standing(instance));
  const recorders = standings.map((standing, material): PlanRecorder => {
    standing.take(starts[material]);
    const record = (found: Partial<MaterialSolution>): void => {
      const taken = standing.take(found);
      const finding: PlanFinding = { type: 'plan', material, ...taken };
      if (taken) send(finding);
    };
    return {
      totals: () => standing.totals(),
      best: () => standing.plan?.batches,
      bound: () => standing.bound,
      offer: (batches) => record({ batches }),
      raiseBound: (bound) => record({ bound }),
      spend: (work) => board.spend(work),
      isStopped: () => board.remainingMs() <= 0,
    };
  });
  return {
    recorders,
    remainingMs: () => board.remainingMs(),
    catchUp: () => {
      for (let news = receive(); news; news = receive()) {
        for (const finding of news as PlanFinding[]) standings[finding.material].take(finding);
      }
    },
  };
}
