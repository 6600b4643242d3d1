import { expect, test } from 'vitest';
import { onlyFits, usableRatio } from '../../../solver/model/shape.ts';
import { solve } from '../../../solver/solve.ts';
import { piecesFrom } from '../../support/inputs.ts';

test.each([
  [{ width: 30, height: 20 }, true],
  [{ width: 30, minHeight: 20, maxHeight: 20 }, true],
  [{ width: 30, maxHeight: 20 }, false],
  [{ minWidth: 30, minHeight: 20 }, false],
  [null, false],
])('on the sheet %o, whether a layout only fits is %s', async (sheet, expected) => {
  const input = { pieces: piecesFrom([4, 3]), sheet };
  expect(onlyFits(await solve(input, { workLimit: 5 }))).toBe(expected);
  expect(onlyFits({ input })).toBe(expected);
});

test.each([
  ['a hairline', [749, 500], {}, [174474, 749], 2],
  ['an upright one', [749, 500], {}, [749, 174474], 2],
  ['a plain oblong', [100, 100], {}, [2000, 500], undefined],
  ['one long piece', [2000, 50], {}, [2000, 50], undefined],
  ['long pieces end to end', [2000, 50], {}, [8000, 50], 10],
  ['a roll', [749, 500], { width: 749 }, [749, 174474], undefined],
  ['a chosen ratio', [100, 100], { maxAspectRatio: 50 }, [5000, 100], undefined],
  ['a least width', [100, 100], { minWidth: 5000 }, [5000, 100], undefined],
  ['a capped side', [749, 500], { maxHeight: 2000 }, [174474, 749], 40],
  ['a capped side that is used', [749, 500], { maxHeight: 800 }, [174474, 749], undefined],
])('the usable ratio beside %s', (_, piece, sheet, [width, height], expected) => {
  expect(usableRatio({ pieces: piecesFrom(piece), sheet }, { width, height })).toBe(expected);
});
