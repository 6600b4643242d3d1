import { describe, expect, test } from 'vitest';
import { ExactSearch } from '../../../../solver/engines/guillotine/exact/exact-search.ts';
import { runGuillotine } from '../../../../solver/engines/guillotine/index.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record, runEngine } from '../../../support/run-engine.ts';
import { bruteForceGuillotine } from './brute-force.ts';

const SEEDS = Number(process.env.PROPERTY_SEEDS ?? 60);

const guillotine = (seed, settings) => ({ ...randomInput(seed, settings), guillotine: true });

/** The exact search alone, told that some sheet has `knownArea` without being given its layout. */
function searchExactly(problem, knownArea = Infinity) {
  const { recorder, findings } = record(problem);
  const bestArea = recorder.bestArea.bind(recorder);
  const told = Object.create(recorder, {
    bestArea: { value: () => Math.min(knownArea, bestArea()) },
    offer: { value: (packing) => recorder.offer(packing) },
  });
  const search = new ExactSearch(problem.instance, told);
  while (!search.isOver) search.advance(1e6);
  const bounds = findings.flatMap(({ bound }) => bound ?? []);
  return { area: bestArea(), bound: recorder.board.bound(), bounds };
}

describe.each([
  ['small sizes', (seed) => ({ count: 1 + (seed % 6), longest: 12 })],
  ['many ties', (seed) => ({ count: 3 + (seed % 5), longest: 4 })],
  ['thousandths', (seed) => ({ count: 1 + (seed % 5), longest: 3000, unit: 0.001 })],
  ['sizes up to 1,000,000', (seed) => ({ count: 1 + (seed % 5), longest: 1_000_000 })],
])('with every option and %s', (_, settings) => {
  test('the exact search equals a brute force, unpruned and pruned as hard as it can be', async () => {
    for (const problem of problemsOf(SEEDS, (seed) => guillotine(seed, settings(seed)))) {
      const area = bruteForceGuillotine(problem.instance);
      const name = JSON.stringify(problem.input);
      expect(searchExactly(problem), name).toMatchObject({ area, bound: area });
      expect(searchExactly(problem, area), name).toMatchObject({ area, bound: area });
    }
  });

  test('so does the whole engine', async () => {
    for (const problem of problemsOf(SEEDS / 6, (seed) => guillotine(seed, settings(seed)))) {
      const area = bruteForceGuillotine(problem.instance);
      expect(await runEngine(runGuillotine, problem), JSON.stringify(problem.input)).toMatchObject({
        area,
        bound: area,
      });
    }
  });
});

test('a pass that allows too little waste raises the bound, and never past the optimum', () => {
  const pieces = Array.from({ length: 13 }, (_, i) => ({ width: 9 + ((7 * i) % 23), height: 5 + 2 * i }));
  const problem = prepare({ pieces, guillotine: true });
  const { area } = searchExactly(problem);
  const { bounds } = searchExactly(problem, area);
  expect(bounds).toHaveLength(2);
  expect(bounds[0]).toBeLessThan(area);
  expect(bounds[1]).toBe(area);
});

test('a sheet that only a pinwheel fills does not fit', async () => {
  const pieces = piecesFrom([21, 10, 2], [10, 21, 2], [11, 11]);
  const input = { pieces, allowRotation: false, guillotine: true, sheet: { maxWidth: 31, maxHeight: 31 } };
  expect(await runEngine(runGuillotine, prepare(input))).toMatchObject({ area: Infinity, bound: Infinity });
});

test('37 pieces of two kinds are proven', async () => {
  const pieces = piecesFrom([700, 160, 14], [430, 110, 23]);
  const { area, bound } = await runEngine(runGuillotine, prepare({ pieces, kerf: 3, guillotine: true }));
  expect(bound).toBe(area);
});
