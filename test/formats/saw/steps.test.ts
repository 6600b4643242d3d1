import { expect, it } from 'vitest';
import { kerfOf } from '../../../formats/saw/parts.ts';
import { sawSteps } from '../../../formats/saw/steps.ts';
import { sawRows } from '../../../formats/saw/table.ts';
import { Random } from '../../../solver/engines/shared/random.ts';
import { shopPlan } from '../layouts.ts';
import { expectToFree } from './operator.ts';

/** Cuts a sheet at random. Sizes repeat, waste may lie anywhere, and a trim may be thinner than the kerf. */
function randomSheet(seed, kerf, step) {
  const random = new Random(seed);
  const sheet = { width: 300 * step, height: 200 * step, placements: [], cuts: [], offcuts: [] };
  const sizes = [];
  const split = (part, depth) => {
    const isUpright = random.below(2) === 0;
    const [start, size] = isUpright ? ['x', 'width'] : ['y', 'height'];
    const first = [20, 20, 33, 70][random.below(4)] * step;
    if (part.width <= 0 || part.height <= 0) return;
    if (part[size] <= first + 1e-6 || depth > 2 + random.below(12)) {
      const [kind, name] = [random.below(6), `${part.width.toFixed(6)} ${part.height.toFixed(6)}`];
      if (kind === 0) sheet.offcuts.push(part);
      if (kind <= 1) return;
      if (!sizes.includes(name)) sizes.push(name);
      sheet.placements.push({ ...part, piece: sizes.indexOf(name), label: 'Side' });
      return;
    }
    const low = random.below(4) ? first : part[size] - first - kerf;
    const at = part[start] + low + kerf / 2;
    sheet.cuts.push(
      isUpright
        ? { x1: at, x2: at, y1: part.y, y2: part.y + part.height }
        : { y1: at, y2: at, x1: part.x, x2: part.x + part.width },
    );
    split({ ...part, [size]: Number(low.toFixed(9)) }, depth + 1);
    split(
      { ...part, [start]: at + kerf / 2, [size]: Number((part[size] - low - kerf).toFixed(9)) },
      depth + 1,
    );
  };
  split({ x: 0, y: 0, width: sheet.width, height: sheet.height }, 0);
  return sheet;
}

it.each([
  ['MM', 3.2, 1.1],
  ['MM', 0, 1],
  ['IN', 1 / 8, 5 / 32],
])('a saw that follows only the table frees exactly the pieces: %s, kerf %d', (unit, kerf, step) => {
  let pieces = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const sheet = randomSheet(seed, kerf, step);
    if (!sheet.placements.length) continue;
    const steps = sawSteps(sheet, kerf);
    expectToFree(sawRows(steps, unit), sheet, kerf);
    const numbered = steps.flatMap(({ cuts }) => cuts);
    expect(new Set(numbered).size).toBe(numbered.length);
    pieces += sheet.placements.length;
  }
  expect(pieces).toBeGreaterThan(1000);
});

const [shelves] = shopPlan().patterns;

it('sets every size on the fence, and takes equal strips together', () => {
  expect(sawRows(sawSteps(shelves), 'IN').map((row) => row.join(' | '))).toEqual([
    '1 | 11 1/4 | Sheet (96 × 48) | bottom | 2 | 2 × A (96 × 11 1/4) | offcut (96 × 25 1/4)',
    '2 | 34 9/16 | each of 2 A (96 × 11 1/4) | left | 2 | 2 × #1 Shelf (34 9/16 × 11 1/4) | waste',
  ]);
});

it('goes on from the far edge where waste lies between pieces', () => {
  const placements = [0, 30, 51].map((x) => ({ piece: 0, label: null, x, y: 0, width: 20, height: 5 }));
  const cuts = [20.5, 29.5, 50.5].map((x) => ({ x1: x, x2: x, y1: 0, y2: 5 }));
  expect(
    sawRows(sawSteps({ width: 71, height: 5, placements, cuts }), null).map((row) => row.join(' | ')),
  ).toEqual([
    '1 | 20 | Sheet (71 × 5) | left | 1 | #1 (20 × 5) | rest of Sheet',
    ' |  | Sheet (50 × 5) | right | 2 | 2 × #1 (20 × 5) | waste',
  ]);
});

it('finds the kerf from the cuts', () => {
  expect(kerfOf(shelves)).toBe(0.125);
});

it('gives no steps rather than wrong ones', () => {
  expect(sawSteps(shelves, 0.25)).toEqual([]);
  expect(sawSteps({ ...shelves, cuts: shelves.cuts.slice(0, -1) })).toEqual([]);
});
