// npm run bench -- proof-speed --against FOLDER races the build in FOLDER/dist, such as an earlier release's.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AssortmentInput } from '../solver/model/input.ts';
import type { solve } from '../solver/solve.ts';
import { generate, squares } from './generate.ts';
import { geometricMean, printTable, timed } from './report.ts';

const TIME_LIMIT_MS = 600_000;
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

const INPUTS: [string, AssortmentInput[]][] = [
  ...[21, 22, 23].map((count): [string, AssortmentInput[]] => [`Squares 1 to ${count}`, [squares(count)]]),
  ...[10, 11, 12].map((count): [string, AssortmentInput[]] => [
    `${count}, sides 4 to 40`,
    SEEDS.map((seed) => generate('small', count, seed)),
  ]),
  ['11, sides 50 to 2,000', SEEDS.map((seed) => generate('millimetres', 11, seed))],
];

interface Finish {
  area: number;
  ms: number;
  /** Of all threads. */
  cpuMs: number;
}

type Prove = (input: AssortmentInput) => Promise<Finish>;

async function load(folder: string): Promise<Prove> {
  const build: { solve: typeof solve } = await import(pathToFileURL(resolve(folder, 'dist/index.mjs')).href);
  const prove: Prove = async (input) => {
    const before = process.cpuUsage();
    const { value, ms } = await timed(() => build.solve(input, { timeLimitMs: TIME_LIMIT_MS }));
    const { user, system } = process.cpuUsage(before);
    if (value.status !== 'OPTIMAL') throw new Error(`The build in ${folder} found no proof.`);
    return { area: value.area, ms, cpuMs: (user + system) / 1000 };
  };
  // Starting threads and compiling code is not part of the race.
  for (const input of [squares(18), generate('small', 10, 0), generate('millimetres', 9, 0)])
    await prove(input);
  return prove;
}

export async function run(_casesFolder?: string, otherBuild?: string): Promise<void> {
  const ours = await load(resolve(import.meta.dirname, '..'));
  const theirs = otherBuild ? await load(otherBuild) : undefined;
  const rows = [];
  for (const [name, inputs] of INPUTS) {
    const own: Finish[] = [];
    const other: Finish[] = [];
    for (const input of inputs) {
      own.push(await ours(input));
      if (theirs) other.push(await theirs(input));
    }
    if (other.some(({ area }, i) => area !== own[i].area)) throw new Error(`The builds disagree on ${name}.`);
    const row: Record<string, string> = { Pieces: name };
    for (const [unit, key] of [
      ['ms', 'ms'],
      ['CPU ms', 'cpuMs'],
    ] as const) {
      const [ourMean, theirMean] = [own, other].map((all) => geometricMean(all.map((finish) => finish[key])));
      row[unit] = ourMean.toFixed(0);
      if (theirs)
        row[`The other's ${unit}`] = `${theirMean.toFixed(0)} (${(theirMean / ourMean).toFixed(1)} times)`;
    }
    rows.push(row);
  }
  printTable(`Time to a proof; for random pieces, the geometric mean of ${SEEDS.length} inputs`, rows);
}
