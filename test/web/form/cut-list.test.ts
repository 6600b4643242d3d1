import { expect, test } from 'vitest';
import { importCutList, importStockList } from '../../../web/form/cut-list.ts';
import { withSettings } from '../../../web/form/draft.ts';
import { draftOf } from '../../../web/form/draft-of.ts';
import { EXAMPLES } from '../../../web/form/example.ts';
import { readDraft } from '../../../web/form/read-draft.ts';

const piece = { width: 30, height: 12, quantity: 2, label: 'Side', canRotate: false };
const group = (material = null, thickness = null) => ({
  material,
  thickness,
  pieces: [piece],
  edges: [null],
});
const listIn = (unit, more = {}) => ({
  groups: [group()],
  stock: [],
  unit,
  warnings: [],
  tables: [],
  ...more,
});
const sheet = {
  width: 2440,
  height: 1220,
  quantity: null,
  cost: null,
  label: null,
  material: null,
  thickness: null,
};
const own = draftOf({ unit: 'MM', kerf: 3, sheet: { maxWidth: 2440 }, pieces: [{ width: 5, height: 4 }] });
const inputOf = ({ draft }) => readDraft(draft).input;

test('a list in another unit takes the kerf and the sheet limits along, each to its safe side', () => {
  const { replacing } = importCutList(own, listIn('IN'));
  expect(inputOf(replacing)).toMatchObject({
    unit: 'IN',
    kerf: 0.11812,
    sheet: { maxWidth: 96.06299 },
    pieces: [piece],
  });
  expect(replacing.warnings).toEqual([expect.stringContaining('from mm to in')]);
});

test('pixels convert to nothing, and the user is told', () => {
  const { draft, warnings } = importCutList(own, listIn('PX')).replacing;
  expect(draft.settings.kerf).toBe('3');
  expect(warnings[0]).toContain('Check kerf');
});

test("a list with no unit takes the form's, and the user is told", () => {
  const { replacing, assumedUnit } = importCutList(EXAMPLES.layout, listIn(null));
  expect(inputOf(replacing)).toMatchObject({ name: null, unit: 'MM', kerf: 0, pieces: [piece] });
  expect(assumedUnit).toBe('MM');
});

test('a list with no unit is in inches only if its sizes can be, or the user says so', () => {
  const inInches = draftOf({ unit: 'IN', pieces: [] });
  const long = listIn(null, { groups: [{ ...group('MFC', 18), pieces: [{ ...piece, width: 720 }] }] });
  expect(importCutList(inInches, listIn(null)).assumedUnit).toBe('IN');
  expect(inputOf(importCutList(inInches, long).replacing)).toMatchObject({ unit: 'MM', name: 'MFC 18 mm' });
  expect(inputOf(importCutList(own, long, { unit: 'CM' }).replacing)).toMatchObject({
    unit: 'CM',
    kerf: 0.3,
  });
});

test("the suggested board and kerf follow a list's unit, and a typed kerf keeps its size", () => {
  const inInches = (draft) => inputOf(importCutList(draft, listIn('IN')).replacing);
  expect(inInches(EXAMPLES.plan)).toMatchObject({
    kerf: 0.125,
    guillotine: true,
    stock: [{ width: 96, height: 48 }],
  });
  expect(inInches(withSettings(EXAMPLES.plan, { kerf: '5.08' })).kerf).toBe(0.2);
});

test('pieces in another unit join the earlier ones at their true size', () => {
  expect(inputOf(importCutList(own, listIn('IN')).adding).pieces).toMatchObject([
    { width: 5 },
    { width: 762, height: 304.8 },
  ]);
});

test('stock in the cut list makes it a plan, on that stock', () => {
  const list = listIn('MM', {
    groups: [group('Oak', 19), group('Oak', 6)],
    stock: [{ ...sheet, thickness: 6 }],
  });
  const { replacing } = importCutList(own, list);
  expect(inputOf(replacing).stock).toMatchObject([{ width: 2440, material: 'Oak 6 mm' }]);
  expect(replacing.draft.stockSource).toBe('job');
  expect(replacing.warnings).toEqual([expect.stringContaining('Oak 19 mm')]);
});

test('a stock list is kept whole, and serves the pieces by material and thickness', () => {
  const groups = [group('Oak', 19), group('Oak', 6), group('MDF', 12)];
  const { draft } = importCutList(EXAMPLES.plan, listIn('MM', { groups })).replacing;
  const stock = [
    { ...sheet, material: 'oak' },
    { ...sheet, thickness: 12, quantity: 2 },
    { ...sheet, material: 'Oak', thickness: 18 },
    { ...sheet, material: 'Oak', quantity: 1 },
  ];
  const { replacing } = importStockList(draft, listIn('MM', { stock }));
  expect(replacing.draft.stock).toHaveLength(stock.length + 1);
  // No piece is 18 mm thick, and one sheet cannot be promised to both thicknesses of oak.
  expect(inputOf(replacing).stock.map(({ material }) => material)).toEqual([
    'Oak 19 mm',
    'Oak 6 mm',
    'MDF 12 mm',
  ]);
});
