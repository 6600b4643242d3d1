import { Random } from '../solver/engines/shared/random.ts';
import type { CuttingPlanInput } from '../solver/model/index.ts';
import { solvePlan } from '../solver/solve.ts';
import { readCases } from './cases.ts';
import { drawJob, drawLargeJob, drawPieces, drawStock, JOB_NAMES } from './plans/jobs.ts';
import type { PlanEntry } from './plans/planners.ts';
import { race } from './racer.ts';
import { mean, percent, printTable, timed } from './report.ts';

const TIME_LIMIT_MS = 2000;
const RACERS: Record<string, Omit<PlanEntry, 'input'>> = {
  'maxrects-packer': { planner: 'maxrects-packer', timeLimitMs: TIME_LIMIT_MS },
  'CP-SAT, 2 s': { planner: 'CP-SAT', timeLimitMs: TIME_LIMIT_MS },
  'assortment, 0.1 s': { planner: 'assortment', timeLimitMs: 100 },
  'assortment, 2 s': { planner: 'assortment', timeLimitMs: TIME_LIMIT_MS },
};
const CUTS: Record<string, Partial<CuttingPlanInput>> = {
  Free: {},
  'Edge to edge': { guillotine: true },
  '3 stages': { guillotine: true, maxStages: 3 },
  '2 stages': { guillotine: true, maxStages: 2 },
};
const SUITES = ['plan-classes', 'plan-sizes', 'plan-demands', 'plan-shop'];
const SEEDS = [1, 2, 3];
const GOOD_FILL = 0.95;

const jobs = (): CuttingPlanInput[] => JOB_NAMES.flatMap((job) => SEEDS.map((seed) => drawJob(job, seed)));

function raceRivals(): void {
  // One rival cannot keep the grain.
  const inputs = jobs().map((job) => ({
    ...job,
    pieces: job.pieces.map(({ canRotate, ...piece }) => piece),
  }));
  const finishes = Object.values(RACERS).map((racer) => inputs.map((input) => race({ ...racer, input })));
  const least = inputs.map((_, job) => Math.min(...finishes.map((all) => all[job].cost)));
  const rows = Object.keys(RACERS).map((name, racer) => ({
    Planner: name,
    'Cost over the least found': percent(mean(finishes[racer].map(({ cost }, job) => cost / least[job] - 1))),
    Proven: `${finishes[racer].filter(({ isProven }) => isProven).length} of ${inputs.length}`,
    'Mean time': `${mean(finishes[racer].map(({ ms }) => ms)).toFixed(0)} ms`,
    'Peak memory': `${Math.max(...finishes[racer].map(({ peakMb }) => peakMb)).toFixed(0)} MB`,
  }));
  printTable('Plans with free cuts', rows);
}

async function compareCuts(): Promise<void> {
  const rows = [];
  let free: number[] | undefined;
  for (const [name, cuts] of Object.entries(CUTS)) {
    const costs = [];
    for (const job of jobs()) costs.push((await solvePlan({ ...job, ...cuts })).cost);
    free ??= costs;
    const extras = costs.map((cost, job) => cost / (free?.[job] ?? cost) - 1);
    const dearer = extras.filter((extra) => extra > 0).length;
    rows.push({
      Cuts: name,
      'Mean extra cost': percent(mean(extras)),
      'Dearer jobs': `${dearer} of ${costs.length}`,
    });
  }
  printTable('What cuts cost', rows);
}

async function msToGoodPlan(input: CuttingPlanInput): Promise<number> {
  // Progress comes only ten times a second, so the limit is raised until it is enough.
  for (let timeLimitMs = 10; ; timeLimitMs = Math.ceil(1.25 * timeLimitMs)) {
    const { value, ms } = await timed(() => solvePlan(input, { timeLimitMs }));
    if (value.fill >= GOOD_FILL || timeLimitMs > 5000) return ms;
  }
}

async function scale(): Promise<void> {
  const rows = [];
  for (const [sizes, copies] of [
    [1000, 1],
    [10_000, 1],
    [50, 2000],
  ]) {
    const input = drawLargeJob(sizes, copies);
    const { fill, patterns, gap } = await solvePlan(input, { timeLimitMs: 5000 });
    rows.push({
      Pieces: `${sizes.toLocaleString('en-US')} sizes × ${copies.toLocaleString('en-US')}`,
      Fill: percent(fill),
      'Above the bound': percent(gap),
      Patterns: patterns.length,
      [`Time to ${100 * GOOD_FILL}%`]: `${(await msToGoodPlan(input)).toFixed(0)} ms`,
      'Peak memory': `${race({ planner: 'assortment', input, timeLimitMs: 5000 }).peakMb.toFixed(0)} MB`,
    });
  }
  printTable('Large jobs in 5 s', rows);
}

async function chooseSizes(): Promise<void> {
  const rows = [];
  for (const [sizes, copies] of [
    [12, 400],
    [30, 60],
    [60, 1],
  ]) {
    const random = new Random(sizes);
    const pieces = drawPieces(random, sizes, [200, 900], [Math.ceil(copies / 2), copies]);
    const input = { pieces, stock: drawStock(random, 20), guillotine: true, kerf: 3 };
    const row: Record<string, string> = { Pieces: `${sizes} sizes × up to ${copies}` };
    for (const maxStockSizes of [1, 2, 3, 4])
      row[`At most ${maxStockSizes}`] = percent((await solvePlan({ ...input, maxStockSizes })).fill);
    rows.push(row);
  }
  printTable('Fill with 1 to 4 of 20 stock sizes', rows);
}

async function published(folder: string | undefined): Promise<void> {
  const rows = [];
  for (const suite of SUITES) {
    const cases = readCases<CuttingPlanInput>(folder, suite);
    const plans = [];
    for (const { input } of cases) plans.push(await solvePlan(input));
    if (plans.length === 0) continue;
    const ratio =
      mean(plans.map(({ cost }) => cost)) / mean(cases.map(({ knownCost }) => knownCost ?? Number.NaN));
    const proven = plans.filter(({ status }) => status === 'OPTIMAL').length;
    rows.push({
      Suite: suite,
      'Cost over the known': ratio.toFixed(4),
      Proven: `${proven} of ${plans.length}`,
    });
  }
  if (rows.length > 0) printTable('Published jobs in 2 s', rows);
}

export async function run(casesFolder?: string): Promise<void> {
  raceRivals();
  await compareCuts();
  await scale();
  await chooseSizes();
  await published(casesFolder);
}
