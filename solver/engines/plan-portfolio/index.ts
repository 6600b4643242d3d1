import { pieceCount } from '../../instance/instance.ts';
import type { MaterialInstance } from '../../instance/plan/instance.ts';
import type { MaterialSolution } from '../../instance/plan/solution.ts';
import { MS } from '../plan-heuristics/index.ts';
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
/** The usual speed counts as if it had been measured for this long. */
const PRIOR_MS = 50;

/** Shares one thread among the materials, by their pieces. One that is proven gives its time back. */
export function runPlans({ materials, seed, thread, threads }: PlanAssignment, link: PlanThread): string {
  const { recorders, remainingMs, catchUp } = link;
  const allowedMs = remainingMs();
  const endingMs = Math.min(ENDING.mostMs, ENDING.share * allowedMs);
  const weights = materials.map(({ instance }) =>
    Math.sqrt(pieceCount(instance.kinds) * instance.kinds.length),
  );
  // A team is made when its first turn comes: there may be thousands of materials.
  const teams = new Map<number, Team | undefined>(materials.map((_, index) => [index, undefined]));
  let work = 0;
  const teamFor = (index: number): Team => {
    const workLeft = (): number => {
      const share = weights[index] / [...teams.keys()].reduce((sum, other) => sum + weights[other], 0);
      // As measured so far, which a cold or busy machine makes less than usual.
      const workPerMs = (PRIOR_MS * MS + work) / (PRIOR_MS + allowedMs - remainingMs());
      return share * workPerMs * (remainingMs() - endingMs);
    };
    const random = new Random(seed, thread * materials.length + index);
    return new Team(materials[index], recorders[index], { thread, threads, random, workLeft });
  };
  const dueAt = (index: number): number => (teams.get(index)?.work ?? 0) / weights[index];
  for (catchUp(); teams.size > 0 && remainingMs() > 0; catchUp()) {
    const next = [...teams.keys()].reduce((a, b) => (dueAt(b) < dueAt(a) ? b : a));
    const team = teams.get(next) ?? teamFor(next);
    const before = team.work;
    teams.set(next, team);
    for (const end = before + MS; team.work < end && teams.has(next); ) {
      if (!team.step(remainingMs() < endingMs)) teams.delete(next);
    }
    work += team.work - before;
    if (recorders[next].bound().leftOut === Infinity) break;
  }
  return 'AUTO';
}
