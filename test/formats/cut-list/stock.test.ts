import { describe, expect, it } from 'vitest';
import { parseCutList, parseStockList } from '../../../formats/cut-list/index.ts';
import { toPlanLists } from '../../../formats/cut-list/plan-input.ts';
import { sketchSheet } from './read.ts';

describe('a stock list', () => {
  it.each([
    [
      'CutList Optimizer',
      'Length,Width,Qty,Material,Label,Enabled\n2440,1220,5,Ply,,true\n9,9,1,Ply,,false',
      '2440x1220 *5 of Ply',
      'Row 3: left out',
    ],
    [
      'packingsolver',
      'ID,WIDTH,HEIGHT,COST,COPIES,COPIES_MIN,TOP_TRIM\n0,600,300,1e+08,2,0,5\n1,9,8,-1,-1,0,0',
      '0 600x300 *2 @100000000, 1 9x8',
      '"TOP_TRIM" was not read',
    ],
    [
      'sheets in hand',
      "Sheet,Size,In stock,Cost per sheet\nBirch,4' x 8',5,$85\nMDF,4' x 8',∞,free",
      'FT Birch 4x8 *5 @85, MDF 4x8 @0',
      '',
    ],
    [
      'prices as people write them',
      'L;B;Preis\n9;8;1.250,50 €\n7;6;€ 45,-\n5;4;1.200',
      '9x8 @1250.5, 7x6 @45, 5x4 @1200',
      '"1.200" was read as 1200',
    ],
    [
      'a price by area',
      'Material;Stärke;Format (mm);Bestand;Preis €/m²\nBirke;18;2500 x 1200;3;42,50',
      'MM 2500x1200 *3 @127.5 of Birke 18',
      'price by area',
    ],
    ['a price by area with no unit', 'L,W,Price per m2\n2500,1200,42', '2500x1200', 'the sizes name no unit'],
    ['a price by weight', 'L (mm),W (mm),Price/kg\n2500,1200,4', 'MM 2500x1200', 'not the price of a sheet'],
    ['a missing price', 'L,W,Qty,Price\n9,8,,5\n7,6,1,', '9x8 @5, 7x6 *1', 'Row 3: no price is given'],
    ['none left', 'L,W,Qty\n9,8,0\n7,6,1', '7x6 *1', 'its quantity is 0'],
    [
      'lines of text',
      '2x 2440x1220x18 birch $45.50\n2800 x 2070',
      'birch 2440x1220 *2 @45.5 of 18, 2800x2070',
      '',
    ],
    ['no header', '2440,1220,3,€45', '2440x1220 *3 @45', 'column 3 was read as the quantity'],
    ['sheets and offcuts', 'L,W\n2440,1220\n\nOffcuts\nL,W\n800,600', '2440x1220, 800x600', ''],
    [
      'a cut list with a section',
      'Name,L,W\nA,720,560\n\nStock\nName,L,W\nPly,1200,600',
      'Ply 1200x600',
      'it lists pieces',
    ],
    ['a cut list with a type column', 'Type,L,W\nstock,9,8\npart,1,2', '9x8', 'Row 3: left out as pieces'],
  ])('reads %s', async (_, text, expected, warning) => {
    const { unit, stock, warnings } = await parseStockList(text);
    expect([unit, stock.map(sketchSheet).join(', ')].filter(Boolean).join(' ')).toBe(expected);
    expect(warnings.join('\n')).toContain(warning);
  });

  it.each([
    ['L,W,Price\n9,8,ask', 'Row 2, column "Price": "ask" is not a price'],
    ['L,W,Price\n9,8,-5', '"-5" is not a price'],
    ['L,W,Qty\n9,8,some', '"some" is not a quantity'],
    ['L,W\ntbd,8', '"tbd" is not a length'],
    ['L,W', 'The list has no stock'],
  ])('refuses %j', async (text, message) => {
    await expect(parseStockList(text)).rejects.toThrow(message);
  });
});

