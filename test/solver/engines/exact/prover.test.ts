import { expect, test } from 'vitest';
import { bandsOf } from '../../../../solver/engines/bounds/bands.ts';
import { boxesBetween, oneBox } from '../../../../solver/engines/exact/boxes.ts';
import { Prover } from '../../../../solver/engines/exact/prover.ts';
import { needlessWallGap } from '../../../../solver/engines/exact/wall-gaps.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { pieceCount } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record } from '../../../support/run-engine.ts';

const APPROACHES = ['sweep', 'intervals'] as const;
const prover = new Prover();

function ask(problem, approach, box, claimsBranch = () => true) {
  const { kinds } = problem.instance;
  const question = { kinds, boxes: oneBox(box), pieces: pieceCount(kinds), ceilingAt: () => box.height };
  const answer = prover.answer(question, approach, { claimsBranch, goesOn: () => true });
  if (answer.type === 'fits') {
    record(problem).recorder.offer(answer.packing);
    expect(answer.packing.width).toBeLessThanOrEqual(box.width);
    expect(answer.packing.height).toBeLessThanOrEqual(box.height);
  }
  return answer.type;
}

function problemOf(seed, count, longest) {
  const { pieces, allowRotation } = randomInput(seed, { count, longest });
  const problem = prepare({ pieces, allowRotation });
  const widest = Math.max(...problem.instance.kinds.flatMap(({ width, height }) => [width, height]));
  return { problem, width: new Random(seed).between(widest, 2 * widest) };
}

test.each(APPROACHES)('%s fits the lowest box that brute force does, and refutes the next', (approach) => {
  for (let seed = 0; seed < 250; seed++) {
    const { problem, width } = problemOf(seed, seed % 10 ? 5 : 6, 4 + (seed % 13));
    const { rules } = problem.instance;
    const roll = { ...rules, minWidth: width * rules.cell, maxWidth: width * rules.cell };
    const { height } = bruteForce({ ...problem.instance, rules: roll }).block;
    expect(ask(problem, approach, { width, height }), `seed ${seed}`).toBe('fits');
    if (height > 1)
      expect(ask(problem, approach, { width, height: height - 1 }), `seed ${seed}`).toBe('refuted');
  }
});

test.each(APPROACHES)('%s refutes all bands below the optimum and no further, on fine grids', (approach) => {
  const fineInput = (seed) => randomInput(seed, { count: 5, longest: [90, 2000, 500_000][seed % 3] });
  for (const { instance } of problemsOf(90, fineInput)) {
    const answersBelow = (target) =>
      bandsOf(instance).flatMap((band) => {
        const boxes = boxesBetween(band, 0, target);
        if (!boxes.slices.some(({ isOpen }) => isOpen)) return [];
        const ceilingAt = (width) => band.view.sheets.tallestBelow(width, target);
        const question = { kinds: band.view.kinds, boxes, pieces: 5, ceilingAt };
        return prover.answer(question, approach, { claimsBranch: () => true, goesOn: () => true }).type;
      });
    const { area } = bruteForce(instance);
    expect(answersBelow(area), JSON.stringify(instance)).not.toContain('fits');
    if (area < Infinity) expect(answersBelow(area + 1), JSON.stringify(instance)).toContain('fits');
  }
});

test('the approaches agree on 9 pieces, also when the branches are divided in three', () => {
  for (let seed = 0; seed < 120; seed++) {
    const { problem, width } = problemOf(seed, 9, 5 + (seed % 11));
    let height = 1;
    while (ask(problem, 'sweep', { width, height }) === 'refuted') height++;
    if (height > 1)
      expect(ask(problem, 'intervals', { width, height: height - 1 }), `seed ${seed}`).toBe('refuted');
    for (const approach of APPROACHES) {
      const isFound = [0, 1, 2].some((part) => {
        let branch = 0;
        return ask(problem, approach, { width, height }, () => branch++ % 3 === part) === 'fits';
      });
      expect(isFound, `${approach}, seed ${seed}`).toBe(true);
    }
  }
});

test.each(APPROACHES)('%s finds a pinwheel', (approach) => {
  const problem = prepare({ pieces: piecesFrom([3, 2, 4], [1, 1]) });
  expect(ask(problem, approach, { width: 5, height: 5 })).toBe('fits');
});

test('a gap at a wall is needless only while it holds all that could enter it', () => {
  const { kinds } = prepare({ pieces: piecesFrom([9, 9], [5, 5], [4, 4], [3, 3], [1, 1]) }).instance;
  expect(needlessWallGap(kinds[0], kinds)).toBe(4);
  expect(needlessWallGap(kinds[1], kinds)).toBe(3);
});

test('with many copies, where the sweep remembers dead ends, it still agrees with the intervals', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const sizes = [9, 8].map((count) => [random.between(4, 9), random.between(3, 7), count]);
    const problem = prepare({ pieces: piecesFrom(...sizes) });
    const height = Math.floor(random.between(9, 12) / problem.instance.rules.cell);
    let width = 1;
    while (ask(problem, 'sweep', { width, height }) === 'refuted') width++;
    expect(ask(problem, 'intervals', { width: width - 1, height }), `seed ${seed}`).toBe('refuted');
  }
});
