import { runLiChang, runThreeStage } from '../../engines/glpk/index.ts';
import { runGuillotine, runGuillotineLocal } from '../../engines/guillotine/index.ts';
import { type PlanAssignment, runPlans } from '../../engines/plan-portfolio/index.ts';
import { runBoth, runBranchAndBound, runLocalSearch } from '../../engines/portfolio/index.ts';
import type { Assignment, Engine } from '../../engines/shared/assignment.ts';
import { gather } from '../layout/gather.ts';
import { LayoutRecorder } from '../layout/recorder.ts';
import { openPlanThread } from '../plan/recorder.ts';
import type { Link } from './link.ts';

const forLayouts =
  (engine: Engine) =>
  async (assignment: Assignment, { board, send, receive }: Link): Promise<string> => {
    const recorder = new LayoutRecorder(assignment.instance, board, send, receive);
    const method = await engine(assignment, recorder);
    gather(assignment, recorder);
    return method;
  };

/** What a thread can be told to run. */
export const ENGINES = {
  threeStage: forLayouts(runThreeStage),
  liChang: forLayouts(runLiChang),
  branchAndBound: forLayouts(runBranchAndBound),
  localSearch: forLayouts(runLocalSearch),
  both: forLayouts(runBoth),
  guillotine: forLayouts(runGuillotine),
  guillotineLocal: forLayouts(runGuillotineLocal),
  plans: (assignment: PlanAssignment, link: Link): string =>
    runPlans(assignment, openPlanThread(assignment, link)),
};

export type EngineName = keyof typeof ENGINES;
