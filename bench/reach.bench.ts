import type { AssortmentInput } from '../solver/model/input.ts';
import { DEFAULT_TIME_LIMIT_MS, LIMITS } from '../solver/model/limits.ts';
import { solve } from '../solver/solve.ts';
import { generate, squares } from './generate.ts';
import { printTable, timed } from './report.ts';

const SEEDS = [1, 2, 3];
const FIRST_COUNT = 9;

const INPUTS: Record<string, (count: number) => AssortmentInput[]> = {
  'Sides 4 to 40': (count) => SEEDS.map((seed) => generate('small', count, seed)),
  'Sides 50 to 2,000': (count) => SEEDS.map((seed) => generate('millimetres', count, seed)),
  'Sides 50 to 2,000, no rotation': (count) =>
    SEEDS.map((seed) => ({ ...generate('millimetres', count, seed), allowRotation: false })),
  'Squares of side 1, 2, 3 and so on': (count) => [squares(count)],
};

/** The median time to a proof; Infinity if most have none in one request's time. */
async function medianProofMs(inputs: AssortmentInput[]): Promise<number> {
  const times: number[] = [];
  for (const input of inputs) {
    const { value, ms } = await timed(() => solve(input, { timeLimitMs: LIMITS.requestMs }));
    times.push(value.status === 'OPTIMAL' ? ms : Infinity);
    if (times.filter((time) => time === Infinity).length > inputs.length / 2) return Infinity;
  }
  return times.sort((a, b) => a - b)[inputs.length >> 1];
}

export async function run(): Promise<void> {
  const rows = [];
  for (const [name, inputsOf] of Object.entries(INPUTS)) {
    const times: number[] = [];
    while (times.at(-1) !== Infinity) times.push(await medianProofMs(inputsOf(FIRST_COUNT + times.length)));
    const within = (limitMs: number): number => FIRST_COUNT + times.findIndex((ms) => ms > limitMs) - 1;
    rows.push({ Pieces: name, 'In 2 s': within(DEFAULT_TIME_LIMIT_MS), 'In 25 s': within(Number.MAX_VALUE) });
  }
  printTable('How many pieces AUTO proves', rows);
}
