import { comparePlans, type RankedPlan, rankPlan } from '../../engines/shared/plan-ranking.ts';
import type { PlanInstance } from '../../instance/plan/instance.ts';
import type { MaterialSolution, PlanBound } from '../../instance/plan/solution.ts';
import { compareTotals } from '../../instance/plan/totals.ts';

/** What is newly known of one material. */
export interface PlanFinding extends Partial<MaterialSolution> {
  type: 'plan';
  material: number;
}

const NO_PLAN: PlanBound = { leftOut: Infinity, cost: Infinity };

/** The best plan and the highest bound of one material, as one thread knows them. */
export class Standing {
  plan: RankedPlan | undefined;
  bound: PlanBound = { leftOut: 0, cost: 0 };
  private readonly instance: PlanInstance;

  constructor(instance: PlanInstance) {
    this.instance = instance;
  }

  totals(): PlanBound {
    return this.plan ?? NO_PLAN;
  }

  /** Keeps what is better than it has, and returns that, if there is any. */
  take({ batches, bound }: Partial<MaterialSolution>): Partial<MaterialSolution> | undefined {
    let taken: Partial<MaterialSolution> | undefined;
    const plan = batches && rankPlan(this.instance, batches);
    const isAllowed = plan && (plan.leftOut === 0 || this.instance.allowUnplaced);
    if (isAllowed && (!this.plan || comparePlans(plan, this.plan) < 0)) {
      this.plan = plan;
      taken = { batches };
    }
    if (bound && compareTotals(bound, this.bound) > 0) {
      this.bound = { leftOut: bound.leftOut, cost: bound.cost };
      taken = { ...taken, bound: this.bound };
    }
    return taken;
  }
}
