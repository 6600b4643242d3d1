// The steps in words, the same on paper, on the page and on a terminal.
import type { Unit } from '../../solver/model/index.ts';
import { formatLength, formatSize, nameOf } from '../wording.ts';
import type { Pass, SawStep, Thing } from './steps.ts';

export const SAW_HEADINGS = [
  'Step',
  'Fence',
  'Pick up',
  'Edge at fence',
  'Cuts',
  'Comes free',
  'Beyond the blade',
];

function describe(thing: Thing, unit: Unit | null): string {
  if (thing.kind === 'waste') return 'waste';
  const name = thing.kind === 'piece' ? nameOf(thing) : thing.kind === 'part' ? thing.name : 'offcut';
  return `${name} (${formatSize(thing, unit)})`;
}

/** "3 × #1 Side (720 × 560), B (400 × 560)", in the order that they come. */
function describeAll(things: Thing[], unit: Unit | null): string {
  const runs: { words: string; count: number }[] = [];
  for (const thing of things) {
    const [words, run] = [describe(thing, unit), runs.at(-1)];
    if (run?.words === words) run.count++;
    else runs.push({ words, count: 1 });
  }
  return runs.map(({ words, count }) => (count > 1 ? `${count} × ${words}` : words)).join(', ');
}

const isSame = (thing: Thing, part: Pass['part']): boolean =>
  thing.kind === 'part' && thing.name === part.name;

function cellsOf({ part, copies, edge, kept, rest }: Pass, unit: Unit | null): string[] {
  return [
    copies > 1 ? `each of ${copies} ${describe(part, unit)}` : describe(part, unit),
    edge,
    String(kept.length),
    isSame(kept[0], part) ? `${part.name} trimmed (${formatSize(kept[0], unit)})` : describeAll(kept, unit),
    isSame(rest, part) ? `rest of ${part.name}` : describe(rest, unit),
  ];
}

/** How to read the table. */
export function sawHints(steps: readonly SawStep[]): string[] {
  const isFinished = ({ part, rest }: Pass): boolean =>
    rest.kind === 'piece' || (rest.kind === 'part' && !isSame(rest, part));
  return [
    'The fence setting is the size that is kept. Edges are as drawn. Write each letter on its part as it comes free.',
    ...(steps.some(({ passes }) => passes.some(isFinished))
      ? ['Measure what is left beyond the blade: it has its size only if your kerf is as stated.']
      : []),
  ];
}

/** A row for each part that is picked up. A step's number and its setting stand once, in its first row. */
export const sawRows = (steps: readonly SawStep[], unit: Unit | null): string[][] =>
  steps.flatMap(({ fence, passes }, step) =>
    passes.map((pass, index) => [
      ...(index ? ['', ''] : [String(step + 1), formatLength(fence, unit)]),
      ...cellsOf(pass, unit),
    ]),
  );
