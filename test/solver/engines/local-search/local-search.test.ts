import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate.ts';
import { cheapBound } from '../../../../solver/engines/bounds/cheap.ts';
import { LocalSearch } from '../../../../solver/engines/local-search/local-search.ts';
import { runLocalSearch } from '../../../../solver/engines/portfolio/index.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record, runEngine } from '../../../support/run-engine.ts';

/** Every packing that it offers passes through the verifier. */
function searchFor(work, problem, changes = {}) {
  const { recorder, assignment, findings } = record(problem);
  const bound = cheapBound(problem.instance);
  recorder.raiseBound(bound);
  if (changes.start) recorder.offer(changes.start);
  const search = new LocalSearch({ ...assignment, ...changes }, recorder);
  while (search.work < work && !recorder.isProven()) search.step();
  const packings = findings.filter(({ type }) => type === 'packing').map(({ packing }) => packing);
  const areas = packings.map(({ width, height }) => recorder.sheets.area(width, height));
  return { packings, areas, findings, area: recorder.bestArea(), gap: recorder.bestArea() / bound - 1 };
}

test.each([
  { seeds: 120, count: 7, longest: 12, unit: 1 },
  { seeds: 60, count: 40, longest: 900, unit: 0.001 },
  { seeds: 24, count: 400, longest: 1_000_000, unit: 1 },
])('$count pieces get valid layouts that only improve, with every option', ({ seeds, ...shape }) => {
  for (const problem of problemsOf(seeds, (seed) => randomInput(seed, shape))) {
    const { areas } = searchFor(400_000, problem);
    expect(areas).toEqual(areas.toSorted((a, b) => b - a));
    const { maxWidth, maxHeight } = problem.instance.rules;
    if (maxWidth === Infinity && maxHeight === Infinity) expect(areas).not.toEqual([]);
  }
});

test('many copies get valid layouts with every option', () => {
  const withCopies = (seed) => {
    const { pieces, sheet, ...options } = randomInput(seed, { count: 3, longest: seed % 2 ? 30 : 9000 });
    const roll = seed % 3 ? { width: seed % 2 ? 77 : 21_001 } : {};
    return { ...options, sheet: roll, pieces: pieces.map((piece) => ({ ...piece, quantity: 25 + seed })) };
  };
  for (const problem of problemsOf(30, withCopies)) expect(searchFor(1e6, problem).gap).toBeLessThan(0.1);
});

test('the same seed and work repeat themselves, and another seed does not', () => {
  const problem = prepare(generate('small', 60, 1));
  const { packings } = searchFor(1e6, problem, { seed: 7 });
  expect(searchFor(1e6, problem, { seed: 7 }).packings).toEqual(packings);
  expect(searchFor(1e6, problem, { seed: 8 }).packings).not.toEqual(packings);
});

test('goes on from a stored layout', () => {
  const problem = prepare(generate('millimetres', 80, 2));
  const first = searchFor(300_000, problem);
  const second = searchFor(5e6, problem, { start: first.packings.at(-1), seed: 1 });
  expect(second.areas[0]).toBe(first.area);
  expect(second.area).toBeLessThan(first.area);
});

test.each([
  ['a free sheet', generate('millimetres', 300, 1), 0.01],
  [
    'locked pieces on a square',
    { ...generate('small', 300, 1), allowRotation: false, sheet: { maxAspectRatio: 1 } },
    0.02,
  ],
  ['a roll', { ...generate('thin', 300, 1), sheet: { width: 1500 } }, 0.02],
  [
    '10,000 copies of few sizes on a roll',
    { ...generate('repeated', 10_000, 2), sheet: { width: 1220 } },
    0.003,
  ],
])('comes near the bound for %s', (_, input, gap) => {
  expect(searchFor(1e7, prepare(input)).gap).toBeLessThan(gap);
});

test('finds the mixed block that a grid misses', () => {
  const problem = prepare({ pieces: piecesFrom([24, 18, 31]), sheet: { maxWidth: 114, maxHeight: 120 } });
  expect(searchFor(5e6, problem).area).toBe(114 * 120);
});

test('stops when it meets the bound', async () => {
  const { block, area, bound } = await runEngine(
    runLocalSearch,
    prepare({ pieces: piecesFrom([5, 5, 10_000]) }),
  );
  expect([block, area, bound]).toEqual([{ width: 100, height: 100 }, 250_000, 250_000]);
});

test('says how much was left over while nothing fits', () => {
  const problem = prepare({ pieces: piecesFrom([4, 4, 5], [1, 1]), sheet: { maxWidth: 11, maxHeight: 11 } });
  const { recorder, assignment, findings } = record(problem);
  const search = new LocalSearch(assignment, recorder);
  while (search.work < 200_000) search.step();
  expect(findings.at(-1)).toEqual({ type: 'leftover', share: 16 / 81 });
});
