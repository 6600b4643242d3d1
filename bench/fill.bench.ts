import { writeFileSync } from 'node:fs';
import { Beam } from '../solver/engines/local-search/beam.ts';
import { fill } from '../solver/engines/local-search/fill.ts';
import { PLAIN_TACTICS } from '../solver/engines/local-search/tactics.ts';
import { Random } from '../solver/engines/shared/random.ts';
import { pieceArea } from '../solver/instance/instance.ts';
import { prepare } from '../solver/instance/prepare.ts';
import type { AssortmentInput } from '../solver/model/input.ts';
import { solve } from '../solver/solve.ts';
import { readCases } from './cases.ts';
import { plotFillOverTime, type Series } from './fill/plot.ts';
import { fillByMaxRects, fillByPotpack } from './fill/rivals.ts';
import { FAMILY_NAMES, generate } from './generate.ts';
import { race } from './racer.ts';
import { geometricMean, mean, percent, printTable, quantile, timed } from './report.ts';

const PLOT = 'docs/images/fill-over-time.svg';
const TIME_LIMITS_MS = [10, 50, 250, 2000];
const COUNTS = [30, 100, 1000];

type Packer = (input: AssortmentInput) => number | Promise<number>;

const PACKERS: { name: string; column: string; pack: Packer }[] = [
  { name: 'potpack', column: 'potpack', pack: fillByPotpack },
  { name: 'maxrects-packer', column: 'maxrects-packer', pack: fillByMaxRects },
  ...TIME_LIMITS_MS.map((timeLimitMs) => ({
    name: 'assortment',
    column: `${timeLimitMs} ms`,
    pack: async (input: AssortmentInput) => (await solve(input, { timeLimitMs })).fill,
  })),
];

async function raceOn(groups: Record<string, AssortmentInput[]>): Promise<Series[]> {
  const rows = Object.keys(groups).map((name): Record<string, string> => ({ Pieces: name }));
  const series = new Map<string, Series>();
  for (const { name, column, pack } of PACKERS) {
    const runs = [];
    for (const [index, inputs] of Object.values(groups).entries()) {
      for (const input of inputs) runs.push(await timed(() => pack(input)));
      rows[index][column] = percent(mean(runs.slice(-inputs.length).map(({ value }) => value)));
    }
    const point = { ms: geometricMean(runs.map(({ ms }) => ms)), fill: mean(runs.map(({ value }) => value)) };
    series.set(name, { name, points: [...(series.get(name)?.points ?? []), point] });
  }
  printTable('Mean fill', rows);
  return [...series.values()];
}

/** The median time to place every piece once, with a beam of one layout. */
async function passMs(count: number): Promise<number> {
  const { kinds } = prepare(generate('millimetres', count, 1)).instance;
  const width = Math.round(Math.sqrt(pieceArea(kinds)));
  const settings = { kinds, tactics: PLAIN_TACTICS, effort: 1, isLenient: true, isStopped: () => false };
  const times = [];
  for (let seed = 0; seed < 15; seed++) {
    const draft = { isTransposed: false, strip: { width, height: 2 * width }, placed: [] };
    times.push(
      (await timed(() => fill(draft, { ...settings, beam: new Beam(), random: new Random(seed) }))).ms,
    );
  }
  return quantile(times, 0.5);
}

export async function run(casesFolder?: string): Promise<void> {
  await solve(generate('small', 100, 0));
  const groups = COUNTS.map((count) => [
    String(count),
    FAMILY_NAMES.map((family) => generate(family, count, 11)),
  ]);
  writeFileSync(PLOT, plotFillOverTime(await raceOn(Object.fromEntries(groups))));
  console.log(`\nPlotted in ${PLOT}.`);
  const published = readCases(casesFolder, 'fill').map(({ input }) => input);
  if (published.length) await raceOn({ 'fill.json': published });

  const [large, small] = [await passMs(10_000), await passMs(1000)];
  const { peakMb } = race({ solver: 'AUTO', input: generate('millimetres', 10_000, 1), timeLimitMs: 10_000 });
  console.log(`\nOne pass: ${small.toFixed(1)} ms for 1,000 pieces, ${large.toFixed(1)} ms for 10,000.`);
  console.log(`Peak memory over 10 s on 10,000 pieces: ${peakMb.toFixed(0)} MB.`);
}
