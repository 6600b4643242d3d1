import { expect, test } from 'vitest';
import { bandsOf } from '../../../../solver/engines/bounds/bands.ts';
import { boxesBetween, oneBox } from '../../../../solver/engines/exact/boxes.ts';
import { Prover } from '../../../../solver/engines/exact/prover.ts';
import { needlessWallGap } from '../../../../solver/engines/exact/wall-gaps.ts';
import { APPROACHES } from '../../../../solver/engines/shared/proof.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { pieceCount } from '../../../../solver/instance/instance.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { record } from '../../../support/run-engine.ts';

const prover = new Prover();

/** An approach may leave a question undecided, but what it does say must be right. */
function answerBy(approach, question) {
  const answer = prover.answer(question, approach, { claimsBranch: () => true, goesOn: () => true });
  return answer.type === 'undecided' ? answerBy(answer.instead, question) : answer;
}

function questionOf({ instance: { kinds } }, box) {
  return { kinds, boxes: oneBox(box), pieces: pieceCount(kinds), ceilingAt: () => box.height };
}

function ask(problem, approach, box) {
  const answer = answerBy(approach, questionOf(problem, box));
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
        return answerBy(approach, question).type;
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
    while (ask(problem, 'fullSweep', { width, height }) === 'refuted') height++;
    if (height > 1)
      expect(ask(problem, 'intervals', { width, height: height - 1 }), `seed ${seed}`).toBe('refuted');
    for (const approach of APPROACHES) {
      const answers = [0, 1, 2].map((part) => {
        let branch = 0;
        const reins = { claimsBranch: () => branch++ % 3 === part, goesOn: () => true };
        return prover.answer(questionOf(problem, { width, height }), approach, reins).type;
      });
      expect(answers, `${approach}, seed ${seed}`).not.toEqual(['refuted', 'refuted', 'refuted']);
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

/** Cuts a box into pieces, by straight cuts and pinwheels, so that they are known to fill it. */
function tilesOf(random, box, count) {
  const tiles = [[box.width, box.height]];
  while (tiles.length < count) {
    const [width, height] = tiles.sort((a, b) => a[0] * a[1] - b[0] * b[1]).pop();
    const [x, y] = [width, height].map((side) => random.between(1, Math.max(1, (side - 1) >> 1)));
    const [right, top] = [width - x, height - y];
    if (Math.min(width, height) > 4 && random.fraction() < 0.3)
      tiles.push([right, y], [x, top], [right, y], [x, top], [right - x, top - y]);
    else if (width > height) tiles.push([x, height], [right, height]);
    else tiles.push([width, y], [width, top]);
  }
  return tiles;
}

test.each(APPROACHES)('%s never refutes a box that was cut into the pieces', (approach) => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    // On both sides of the widest box whose columns are kept one by one.
    const height = [random.between(8, 40), random.between(250, 262), 5000][seed % 3];
    const box = { width: height + random.between(0, height), height };
    const trimmed = tilesOf(random, box, 6).map((sides) =>
      sides.map((side) => side - Number(side > 1 && random.fraction() < 0.2)),
    );
    const problem = prepare({ pieces: piecesFrom(...trimmed), allowRotation: seed % 2 === 0 });
    if (problem.instance.rules.cell === 1) expect(ask(problem, approach, box), `seed ${seed}`).toBe('fits');
  }
});

test('a sweep places more kinds than one word has bits for', () => {
  const columns = Array.from({ length: 40 }, (_, i) => [
    [1, i + 1],
    [1, 100 - i - 1],
  ]);
  const problem = prepare({ pieces: piecesFrom(...columns.flat()), allowRotation: false });
  expect(ask(problem, 'sweep', { width: 40, height: 100 })).toBe('fits');
  expect(ask(problem, 'sweep', { width: 39, height: 100 })).toBe('refuted');
});

// Found by a search of random inputs, of which about one in 25,000 is like this.
test('a layout is found even if the sweep skips every lineup that stacks', () => {
  const sizes = [
    [7, 7, 1],
    [7, 6, 1],
    [5, 4, 1],
    [6, 3, 2],
    [3, 6, 1],
    [7, 2, 1],
    [2, 7, 1],
  ];
  const answerTo = (kinds, box) =>
    prover.answer(questionOf({ instance: { kinds } }, box), 'sweep', {
      claimsBranch: () => true,
      goesOn: () => true,
    });
  const locked = sizes.map(([width, height, count]) => ({ width, height, count, canTurn: false }));
  expect(answerTo(locked, { width: 18, height: 12 })).toEqual({ type: 'undecided', instead: 'fullSweep' });
  // So wide that each fits only one way round: as given for some, and turned for the others.
  const turning = sizes.map(([width, height, count], kind) => {
    const size = kind % 2 ? { width: height, height: 100 * width } : { width: 100 * width, height };
    return { ...size, count, canTurn: true };
  });
  expect(answerTo(turning, { width: 1800, height: 12 }).type).toBe('fits');
});
