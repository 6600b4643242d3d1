import { quickPlanBound } from '../../engines/plan-bounds/index.ts';
import { shelfPlan } from '../../engines/plan-heuristics/index.ts';
import type { PlanAssignment } from '../../engines/plan-portfolio/index.ts';
import { pieceCount } from '../../instance/instance.ts';
import { planFailure } from '../../instance/plan/misfits.ts';
import type { PlanProblem } from '../../instance/plan/problem.ts';
import type { PlanSolution } from '../../instance/plan/solution.ts';
import { compareTotals } from '../../instance/plan/totals.ts';
import type { AssortmentError } from '../../model/errors.ts';
import type { Tally, Task } from '../question.ts';
import { type PlanFinding, Standing } from './standing.ts';

/** So few need no second thread, and without one the same input always gets the same plan. */
const FEW_PIECES = 8;

/** The best plan and bound of each material in one search. */
export class PlanTally implements Tally<PlanSolution, PlanFinding> {
  private readonly problem: PlanProblem;
  private readonly seed: number;
  private readonly cores: number;
  private readonly standings: Standing[];
  private untold: PlanFinding[] = [];

  constructor(problem: PlanProblem, seed: number, cores: number) {
    this.problem = problem;
    this.seed = seed;
    this.cores = cores;
    this.standings = problem.materials.map(({ instance }) => new Standing(instance));
  }

  start(known: Partial<PlanSolution>): Task[] {
    const { materials } = this.problem;
    this.learn(known);
    for (const [index, material] of materials.entries()) {
      this.standings[index].take({ batches: shelfPlan(material.instance), bound: quickPlanBound(material) });
    }
    this.untold = [];
    if (this.misfit() >= 0) return [];
    const isSmall = materials.every(({ instance }) => pieceCount(instance.kinds) <= FEW_PIECES);
    return [{ engine: 'plans', threads: isSmall ? 1 : this.cores }];
  }

  assignment(thread: number, threads: number): PlanAssignment {
    return {
      materials: this.problem.materials.map(({ instance, relaxed }) => ({ instance, relaxed })),
      starts: this.standings.map(({ plan, bound }) => ({ batches: plan?.batches, bound })),
      seed: this.seed,
      thread,
      threads,
    };
  }

  record({ type, material, ...found }: PlanFinding): boolean {
    const taken = this.standings[material].take(found);
    if (taken) this.untold.push({ type, material, ...taken });
    return taken !== undefined;
  }

  learn({ materials = [] }: Partial<PlanSolution>): boolean {
    return materials
      .map((known, material) => this.record({ type: 'plan', material, ...known }))
      .includes(true);
  }

  news(): PlanFinding[] | undefined {
    return this.untold.length > 0 ? this.untold.splice(0) : undefined;
  }

  /** A proof ends the search only now: after it, the engines still gather the waste. */
  finish(): boolean {
    return (
      this.misfit() >= 0 || this.standings.every(({ plan, bound }) => plan && compareTotals(plan, bound) <= 0)
    );
  }

  best(solveMs: number): PlanSolution | undefined {
    const materials = this.standings.flatMap(({ plan, bound }) =>
      plan ? [{ batches: plan.batches, bound }] : [],
    );
    return materials.length === this.standings.length ? { materials, solveMs } : undefined;
  }

  failure(): AssortmentError {
    const misfit = this.misfit();
    const material = misfit >= 0 ? misfit : this.standings.findIndex(({ plan }) => !plan);
    return planFailure(this.problem, material, misfit >= 0);
  }

  /** The first material that is proven not to fit its stock, or -1. */
  private misfit(): number {
    return this.standings.findIndex(({ bound }) => bound.leftOut === Infinity);
  }
}
