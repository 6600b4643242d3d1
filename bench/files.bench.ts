// The processor time of the largest files, beside the estimate by which the service refuses them.
import { estimateRenderMs } from '../formats/effort.ts';
import { renderFile } from '../formats/files.ts';
import { FILE_FORMATS, type FileOptions } from '../formats/options.ts';
import type { Answer } from '../formats/sheets.ts';
import { Random } from '../solver/engines/shared/random.ts';
import type { PlanPieceInput } from '../solver/model/index.ts';
import { solve, solvePlan } from '../solver/solve.ts';
import { printTable } from './report.ts';

const RULES = { guillotine: true, kerf: 3.2, unit: 'MM' } as const;
const SEARCH = { timeLimitMs: 1000 };
const stock = [{ width: 2800, height: 2070 }];

/** Labels of the greatest length, from a range of characters. */
const longLabel = (first: number, count: number) => (random: Random) =>
  String.fromCodePoint(
    ...Array.from({ length: 200 }, (_, at) => (at % 7 === 6 ? 32 : first + random.below(count))),
  );

function piecesOf(
  rows: number,
  longest: number,
  quantity = 1,
  label?: (random: Random) => string,
): PlanPieceInput[] {
  const random = new Random(rows);
  const side = (): number => random.between(Math.ceil(longest / 15), longest);
  return Array.from({ length: rows }, (_, row) => ({
    width: side(),
    height: side(),
    quantity,
    label: label?.(random) ?? `Cabinet ${row} side`,
  }));
}

const banded = (pieces: PlanPieceInput[]): PlanPieceInput[] =>
  pieces.map((piece) => ({
    ...piece,
    canRotate: false,
    edges: { top: 'Oak', bottom: 'Oak', left: 'ABS', right: 'ABS' },
  }));

const CASES: [name: string, make: () => Promise<Answer>, options?: FileOptions][] = [
  ['Layout, 10,000 pieces', () => solve({ ...RULES, pieces: piecesOf(10_000, 320) }, SEARCH)],
  ['Layout, 10,000, free cuts', () => solve({ pieces: piecesOf(10_000, 320) }, SEARCH)],
  ['Plan, 60 pieces', () => solvePlan({ ...RULES, stock, pieces: banded(piecesOf(15, 900, 4)) }, SEARCH)],
  ['Plan, 10,000 rows', () => solvePlan({ ...RULES, stock, pieces: banded(piecesOf(10_000, 2000)) }, SEARCH)],
  [
    'Plan, 100,000 small pieces',
    () => solvePlan({ ...RULES, stock, pieces: banded(piecesOf(10_000, 100, 10)) }, SEARCH),
  ],
  [
    'Plan, 100,000 labels',
    () => solvePlan({ ...RULES, stock, pieces: banded(piecesOf(20, 900, 5000)) }, SEARCH),
    { labels: 'L7160' },
  ],
  ...Object.entries({
    Latin: longLabel(0x61, 26),
    Chinese: longLabel(0x4e00, 3000),
    Arabic: longLabel(0x628, 18),
  }).map(([script, label]): (typeof CASES)[number] => [
    `Plan, 1,000 long ${script} labels`,
    () => solvePlan({ ...RULES, stock, pieces: piecesOf(1000, 900, 1, label) }, SEARCH),
  ]),
];

export async function run(): Promise<void> {
  const rows = [];
  for (const [name, make, options] of CASES) {
    const answer = await make();
    const row: Record<string, string> = { Answer: name };
    for (const format of FILE_FORMATS) {
      const before = process.cpuUsage();
      const { bytes } = await renderFile(answer, format, options);
      const { user, system } = process.cpuUsage(before);
      const estimate = estimateRenderMs(answer, format, options);
      row[format] =
        `${Math.round((user + system) / 1000)} (${estimate}), ${(bytes.length / 1e6).toFixed(1)} MB`;
    }
    rows.push(row);
  }
  printTable('Processor time in ms (and its estimate), and size', rows);
}
