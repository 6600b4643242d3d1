// How far the guillotine proofs reach, and what edge-to-edge cuts cost in material.
import type { AssortmentInput } from '../solver/model/input.ts';
import { solve } from '../solver/solve.ts';
import { FAMILY_NAMES, type Family, generate } from './generate.ts';
import { mean, percent, printTable, quantile } from './report.ts';

const PROOFS: [Family, number][] = [
  ['millimetres', 10],
  ['millimetres', 12],
  ['millimetres', 14],
  ['small', 14],
  ['repeated', 20],
];
const PROOF_SEEDS = 4;
const FILL_MS = 1000;
const FILLS: [count: number, sheet: AssortmentInput['sheet']][] = [
  [8, {}],
  [30, {}],
  [100, {}],
  [100, { maxAspectRatio: 2 }],
  [1000, {}],
  [10_000, {}],
];

async function proofs(): Promise<void> {
  const rows = [];
  for (const [family, pieces] of PROOFS) {
    const times: number[] = [];
    for (let seed = 0; seed < PROOF_SEEDS; seed++) {
      const { status, solveMs } = await solve({ ...generate(family, pieces, 100 + seed), guillotine: true });
      times.push(status === 'OPTIMAL' ? solveMs : Infinity);
    }
    const median = quantile(times, 0.5);
    rows.push({
      family,
      pieces,
      proven: `${times.filter(Number.isFinite).length} of ${PROOF_SEEDS}`,
      'median, ms': median < Infinity ? median.toFixed(0) : 'unfinished',
    });
  }
  printTable('Guillotine proofs in the default 2 s', rows);
}

async function costInMaterial(): Promise<void> {
  const rows = [];
  for (const [pieces, sheet] of FILLS) {
    const [free, cut]: number[][] = [[], []];
    for (const family of FAMILY_NAMES) {
      const input = { ...generate(family, pieces, 100), sheet };
      free.push((await solve(input, { timeLimitMs: FILL_MS })).fill);
      cut.push((await solve({ ...input, guillotine: true }, { timeLimitMs: FILL_MS })).fill);
    }
    rows.push({
      pieces,
      sheet: sheet?.maxAspectRatio ? `at most ${sheet.maxAspectRatio}:1` : 'any',
      'free fill': percent(mean(free)),
      'guillotine fill': percent(mean(cut)),
      'more material': percent(mean(free.map((fill, index) => fill / cut[index] - 1))),
    });
  }
  printTable(`Mean of ${FAMILY_NAMES.length} families, ${FILL_MS} ms each`, rows);
}

export async function run(): Promise<void> {
  await proofs();
  await costInMaterial();
}
