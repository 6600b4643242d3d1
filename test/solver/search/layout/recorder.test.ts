import { expect, test } from 'vitest';
import { emptyPacking, measure } from '../../../../solver/instance/packing.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { LayoutRecorder } from '../../../../solver/search/layout/recorder.ts';
import { Board } from '../../../../solver/search/threads/board.ts';
import { piecesFrom } from '../../../support/inputs.ts';
import { record } from '../../../support/run-engine.ts';

const SQUARES = prepare({ pieces: piecesFrom([1, 1, 4]) });

function at({ instance }, ...corners) {
  const packing = emptyPacking(corners.length);
  packing.x.set(corners.map(([x]) => x));
  packing.y.set(corners.map(([, y]) => y));
  return measure(packing, instance.kinds);
}

const LOOSE = at(SQUARES, [0, 0], [1, 0], [2, 0], [0, 1]);
const COLUMN = at(SQUARES, [0, 0], [0, 1], [0, 2], [0, 3]);
const SQUARE = at(SQUARES, [0, 0], [1, 0], [0, 1], [1, 1]);
const blocksOf = (findings) => findings.map(({ packing }) => [packing.width, packing.height]);

test('passes on only what is smaller, or as small and squarer, and lays it wide', () => {
  const { recorder, findings } = record(SQUARES);
  for (const packing of [LOOSE, COLUMN, LOOSE, COLUMN, SQUARE, COLUMN]) recorder.offer(packing);
  expect(blocksOf(findings)).toEqual([
    [3, 2],
    [4, 1],
    [2, 2],
  ]);
});

test('does not mirror locked pieces, and drops a packing that no sheet holds', () => {
  const problem = prepare({ pieces: piecesFrom([2, 3, 2]), allowRotation: false, sheet: { maxWidth: 3 } });
  const { recorder, findings } = record(problem);
  recorder.offer(at(problem, [0, 0], [2, 0]));
  recorder.offer(at(problem, [0, 0], [0, 3]));
  expect(blocksOf(findings)).toEqual([[2, 6]]);
});

test('for a guillotine, passes on an equal sheet with fewer cuts', () => {
  const problem = prepare({
    pieces: piecesFrom([1, 1, 2]),
    guillotine: true,
    sheet: { width: 3, height: 3 },
  });
  const { recorder, findings } = record(problem);
  const [apart, together] = [at(problem, [0, 0], [1, 1]), at(problem, [0, 0], [1, 0])];
  for (const packing of [apart, apart, together, apart]) recorder.offer(packing);
  expect(blocksOf(findings)).toEqual([
    [2, 2],
    [2, 1],
  ]);
});

test('the bound only rises, and proves the best packing when it meets it', () => {
  const { recorder, findings } = record(SQUARES);
  for (const bound of [3, 2, 4]) recorder.raiseBound(bound);
  expect(findings.map(({ bound }) => bound)).toEqual([3, 4]);
  recorder.offer(LOOSE);
  expect(recorder.isProven()).toBe(false);
  recorder.offer(SQUARE);
  expect(recorder.isProven()).toBe(true);
});

test('recorders on one board see what the others reach, and stop together', () => {
  const { recorder } = record(SQUARES);
  const other = new LayoutRecorder(SQUARES.instance, new Board(recorder.board.memory), () => {});
  other.offer(COLUMN);
  other.raiseBound(3);
  expect([recorder.bestArea(), recorder.board.bound(), recorder.isStopped()]).toEqual([4, 3, false]);
  other.board.stop();
  expect(recorder.isStopped()).toBe(true);
});
