// The door for what runs searches itself: the schema, the functions and the command.

export { type Crew, mergeProofs, type Proof } from './engines/shared/proof.ts';
export { hashOf } from './instance/canonical.ts';
export { pieceCount } from './instance/instance.ts';
export { measure, type Solution } from './instance/packing.ts';
export { hashOfPlan } from './instance/plan/canonical.ts';
export { preparePlan } from './instance/plan/prepare.ts';
export type { PlanProblem } from './instance/plan/problem.ts';
export type { PlanSolution } from './instance/plan/solution.ts';
export { prepare } from './instance/prepare.ts';
export type { Problem } from './instance/problem.ts';
export { validateInput, validateOptions } from './model/validate.ts';
export { validatePlanInput } from './model/validate-plan.ts';
export { present } from './present/layout.ts';
export { expectedPlacements } from './present/plan.ts';
export type { DividedProof } from './search/divided-proof.ts';
export { LayoutQuestion } from './search/layout/question.ts';
export { checkMethod } from './search/layout/schedule.ts';
export { PlanQuestion } from './search/plan/question.ts';
export type { Question } from './search/question.ts';
export { limitLeaving, Search } from './search/search.ts';
export { sharedPool } from './search/threads/pool.ts';
export { ENGINES_VERSION } from './search/version.ts';
export { type PlanOptions, type SolvedPlan, type SolveOptions, solve, solvePlan } from './solve.ts';
