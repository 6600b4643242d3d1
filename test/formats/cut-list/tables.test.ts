import { describe, expect, it } from 'vitest';
import { refusalOf, sketch, warningsOf } from './read.ts';

const PARTS = 'Name,Length,Width,Qty\nSide,720,560,2\nTop,600,560,1\n';
const READ = 'Side 720x560 *2, Top 600x560';

describe('a table that lists no pieces is left out, with a warning', () => {
  it.each([
    [
      'a summary',
      '\nMaterial,Parts,Area,Sheets\nMDF,3,1.14,1',
      'Row 5: the table "Material, Parts, Area, Sheets", down to row 6, was left out',
    ],
    ['a summary with no gap before it', 'Material,Parts,Area,Sheets\nMDF,3,1.14,1', 'Row 4: the table'],
    ['a summary in unknown words', '\nAnyag,Terület,Lap,Ár\nMDF,2.5,1,40', 'no two sides were found'],
    ['a summary with sizes', '\nEdge banding\nMaterial,Length,Width\nABS,12000,23', 'it is a summary'],
    ['hardware, by its title', '\n## Hardware\nItem,Size,Qty\nSlide,450 x 45,2', 'it lists hardware'],
    ['hardware, by its first heading', '\nFittings,Length,Width\nSlide,450,45', 'it lists hardware'],
    ['hardware, by its items', '\nItem,Size,Qty\nHinge,110x35,4\nScrews,4x30,20', 'it lists hardware'],
    ['hardware with no header', 'HARDWARE\nHinge,4\nScrew,40,4', 'the table "HARDWARE"'],
    ['a table of words', '\nItem,Supplier\nGlue,Any', 'the table "Item, Supplier"'],
    [
      'placed pieces',
      '\nID,W,H,X,Y\n1,560,720,0,0\n2,720,560,563,0',
      'lists the pieces of the table at row 1 again',
    ],
    ['pieces listed one by one', '\nPart,L,W\nSide,720,560\nSide,720,560\nTop,600,560', 'again'],
    ['stock that cannot be read', '\nStock\nLength,Width\ntbd,1220', 'as stock that cannot be read. Row 7'],
  ])('%s', async (_, below, warning) => {
    expect(await sketch(PARTS + below)).toBe(READ);
    expect(await warningsOf(PARTS + below)).toContain(warning);
  });

  it.each([
    ['settings', '[SETTINGS]\nmode,kerf,level\n2d,3,5\n\n'],
    ['the size of the whole', 'Overall dimensions\nWidth,Height,Depth\n636,720,560\n\n'],
    ['a report of placements', 'Part,Length,Width,X pos,Y pos\nSide,723,563,0,0\n\n'],
    ['numbers with no header', 'Job,2024,17\n'],
  ])('%s above the pieces', async (_, above) => {
    expect(await sketch(above + PARTS)).toBe(READ);
    expect(await warningsOf(above + PARTS)).toMatch(/left out|stands above/);
  });
});

