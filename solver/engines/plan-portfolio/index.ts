import { pieceCount } from '../../instance/instance.ts';
import type { MaterialInstance } from '../../instance/plan/instance.ts';
import type { MaterialSolution } from '../../instance/plan/solution.ts';
import type { PlanRecorder } from '../shared/plan-recorder.ts';
import { Random } from '../shared/random.ts';
import { Team } from './team.ts';

/** One thread's share of a search for a plan. */
export interface PlanAssignment {
  materials: MaterialInstance[];
  /** What is known of each material at the start. */
  starts: Partial<MaterialSolution>[];
  seed: number;
  thread: number;
  threads: number;
}

export interface PlanThread {
  /** One for each material. */
  recorders: PlanRecorder[];
  remainingMs(): number;
  /** Takes in what other threads have found. */
  catchUp(): void;
}

/** The last part of the time goes to gathering the waste. */
const ENDING = { share: 0.08, mostMs: 1000 };
const WORK_PER_MS = 100_000;

/** Shares one thread among the materials, by their pieces. One that is proven gives its time back. */
export function runPlans({ materials, seed, thread, threads }: PlanAssignment, link: PlanThread): string {
  const { recorders, remainingMs, catchUp } = link;
  const endingMs = Math.min(ENDING.mostMs, ENDING.share * remainingMs());
  const weights = materials.map(({ instance }) =>
    Math.sqrt(pieceCount(instance.kinds) * instance.kinds.length),
  );
  const open = new Set(materials.keys());
  const teams = materials.map((material, index) => {
    const share = (): number => weights[index] / [...open].reduce((sum, other) => sum + weights[other], 0);
    const workLeft = (): number => share() * WORK_PER_MS * (remainingMs() - endingMs);
    const random = new Random(seed, thread * materials.length + index);
    return new Team(material, recorders[index], { thread, threads, random, workLeft });
  });
  for (catchUp(); open.size > 0 && remainingMs() > 0; catchUp()) {
    let next = -1;
    for (const index of open) {
      if (next < 0 || teams[index].work * weights[next] < teams[next].work * weights[index]) next = index;
    }
    if (!teams[next].step(remainingMs() < endingMs)) open.delete(next);
    if (recorders[next].bound().leftOut === Infinity) break;
  }
  return 'AUTO';
}