describe("a plan's pieces and stock", () => {
  const PIECES =
    'L (mm),W (mm),Material,Thickness,Edge L1\n720,560,Birch ply,18,ABS\n600,400,Birch ply,6,\n500,400,MDF,18,';
  const planOf = async (pieces, stock) =>
    toPlanLists(await parseCutList(pieces), [await parseStockList(stock)]);

  it('names each material with its thickness, and puts edges on the pieces', async () => {
    const { pieces, unit } = toPlanLists(await parseCutList(PIECES));
    expect(unit).toBe('MM');
    expect(pieces.map(({ material }) => material)).toEqual([
      'Birch ply 18 mm',
      'Birch ply 6 mm',
      'MDF 18 mm',
    ]);
    expect(pieces.map(({ edges }) => edges?.top)).toEqual(['ABS', undefined, undefined]);
  });

  it.each([
    [
      'L,W,Material,Thickness\n2500,1250,BIRCH PLY,6',
      '2500x1250 of Birch ply 6 mm',
      'No stock matches "MDF 18 mm"',
    ],
    ['L,W,Material\n2500,1250,18mm birch ply', '2500x1250 of Birch ply 18 mm', ''],
    ['L,W,Material\n2500,1250,Birch ply', '2500x1250 of Birch ply 18 mm, 2500x1250 of Birch ply 6 mm', ''],
    ['L,W,Name\n2500,1250,MDF 18', 'MDF 18 2500x1250 of MDF 18 mm', ''],
    ['L,W,Name\n2500,1250,Full sheet', 'Full sheet 2500x1250', ''],
    [
      'L,W,Material,Thickness\n2500,1250,Birch,18',
      '2500x1250 of Birch ply 18 mm',
      'was taken to be of "Birch ply 18 mm"',
    ],
    ['L,W,Material,Thickness\n2500,1250,MDF,19', '', 'The stock 2500 × 1250 ("MDF 19 mm") matches no pieces'],
    ['L,W,Material\n2500,1250,MDF 6', '', 'matches no pieces'],
    ['L,W,Name\n2500,1250,Oak 18', '', 'matches no pieces'],
    ['L,W,Qty,Thickness\n2500,1250,2,18', '2500x1250 *2 of Birch ply 18 mm', 'suits several materials'],
    ['L (m),W (m),Material,Thickness\n2.8,2.07,MDF,18', '2800x2070 of MDF 18 mm', ''],
    ['L (ft),W (ft),Material\n8,4,MDF', '2438.4x1219.2 of MDF 18 mm', ''],
  ])('matches %j', async (text, expected, warning) => {
    const { stock, warnings } = await planOf(PIECES, text);
    expect(stock.map(sketchSheet).join(', ')).toBe(expected);
    expect(warnings.join('\n')).toContain(warning);
  });

  it('takes a fraction in a name for a thickness, and a code for no more than it is', async () => {
    const pieces = 'L,W,Material\n30 1/2,12,3/4 ply\n30,12,1/4 ply\n30,12,Egger W1000';
    const { stock } = await planOf(pieces, 'L,W,Material,Thickness\n96,48,Ply,0.75\n96,48,Egger W1001,');
    expect(stock.map(sketchSheet)).toEqual(['96x48 of 3/4 ply']);
  });

  it.each([
    ['L,W\n720,560', 'L,W,Material\n900,800,MDF', 1, ''],
    ['L,W\n720,560', 'L,W,Material\n900,800,MDF\n900,800,Oak', 0, 'No stock matches the pieces'],
    [
      'L,W,Material\n720,560,MDF',
      'L,W,Material,Thickness\n900,800,MDF,6\n900,800,MDF,18',
      2,
      'give no thickness',
    ],
    ['L (in),W (in)\n30,12', 'L,W\n2440,1220', 1, 'It is then very large'],
  ])('says what is open between %j and %j', async (pieces, text, count, warning) => {
    const { stock, warnings } = await planOf(pieces, text);
    expect(stock).toHaveLength(count);
    expect(warnings.join('\n')).toContain(warning);
  });

  it('keeps apart groups whose names are alike', async () => {
    const list = await parseCutList('L,W,Material,Material type\n1,2,Oak,Solid\n3,4,Oak,Veneered\n5,6,,');
    expect(toPlanLists(list).pieces.map(({ material }) => material)).toEqual([
      'Oak',
      'Oak (2)',
      'No material',
    ]);
  });
});
