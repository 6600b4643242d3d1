import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate.ts';
import { SawnSearch } from '../../../../solver/engines/guillotine/index.ts';
import { countLargeKinds } from '../../../../solver/engines/large-first/split.ts';
import { LocalSearch } from '../../../../solver/engines/local-search/index.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { pieceArea } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { problemsOf, randomInput } from '../../../support/inputs.ts';
import { record } from '../../../support/run-engine.ts';

function drawPieces(count, least, greatest, seed) {
  const random = new Random(seed, count);
  const side = () => random.between(least, greatest);
  return Array.from({ length: count }, () => ({ width: side(), height: side() }));
}

/** Every packing that it offers passes through the verifier. */
function searchFor(work, problem) {
  const { recorder, assignment } = record(problem);
  const search = new (problem.instance.guillotine ? SawnSearch : LocalSearch)(assignment, recorder);
  while (search.work < work) search.step();
  return { area: recorder.bestArea(), largeFirstWork: search.work - search.whole.work };
}

test('pieces are split only where a few are far larger than many', () => {
  const countFor = (pieces) => countLargeKinds(prepare({ pieces }).instance.kinds);
  expect(countFor([...drawPieces(12, 400, 1500, 1), ...drawPieces(300, 5, 90, 1)])).toBe(12);
  expect(countFor([...drawPieces(12, 400, 1500, 1), ...drawPieces(5, 5, 90, 1)])).toBe(0);
  expect(countFor(generate('millimetres', 300, 1).pieces)).toBe(0);
});

test.each([false, true])('layouts are valid with every option (guillotine: %s)', (guillotine) => {
  const withSmall = (seed) => {
    const input = randomInput(seed, { count: 1 + (seed % 7), longest: 900 });
    const small = drawPieces(15, 3, 50, seed).map((piece, index) => ({
      ...piece,
      quantity: 1 + (index % 4),
    }));
    return { ...input, guillotine, kerf: seed % 3, pieces: [...input.pieces, ...small] };
  };
  const searches = [...problemsOf(40, withSmall)].map((problem) => searchFor(400_000, problem));
  expect(
    searches.filter(({ area, largeFirstWork }) => area < Infinity && largeFirstWork > 0).length,
  ).toBeGreaterThan(20);
});

test.each([
  [{ allowRotation: false, sheet: { width: 3400 } }, 0.99],
  [{ allowRotation: true, sheet: { maxAspectRatio: 1.5 } }, 0.99],
  [{ allowRotation: true, sheet: { width: 3400 }, guillotine: true }, 0.975],
])('the small pieces fill the holes between the large with %j', (options, fill) => {
  const problem = prepare({
    ...options,
    pieces: [...drawPieces(13, 400, 1500, 3), ...drawPieces(400, 5, 90, 3)],
  });
  expect(pieceArea(problem.instance.kinds) / searchFor(2e7, problem).area).toBeGreaterThan(fill);
});
