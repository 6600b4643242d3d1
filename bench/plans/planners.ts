import { availableParallelism } from 'node:os';
import { preparePlan } from '../../solver/instance/plan/prepare.ts';
import type { CuttingPlanInput } from '../../solver/model/index.ts';
import { solvePlan } from '../../solver/solve.ts';

export interface PlanEntry {
  planner: 'assortment' | 'maxrects-packer' | 'CP-SAT';
  /** Of one material. */
  input: CuttingPlanInput;
  timeLimitMs: number;
}

export async function planBy({
  planner,
  input,
  timeLimitMs,
}: PlanEntry): Promise<{ cost: number; isProven: boolean }> {
  if (planner === 'assortment') {
    const { cost, status } = await solvePlan(input, { timeLimitMs });
    return { cost, isProven: status === 'OPTIMAL' };
  }
  const [{ instance }] = preparePlan(input).materials;
  if (planner === 'CP-SAT')
    return (await import('./cp-sat.ts')).costByCpSat(instance, timeLimitMs, availableParallelism());
  return { cost: (await import('./maxrects.ts')).costByMaxRects(instance), isProven: false };
}
