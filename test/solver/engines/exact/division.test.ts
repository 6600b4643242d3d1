import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { generate, squares } from '../../../../bench/generate.ts';
import { proveTogether } from '../../../../bench/proof/crew.ts';
import { bandsOf } from '../../../../solver/engines/bounds/index.ts';
import { boxesBetween } from '../../../../solver/engines/exact/boxes.ts';
import { piecesToSweep } from '../../../../solver/engines/exact/largest.ts';
import { Prover } from '../../../../solver/engines/exact/prover.ts';
import {
  ALL_PARTS,
  APPROACHES,
  DIVISION,
  mergeProofs,
  PARTS,
} from '../../../../solver/engines/shared/proof.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { pieceArea } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { problemsOf, randomInput } from '../../../support/inputs.ts';

const ROUND = { refuted: 100, target: 110, fitting: 8, approach: 'sweep', retries: 0, bound: 112 };
const proofOf = (...rounds) => ({
  0: { bound: 100, fitting: 0, rounds: rounds.map((r) => ({ ...ROUND, ...r })) },
});
const [SOME, REST] = [{ parts: 5n }, { parts: ALL_PARTS - 5n }];

test('a bound passes a round only when every part is refuted, however often some are reported', () => {
  const most = proofOf({ parts: ALL_PARTS - 4n });
  expect([most, proofOf({ parts: 1n }), most].reduce(mergeProofs)[0].bound).toBe(100);
  expect(mergeProofs(most, proofOf(SOME))[0].bound).toBe(112);
});

test.each([{ refuted: 99 }, { target: 111 }, { fitting: 9 }, { approach: 'intervals' }])(
  'parts of different trees do not add up: %j',
  (change) => {
    const [a, b] = [proofOf(SOME), proofOf({ ...REST, ...change })];
    expect(mergeProofs(a, b)[0].bound).toBe(100);
    expect(mergeProofs(a, b)).toEqual(mergeProofs(b, a));
  },
);

test('parts that were refuted only below a layout hold the round to that layout', () => {
  const [early, late] = [proofOf(SOME), proofOf({ ...REST, bound: 108 })];
  const unbegun = proofOf({ parts: 0n, bound: 110 });
  expect([early, unbegun, late].reduce(mergeProofs)[0].bound).toBe(108);
  expect([late, early, early].reduce(mergeProofs)[0].bound).toBe(108);
  expect([unbegun, early, proofOf(REST)].reduce(mergeProofs)[0].bound).toBe(112);
});

test('a finished round waits for the one before it', () => {
  const ahead = proofOf(SOME, { refuted: 112, target: 120, bound: 120, parts: ALL_PARTS });
  expect(mergeProofs({}, ahead)[0].bound).toBe(100);
  expect(mergeProofs(ahead, proofOf(REST))[0].bound).toBe(120);
});

function unreliable(seed) {
  const random = new Random(seed);
  let messages = 0;
  return () => {
    if (++messages > 20_000) throw new Error('The workers go round in circles.');
    return Array.from({ length: random.below(3) }, () => random.below(100_000));
  };
}

test('workers whose messages are lost, doubled and reordered agree with brute force', () => {
  let seed = 0;
  for (const { instance } of problemsOf(15, (seed) => randomInput(seed, { count: 5, longest: 60 }))) {
    const { area } = proveTogether(instance, { workers: 3, delays: unreliable(seed++), headStart: 0 });
    expect(area, JSON.stringify(instance)).toBe(bruteForce(instance).area);
  }
});

test.each([
  ['small', 11],
  ['millimetres', 9],
  ['repeated', 9],
])('and with one worker, where rounds are long enough to divide: %s', (family, count) => {
  for (const seed of [1, 2]) {
    const { instance } = prepare(generate(family, count, seed));
    const areaWith = (workers) =>
      proveTogether(instance, { workers, delays: unreliable(seed), headStart: 0 }).area;
    expect(areaWith(3), `seed ${seed}`).toBe(areaWith(1));
  }
});

test('a round comes to an end even if its second try proves less than its first promised', () => {
  const { instance } = prepare(generate('millimetres', 10, 266));
  const areaWith = (workers) =>
    proveTogether(instance, { workers, delays: unreliable(266), headStart: 0 }).area;
  expect(areaWith(3)).toBe(areaWith(1));
});

test('with four workers the busiest does less than half of the work of one', () => {
  const { instance } = prepare(squares(22));
  const workWith = (workers) =>
    proveTogether(instance, { workers, delays: () => [20_000], headStart: 100_000 }).work;
  expect(workWith(4)).toBeLessThan(workWith(1) / 2);
});

// Parts that the table holds from before a change may not be the same parts after it.
test('DIVISION is raised whenever the trees change', () => {
  const prover = new Prover();
  const seen = [PARTS];
  const inputs = [
    squares(16),
    ...['small', 'millimetres', 'repeated'].map((family) => generate(family, 9, 1)),
  ];
  for (const { instance } of inputs.map(prepare)) {
    const target = 1.02 * pieceArea(instance.kinds) * instance.rules.cell ** 2;
    for (const band of bandsOf(instance).slice(0, 8)) {
      const boxes = boxesBetween(band, 0, target);
      if (!boxes.slices.some(({ isOpen }) => isOpen)) continue;
      const { kinds, sheets } = band.view;
      const pieces = piecesToSweep(kinds, boxes, 7);
      const question = { kinds, boxes, pieces, ceilingAt: (width) => sheets.tallestBelow(width, target) };
      for (const approach of APPROACHES) {
        let [branches, work] = [0, 0];
        const goesOn = (more) => {
          work += more;
          return true;
        };
        const { type } = prover.answer(question, approach, {
          claimsBranch: () => branches++ % 3 === 0,
          goesOn,
        });
        seen.push(band.low, band.high, pieces, type, branches, work);
      }
    }
  }
  expect(seen.length).toBeGreaterThan(200);
  expect([DIVISION, createHash('sha256').update(seen.join()).digest('hex').slice(0, 12)]).toEqual([
    1,
    '28c084c59892',
  ]);
});
