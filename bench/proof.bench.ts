import { type Case, readCases } from './cases.ts';
import { generate, squares } from './generate.ts';
import { type Finish, race } from './racer.ts';
import { geometricMean, printTable } from './report.ts';

const TIME_LIMIT_MS = 10_000;
/** Past this it only runs into the time limit. */
const THREE_STAGE_PIECES = 7;

const CASES: Case[] = [
  ...[5, 7, 9, 11].flatMap((count) =>
    (['small', 'millimetres'] as const).map((family) => ({
      name: `${count} ${family}`,
      input: generate(family, count, 1),
    })),
  ),
  ...[12, 16, 20].map((count) => ({ name: `squares 1 to ${count}`, input: squares(count) })),
];

const describe = (finish: Finish | undefined): string =>
  finish
    ? `${finish.isProven ? `${finish.ms.toFixed(0)} ms` : 'no proof'}, ${finish.peakMb.toFixed(0)} MB`
    : '';

export function run(casesFolder?: string): void {
  const speedUps: number[] = [];
  const rows = [...CASES, ...readCases(casesFolder, 'proof-random')].map(({ name, input }) => {
    const entry = { input, timeLimitMs: TIME_LIMIT_MS };
    const ours = race({ ...entry, solver: 'BRANCH_AND_BOUND' });
    const cpSat = race({ ...entry, solver: 'CP-SAT' });
    const glpk =
      input.pieces.length <= THREE_STAGE_PIECES ? race({ ...entry, solver: 'THREE_STAGE' }) : undefined;
    const finishes = [ours, cpSat, glpk ?? ours];
    if (finishes.some((one) => one.isProven && finishes.some((other) => other.cost < one.cost))) {
      throw new Error(`The solvers disagree on ${name}: ${finishes.map(({ cost }) => cost).join(', ')}.`);
    }
    speedUps.push(cpSat.ms / ours.ms);
    return {
      Pieces: name,
      BRANCH_AND_BOUND: describe(ours),
      'CP-SAT': describe(cpSat),
      THREE_STAGE: describe(glpk),
    };
  });
  printTable(`Time to a proof, within ${TIME_LIMIT_MS / 1000} s, and peak memory`, rows);
  console.log(`\nAt least ${geometricMean(speedUps).toFixed(0)} times faster than CP-SAT (geometric mean).`);
}
