import { comparePlans, type RankedPlan, rankPlan } from '../../engines/shared/plan-ranking.ts';
import type { PlanProblem } from '../../instance/plan/problem.ts';
import type { MaterialSolution, PlanSolution } from '../../instance/plan/solution.ts';
import { compareTotals, isMaterialProven } from '../../instance/plan/totals.ts';
import type { SearchOptions } from '../../model/input.ts';
import type { CuttingPlan } from '../../model/plan.ts';
import { presentingMs, presentPlan } from '../../present/plan.ts';
import type { Question, Tally } from '../question.ts';
import { PlanTally } from './tally.ts';

/** What is the cheapest way to cut these pieces from this stock? */
export class PlanQuestion implements Question<PlanSolution, CuttingPlan> {
  readonly problem: PlanProblem;
  readonly hash: string;
  readonly presentingMs: number;

  constructor(problem: PlanProblem) {
    this.problem = problem;
    this.hash = problem.hash;
    this.presentingMs = presentingMs(problem);
  }

  open({ seed }: SearchOptions, cores: number): Tally<PlanSolution> {
    return new PlanTally(this.problem, seed, cores);
  }

  compare(a: PlanSolution, b: PlanSolution): number {
    return comparePlans(this.rank(a), this.rank(b));
  }

  combine(a: PlanSolution, b: PlanSolution): PlanSolution {
    const choices = this.problem.materials.map(({ instance }, index) => {
      const [one, other] = [a.materials[index], b.materials[index]];
      const byPlan = comparePlans(rankPlan(instance, one.batches), rankPlan(instance, other.batches));
      const byBound = compareTotals(other.bound, one.bound);
      const best: MaterialSolution = {
        batches: (byPlan <= 0 ? one : other).batches,
        bound: (byBound <= 0 ? one : other).bound,
      };
      return { best, orders: [byPlan, byBound] };
    });
    const orders = choices.flatMap((choice) => choice.orders);
    if (orders.every((order) => order <= 0)) return a;
    if (orders.every((order) => order >= 0)) return b;
    return { materials: choices.map(({ best }) => best), solveMs: Math.max(a.solveMs, b.solveMs) };
  }

  isProven({ materials }: PlanSolution): boolean {
    return materials.every((solution, index) =>
      isMaterialProven(this.problem.materials[index].instance, solution),
    );
  }

  present(solution: PlanSolution): CuttingPlan {
    return presentPlan(this.problem, solution);
  }

  private rank({ materials }: PlanSolution): RankedPlan {
    const whole: RankedPlan = { leftOut: 0, cost: 0, stockArea: 0, offcut: 0, batches: [] };
    for (const [index, { batches }] of materials.entries()) {
      const plan = rankPlan(this.problem.materials[index].instance, batches);
      for (const key of ['leftOut', 'cost', 'stockArea', 'offcut'] as const) whole[key] += plan[key];
      whole.batches = whole.batches.concat(batches);
    }
    return whole;
  }
}
