// Solves one input in a process of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { prepare } from '../solver/instance/prepare.ts';
import type { AssortmentInput, Method } from '../solver/model/input.ts';
import { solve } from '../solver/solve.ts';
import { generate } from './generate.ts';
import { type PlanEntry, planBy } from './plans/planners.ts';
import { timed } from './report.ts';

interface LayoutEntry {
  solver: Method | 'CP-SAT';
  input: AssortmentInput;
  timeLimitMs: number;
}

type Entry = LayoutEntry | PlanEntry;

export interface Finish {
  /** A layout's area, or a plan's cost. */
  cost: number;
  isProven: boolean;
  ms: number;
  peakMb: number;
}

async function layOut({
  solver,
  input,
  timeLimitMs,
}: LayoutEntry): Promise<{ area: number; isProven: boolean }> {
  if (solver === 'CP-SAT') {
    const { solveByCpSat } = await import('./proof/cp-sat.ts');
    return solveByCpSat(prepare(input), timeLimitMs, availableParallelism());
  }
  const { area, status } = await solve(input, { method: solver, timeLimitMs });
  return { area, isProven: status === 'OPTIMAL' };
}

async function solveBy(entry: Entry): Promise<Pick<Finish, 'cost' | 'isProven'>> {
  if ('planner' in entry) return planBy(entry);
  const { area, isProven } = await layOut(entry);
  return { cost: area, isProven };
}

export const race = (entry: Entry): Finish =>
  JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, import.meta.filename], {
      input: JSON.stringify(entry),
      encoding: 'utf8',
    }),
  );

if (process.argv[1] === import.meta.filename) {
  const entry: Entry = JSON.parse(readFileSync(0, 'utf8'));
  // Loading code and starting threads is not part of the race.
  const input = {
    ...generate('small', 4, 0),
    ...('planner' in entry && { stock: [{ width: 50, height: 50 }] }),
  };
  await solveBy({ ...entry, input } as Entry);
  const { value, ms } = await timed(() => solveBy(entry));
  const finish: Finish = { ...value, ms, peakMb: process.resourceUsage().maxRSS / 1024 };
  process.stdout.write(JSON.stringify(finish), () => process.exit());
}
