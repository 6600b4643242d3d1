import { describe, expect, it } from 'vitest';
import { parseCutList } from '../../../formats/cut-list/index.ts';
import { refusalOf, sketch, warningsOf } from './read.ts';

/** `{ LENGTH: '4' }` as the option that names columns. */
const naming = (roles, table = undefined) => ({
  columns: Object.entries(roles).map(([role, column]) => ({ role, column, table })),
});
const rolesIn = ({ columns }) => columns.map(({ role }) => role).join(' ');

const UNKNOWN = 'Név;Hossz;Szélesség;Darab;Material\n;(mm);(mm);;\nOldal;720;560;2;MDF';

describe('columns that the caller names', () => {
  it.each([
    [UNKNOWN, { LENGTH: 'hossz', WIDTH: '3', QUANTITY: 'Darab', LABEL: 'Név' }, 'MM | MDF: Oldal 720x560 *2'],
    ['720,560,18,2', { LENGTH: '2', WIDTH: '1', THICKNESS: '3', QUANTITY: '4' }, '18: 560x720 *2'],
    ['720,560,18,2', { THICKNESS: '3' }, '18: 720x560 *2'],
    ['Width,Height,Depth\n600,18,400', { HEIGHT: 'Depth' }, '600x400'],
    ['Length,Width,Cut length,Cut width\n1,2,3,4', { LENGTH: '1', WIDTH: '2' }, '1x2'],
    ['Name,Code,L,W,Qty\nA,B,1,2,3', { LABEL: 'Code', IGNORED: 'Qty' }, 'B 1x2'],
    ['Darab,Méret,Fix\n2,7x5,yes', { SIZE: '2', GRAIN: '3', QUANTITY: '1' }, '7x5 *2 locked'],
    ['Mi,L,W\nstock,9,8\npart,1,2', { KIND: 'Mi' }, '1x2 | stock: 9x8'],
  ])('%j as %j', async (text, roles, expected) => {
    expect(await sketch(text, naming(roles))).toBe(expected);
  });

  it('has a table read that was left out', async () => {
    const text = 'Name,L,W\nA,1,2\n\nHardware\nName,Length,Width\nPlate,3,4';
    expect(await sketch(text)).toBe('A 1x2');
    expect(await sketch(text, naming({ LENGTH: '2' }, 1))).toBe('A 1x2, Plate 3x4');
  });

  it('warns of no column that is ignored on purpose', async () => {
    expect(await warningsOf('w,h,Overlength\n1,2,740', naming({ IGNORED: '3' }))).toBe('');
  });

  it.each([
    [naming({ LENGTH: 'Hosz' }), 'There is no column "Hosz". The headings are "Név", "Hossz (mm)"'],
    [naming({ LENGTH: '9' }), 'There is no column 9'],
    [naming({ LENGTH: '0' }), 'Columns count from 1'],
    [naming({ LENGTH: '2' }, 3), 'There is no table 3'],
    [naming({ BREADTH: '2' }), '"BREADTH" is no role'],
    [naming({ LENGTH: 2 }), 'by its heading or its number, as text'],
    [naming({ LENGTH: '2' }), 'do not name two sides'],
  ])('refuses %j', async (options, message) => {
    await expect(parseCutList(UNKNOWN, options)).rejects.toMatchObject({
      code: 'BAD_INPUT',
      field: 'columns',
      message: expect.stringContaining(message),
      tables: [{ row: 1 }],
    });
  });
});

describe('the report on columns', () => {
  it('gives each table, with what each column was read as', async () => {
    const { tables } = await parseCutList(
      'Kitchen\nName,Length,Width,Note\nA,720,560,\nB,600,500,oak\n\nStock\nSize,Price\n2440x1220,45',
    );
    expect(tables[0]).toEqual({
      kind: 'PIECES',
      title: 'Kitchen',
      row: 2,
      columns: [
        { number: 1, heading: 'Name', role: 'LABEL', samples: ['A', 'B'] },
        { number: 2, heading: 'Length', role: 'LENGTH', samples: ['720', '600'] },
        { number: 3, heading: 'Width', role: 'WIDTH', samples: ['560', '500'] },
        { number: 4, heading: 'Note', role: 'IGNORED', samples: ['', 'oak'] },
      ],
    });
    expect([tables[1].kind, rolesIn(tables[1])]).toEqual(['STOCK', 'SIZE COST']);
  });

  it('comes with a refusal, which quotes the unknown headings', async () => {
    const error = await parseCutList(UNKNOWN).catch((refusal) => refusal);
    expect(error.message).toContain(
      'Not known: "Név", "Hossz (mm)", "Szélesség (mm)", "Darab". Say which column is which',
    );
    expect(rolesIn(error.tables[0])).toBe('IGNORED IGNORED IGNORED IGNORED MATERIAL');
    expect(await refusalOf('w,h,w\n1,2,3', naming({ WIDTH: '3' }))).toBe('read as 3x2');
  });

  it.each([
    'Part,Height,Depth,Qty,Can rotate,Edge L1\nA,720,560,2,no,ABS',
    'Height,Width,Length,Material\n18,500,700,Oak',
    'Part,Length,W x T\nSlat,600,90x18',
    'Part,Length,T x W\nSlat,60,18x90',
    'Part,Dimensions,,\nA,350,x,800',
    'A,720,560,2',
    '2x Side 720 x 560',
  ])('reads %j the same when it is sent back', async (text) => {
    const { groups, tables } = await parseCutList(text);
    const columns = tables[0].columns.map(({ number, role }) => ({ table: 0, column: String(number), role }));
    expect((await parseCutList(text, { columns })).groups).toEqual(groups);
  });
});