describe('stock in a cut list', () => {
  it.each([
    ['a section', `[STOCK]\nname,length,width,qty\nPly,2500,1250,2\n\n[PARTS]\n${PARTS}`, 'Ply 2500x1250 *2'],
    ['a section under the same header', `${PARTS}Offcuts\nOld,800,600,1`, 'Old 800x600 *1'],
    ['a section with no header', `${PARTS}Stock:\n2440,1220,3`, '2440x1220 *3'],
    [
      'a project of CutList Optimizer',
      `panels {\n${PARTS}}\nstock {\nLength,Width,Qty\n900,800,5\n}`,
      '900x800 *5',
    ],
    [
      'whole sheets under a vague title',
      `${PARTS}\nSheets\nName,Length,Width\nPly,2440,1220`,
      'Ply 2440x1220',
    ],
    [
      'a priced table with no title',
      `${PARTS}\nMaterial,Length,Width,Price\nPly,1200,600,20`,
      '1200x600 @20 of Ply',
    ],
    ['headings that say so', `${PARTS}\nSheet length,Sheet width\n1200,600`, '1200x600'],
    [
      'a table beside the pieces',
      'Parts,,,,,Stock\nName,Length,Width,Qty,,Name,Length,Width\nSide,720,560,2,,Ply,800,600\nTop,600,560,1',
      'Ply 800x600',
    ],
    [
      'a type column',
      'Type,Name,L,W,Qty\nBoard,S,900,600,\nPart,Side,720,560,2\nPart,Top,600,560,1',
      'S 900x600',
    ],
    [
      'lines of text',
      'Stock\n2440 x 1220 birch £45\nParts\n2x Side 720 x 560\nTop 600 x 560',
      'birch 2440x1220 @45',
    ],
    ['thousands that the pieces explain', `${PARTS}\nStock\nLength,Width\n"2,440","1,220"`, '2440x1220'],
  ])('%s', async (_, text, stock) => {
    expect(await sketch(text)).toBe(`${READ} | stock: ${stock}`);
    expect(await warningsOf(text)).toContain('read as stock');
  });

  it("is converted to the pieces' unit, and never changes theirs", async () => {
    expect(
      await sketch(
        "Length,Width\n30 1/2,12\n\nStock (mm)\nLength,Width\n2440,1220\n\nShopping list\nMaterial,Size\nPly,4' x 8'",
      ),
    ).toBe('IN | 30.5x12 | stock: 96.06299x48.03149, 48x96 of Ply');
  });

  it('lends pieces with no unit one in which they fit', async () => {
    const text = `${PARTS}\nStock\nLength (m),Width (m)\n2.8,2.07`;
    expect(await sketch(text)).toBe(`MM | ${READ} | stock: 2800x2070`);
    expect(await warningsOf(text)).toContain('taken to be in mm');
  });
});

describe('pieces are not taken for anything else', () => {
  it.each([
    ['a second cabinet like the first', `${PARTS}\nWall\n${PARTS}`, `${READ}, ${READ}`],
    ['a second table with other headings', `${PARTS}\nPart,W,H\nDoor,720,560`, `${READ}, Door 720x560`],
    [
      'sheet goods',
      `Sheet goods\n${PARTS}\nSolid stock\nName,Length,Width\nRail,500,40`,
      `${READ}, Rail 500x40`,
    ],
    [
      'panels and boards as types',
      'Name,Type,L,W\nSide,Panel,720,560\nLeg,Board,700,60',
      'Side 720x560, Leg 700x60',
    ],
    [
      'those after a section of hardware',
      `${PARTS}Hardware\nHinge,,,4\nDoors\nDoor,700,400,1`,
      `${READ}, Door 700x400`,
    ],
    ['the only table, whatever its title', `Summary\n${PARTS}`, READ],
    ['raw sizes beside finished ones', 'Name,Length,Width,,Cut length,Cut width\nA,1,2,,3,4', 'A 3x4'],
  ])('%s', async (_, text, expected) => {
    expect(await sketch(text)).toBe(expected);
  });

  it.each([
    [`${PARTS}\nBack,see plan,see plan,1\nDoor,1,2,1`, 'Row 5, column "Length": "see plan" is not a length'],
    [`${PARTS}\nBack,tbd,tba,?\nDoor,1,2,1`, '"tbd" is not a length'],
    [`Stock\n${PARTS}`, 'The list has no pieces'],
  ])('refuses %j', async (text, message) => {
    expect(await refusalOf(text)).toContain(message);
  });

  it('refuses more tables than the limit', async () => {
    const text = Array.from({ length: 201 }, (_, index) => `w,h,note ${index}a\n1,2`).join('\n');
    expect(await refusalOf(text)).toBe(
      'LIMIT_EXCEEDED: The file has more than 200 tables. Save the cut list alone, or split it.',
    );
  });
});
