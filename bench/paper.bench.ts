// Li and Tsai's comparison, redone on GLPK: their rivals and their two programs as printed, against ours.
import { loadGlpk } from '../solver/engines/glpk/program.ts';
import type { Size } from '../solver/instance/instance.ts';
import type { AssortmentInput, Method } from '../solver/model/input.ts';
import type { Layout } from '../solver/model/layout.ts';
import { solve } from '../solver/solve.ts';
import { generate } from './generate.ts';
import { binaryExpansion, fixedSide, twoPrograms } from './paper-programs.ts';
import { geometricMean, mean, percent, printTable, timed } from './report.ts';

const LIMIT_MS = 15_000;
/** The side that the paper fixes for Chen et al.'s model. */
const CHEN_HEIGHT = 36;
const RACES = 20;
const MISS_TRIALS = 300;

const sized = (...sizes: [number, number][]): Size[] => sizes.map(([width, height]) => ({ width, height }));
const EXAMPLES = {
  '4 pieces': sized([24, 20], [18, 16], [16, 14], [21, 7]),
  '5 pieces': sized([33, 10], [30, 11], [25, 15], [18, 14], [18, 10]),
};

const glpk = await loadGlpk();

async function proven(input: AssortmentInput, method: Method): Promise<Layout> {
  const layout = await solve(input, { method, timeLimitMs: LIMIT_MS });
  if (layout.status !== 'OPTIMAL') throw new Error(`${method} did not prove ${JSON.stringify(input)}.`);
  return layout;
}

const RIVALS: Record<string, (pieces: Size[]) => Size | undefined | Promise<Size>> = {
  [`Chen et al., height ${CHEN_HEIGHT}, as printed`]: (pieces) =>
    fixedSide(glpk, pieces, CHEN_HEIGHT, LIMIT_MS),
  'Li and Chang, as printed': (pieces) => binaryExpansion(glpk, pieces, LIMIT_MS),
  "Li and Tsai's two programs, as printed": (pieces) => twoPrograms(glpk, pieces, LIMIT_MS),
  [`THREE_STAGE, height ${CHEN_HEIGHT}`]: (pieces) =>
    proven({ pieces, sheet: { height: CHEN_HEIGHT } }, 'THREE_STAGE'),
  LI_CHANG: (pieces) => proven({ pieces }, 'LI_CHANG'),
  THREE_STAGE: (pieces) => proven({ pieces }, 'THREE_STAGE'),
};

async function countMisses(): Promise<void> {
  const excesses: number[] = [];
  for (let seed = 0; seed < MISS_TRIALS; seed++) {
    const { area, stages } = await proven(generate('small', 3 + (seed % 3), seed), 'THREE_STAGE');
    const { width, height } = stages[1];
    excesses.push(((width ?? Infinity) * (height ?? Infinity)) / area - 1);
  }
  const misses = excesses.filter((excess) => excess > 0);
  printTable('Two stages alone, on 3 to 5 pieces with sides from 4 to 40', [
    {
      inputs: MISS_TRIALS,
      'above the optimum': `${misses.length} (${percent(misses.length / MISS_TRIALS)})`,
      'then by, on average': percent(mean(misses)),
      'at worst': percent(Math.max(...misses)),
    },
  ]);
}

async function compareOnExamples(): Promise<void> {
  const rows = [];
  for (const [method, rival] of Object.entries(RIVALS)) {
    const row: Record<string, string> = { method };
    for (const [name, pieces] of Object.entries(EXAMPLES)) {
      const { value, ms } = await timed(() => rival(pieces));
      row[`${name}, area`] = value ? String(value.width * value.height) : 'unfinished';
      row[`${name}, ms`] = ms.toFixed(0);
    }
    rows.push(row);
  }
  printTable("The paper's examples", rows);
}

async function race(): Promise<void> {
  const rows = [];
  for (const family of ['small', 'millimetres'] as const) {
    const [printed, ours]: number[][] = [[], []];
    for (let seed = 0; seed < RACES; seed++) {
      const input = generate(family, 5, 1000 + seed);
      printed.push((await timed(() => twoPrograms(glpk, [...input.pieces], LIMIT_MS))).ms);
      ours.push((await timed(() => proven(input, 'THREE_STAGE'))).ms);
    }
    rows.push({
      family,
      'two programs as printed, mean ms': mean(printed).toFixed(0),
      'all three stages, mean ms': mean(ours).toFixed(0),
      'times faster, geometric mean': (geometricMean(printed) / geometricMean(ours)).toFixed(1),
    });
  }
  printTable(`${RACES} random inputs of 5 pieces from each family`, rows);
}

export async function run(): Promise<void> {
  // Each thread compiles its own GLPK as it goes, so both sides do some work before any is timed.
  await countMisses();
  twoPrograms(glpk, EXAMPLES['5 pieces'], LIMIT_MS);
  await compareOnExamples();
  await race();
}
