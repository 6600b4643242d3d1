import type { Batch, PlanBound } from '../../instance/plan/solution.ts';

/** Takes the plans and bounds of one thread's engines for one material, and shows what all threads have reached. */
export interface PlanRecorder {
  /** What the best plan leaves out and costs. Both are Infinity while there is none. */
  totals(): PlanBound;
  best(): readonly Batch[] | undefined;
  bound(): PlanBound;
  /** Keeps the plan if it is the best so far. The engine must not change it afterwards. */
  offer(batches: Batch[]): void;
  /** Must hold for the relaxed instance, where the material has one. */
  raiseBound(bound: PlanBound): void;
  /** Counts work done, in units of which a core does about 100,000 in a millisecond. */
  spend(work: number): void;
  /** Whether the limit is reached or the search was ended. */
  isStopped(): boolean;
}

/** An engine that takes turns with others on one thread. */
export interface Stepper {
  /** Works for a few milliseconds at most, and spends what it did. Returns false once it has no more to give. */
  step(): boolean;
}
