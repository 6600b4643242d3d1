import { expect, test } from 'vitest';
import { FAMILY_NAMES, generate } from '../../../../bench/generate.ts';
import { StripSearch } from '../../../../solver/engines/guillotine/strips/strip-search.ts';
import { pieceArea } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record } from '../../../support/run-engine.ts';

/** The recorder passes every packing through the verifier, which replays its cuts. */
function search(problem, work, settings = {}) {
  const { recorder, assignment, findings } = record(problem);
  if (settings.start) recorder.offer(settings.start);
  const strips = new StripSearch({ ...assignment, ...settings }, recorder);
  while (strips.work < work) strips.step();
  const { kinds, rules } = problem.instance;
  const packings = findings.flatMap(({ packing }) => packing ?? []);
  return { strips, findings, packings, fill: (pieceArea(kinds) * rules.cell ** 2) / recorder.bestArea() };
}

const guillotine = (input) => prepare({ ...input, guillotine: true });

test('every option gets a layout that can be cut', () => {
  const settings = (seed) => ({
    count: 2 + ((7 * seed) % 70),
    longest: [6, 40, 100_000][seed % 3],
    unit: [1, 0.01][seed % 2],
  });
  const seeds = Number(process.env.PROPERTY_SEEDS ?? 30);
  for (const problem of problemsOf(seeds, (seed) => ({
    ...randomInput(seed, settings(seed)),
    guillotine: true,
  }))) {
    const { strips, packings } = search(problem, 5e5);
    strips.seekFewerCuts();
    const { maxWidth, maxHeight, maxAspectRatio } = problem.instance.rules;
    const isCapped = [maxWidth, maxHeight, maxAspectRatio].filter(Number.isFinite).length > 1;
    if (!isCapped) expect(packings.length, JSON.stringify(problem.input)).toBeGreaterThan(0);
  }
});

test.each(FAMILY_NAMES)('100 pieces, %s, waste under a twentieth of their sheet', (family) => {
  expect(search(guillotine(generate(family, 100, 1)), 1e7).fill).toBeGreaterThan(0.95);
});

test('2,000 pieces fill 95% of a square', () => {
  const input = { ...generate('millimetres', 2000, 1), sheet: { maxAspectRatio: 1 } };
  expect(search(guillotine(input), 6e7).fill).toBeGreaterThan(0.95);
});

test('the same seed and work give the same packings, and another seed others', () => {
  const problem = guillotine(generate('alike', 40, 1));
  const [first, again, other] = [1, 1, 2].map((seed) => search(problem, 2e6, { seed }).packings);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('it goes on from a packing that it is given', () => {
  const problem = guillotine(generate('alike', 40, 1));
  const start = search(problem, 5e6).packings.at(-1);
  const { strips, packings } = search(problem, 1, { start });
  expect(packings).toEqual([start]);
  expect(strips.strips[0].view.packingOf(strips.strips[0].rows)).toMatchObject({
    width: start.width,
    height: start.height,
  });
});

test('while nothing fits, it tells how much is left over', () => {
  const input = { pieces: piecesFrom([6, 6, 4], [6, 7]), sheet: { maxWidth: 17, maxHeight: 17 } };
  const { findings } = search(guillotine(input), 1e5);
  expect(findings.at(-1)).toEqual({ type: 'leftover', share: expect.closeTo(0.21, 1) });
});

test('copies of one piece span a roll with columns of both ways round', () => {
  const roll = guillotine({ pieces: piecesFrom([73, 34, 10_000]), sheet: { width: 1002 } });
  expect(search(roll, 0).fill).toBeGreaterThan(0.999);
});
