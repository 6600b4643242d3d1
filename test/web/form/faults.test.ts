import { expect, test } from 'vitest';
import { locateFault } from '../../../web/form/faults.ts';

const ROW_IDS = { rowIds: [7, 9], stockIds: [] };

test.each([
  [
    'input.pieces.1.width',
    'input.pieces.1.width must be 0.',
    { row: 9, column: 'width', message: 'Width must be 0.' },
  ],
  [
    'input.pieces.0',
    'A piece (4 x 5) does not fit.',
    { row: 7, message: 'This piece (4 x 5) does not fit.' },
  ],
  [
    'input.pieces.0',
    'Piece "\\"AUTO maxWidth" is large.',
    { row: 7, message: 'Piece "\\"AUTO maxWidth" is large.' },
  ],
  ['input.pieces', 'There are too many.', { section: 'pieces', message: 'There are too many.' }],
  [
    'input.sheet',
    'Relax input.sheet or powerOfTwo.',
    { section: 'sheet', message: 'Relax the sheet limits or Sides are powers of two.' },
  ],
  [
    'options.method',
    'Use LOCAL_SEARCH, not GLPK.',
    { setting: 'method', message: 'Use Local search, not GLPK.' },
  ],
  [undefined, 'The service failed.', { message: 'The service failed.' }],
])('%s: %s', (field, message, fault) => {
  expect(locateFault({ message, field }, ROW_IDS)).toEqual(fault);
});

test('pieces that do not fit together are a fault of the sheet limits', () => {
  const refusal = { message: 'Allow a larger sheet.', code: 'DOES_NOT_FIT' };
  expect(locateFault(refusal, ROW_IDS)).toEqual({ ...refusal, section: 'sheet' });
});

test.each([
  [
    'input.stock.1.cost',
    'input.stock.1.cost is missing.',
    { row: 4, column: 'cost', message: 'Price is missing.' },
  ],
  [
    'input.stock.0.margins.top',
    'input.stock.0.margins.top is bad.',
    { row: 3, column: 'margins', message: 'Margin is bad.' },
  ],
  [
    'input.maxStages',
    'input.maxStages needs guillotine.',
    { setting: 'maxStages', message: 'Max rounds of cuts needs Edge-to-edge cuts.' },
  ],
  [
    'input.minOffcut.height',
    'input.minOffcut.height is 0.',
    { setting: 'minOffcutHeight', message: 'Min offcut height is 0.' },
  ],
  ['input.stock', 'Set allowUnplaced.', { section: 'stock', message: 'Set “Leave out what does not fit”.' }],
])('of a plan, %s', (field, message, fault) => {
  expect(locateFault({ message, field }, { rowIds: [1], stockIds: [3, 4] })).toEqual(fault);
});
