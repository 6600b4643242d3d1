import { parse } from 'csv-parse/sync';
import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { markCuts } from '../../formats/drawing/cut-marks.ts';
import { renderFile } from '../../formats/files.ts';
import { cutLayout, HOSTILE, shopPlan, WORLDLY } from './layouts.ts';
import { textOf } from './readers.ts';

const numbersTo = (count) => Array.from({ length: count }, (_, index) => String(index + 1));

it.each([
  [null, 'layout-2440x1220.csv'],
  ['../Szafa: "dąb" 18.5\r\n', 'Szafa-dąb-18.5-2440x1220.csv'],
  ['棚'.repeat(200), `${'棚'.repeat(50)}-2440x1220.csv`],
])('names the file of %j safely', async (name, expected) => {
  expect((await renderFile(cutLayout(3, { name }), 'CSV')).name).toBe(expected);
});

it("names a plan's files", async () => {
  const nameOf = async (format, options?) => (await renderFile(shopPlan(), format, options)).name;
  expect([
    await nameOf('SVG'),
    await nameOf('CSV', { pattern: 1 }),
    await nameOf('PDF', { labelsOnly: true }),
  ]).toEqual(['Study-plan.svg', 'Study-pattern-2.csv', 'Study-plan-labels.pdf']);
});

it.each([
  [shopPlan(), 'PNG', {}, 'format must be one of SVG, DXF, PDF, CSV, not "PNG".'],
  [shopPlan(), 'toString', {}, 'format must be one of'],
  [shopPlan(), 'PDF', { paper: 'A3' }, 'options.paper must be one of A4, LETTER'],
  [shopPlan(), 'PDF', { labels: 'NONE', labelsOnly: true }, 'needs a sheet of labels'],
  [shopPlan(), 'DXF', { pattern: 2 }, 'there are 2 patterns'],
  [{ ...shopPlan(), input: undefined }, 'SVG', {}, 'with its input'],
  [Promise.resolve(), 'SVG', {}, 'await it first'],
])('refuses what it cannot draw: %#', async (answer, format, options, message) => {
  await expect(renderFile(answer, format, options)).rejects.toMatchObject({
    name: 'AssortmentError',
    code: 'BAD_INPUT',
    message: expect.stringContaining(message),
  });
});

it('warns of a file for machines that has no unit, or lacks pieces', async () => {
  const warningsOf = async (...request) => (await renderFile(...request)).warnings.join();
  const bare = cutLayout(3, { unit: null });
  expect(await warningsOf(bare, 'DXF')).toContain('The DXF has no unit');
  expect(await warningsOf(bare, 'SVG', { trueScale: true })).toContain('The SVG has no unit');
  expect(await warningsOf(bare, 'SVG')).toBe('');
  expect(await warningsOf(cutLayout(3), 'DXF')).toBe('');
  expect(await warningsOf(shopPlan(), 'CSV')).toBe(
    'The plan leaves out 1 piece, which the CSV does not show.',
  );
});

it.each(['SVG', 'DXF', 'PDF', 'CSV'])('gives a %s of a plan that places nothing', async (format) => {
  const empty = { ...shopPlan(), patterns: [], stockUsed: [], banding: [], sheetCount: 0, cost: 0, fill: 0 };
  for (const options of [{}, { trueScale: true, labelsOnly: true }])
    expect(await textOf(empty, format, options)).toMatch(/^(?!.*(NaN|Infinity|undefined)).+/s);
});

it('puts the number of each cut on its line, clear of the others', () => {
  const { cuts } = cutLayout(300);
  const marks = markCuts(cuts, numbersTo(cuts.length).map(Number), 10, 2.5);
  expect(marks.map(({ number }) => String(number))).toEqual(numbersTo(cuts.length));
  for (const [index, mark] of marks.entries()) {
    const { x1, y1, x2, y2 } = cuts[index];
    expect(mark.x >= x1 && mark.x <= x2 && mark.y >= y1 && mark.y <= y2).toBe(true);
    const covers = (other) =>
      2 * Math.abs(mark.x - other.x) < mark.width + other.width &&
      2 * Math.abs(mark.y - other.y) < mark.height + other.height;
    expect(marks.filter(covers)).toEqual([mark]);
  }
});

it('keeps a number away from where another cut begins', () => {
  const [trim] = markCuts(
    [
      { x1: 0, y1: 10, x2: 400, y2: 10 },
      { x1: 14, y1: 10, x2: 14, y2: 300 },
    ],
    [1, 2],
    10,
    5,
  );
  expect(trim).toMatchObject({ x: 386, y: 10 });
});

describe('DXF, read back with another library', () => {
  const read = async (answer, options?) => new DxfParser().parseSync(await textOf(answer, 'DXF', options));
  const on = (dxf, layer) => dxf.entities.filter((entity) => entity.layer === layer);

  it('has closed outlines and numbered cuts on their layers', async () => {
    const layout = cutLayout(40);
    const dxf = await read(layout);
    const outline = ({ x = 0, y = 0, width, height }) => ({
      type: 'LWPOLYLINE',
      shape: true,
      vertices: [
        { x, y },
        { x: x + width, y },
        { x: x + width, y: y + height },
        { x, y: y + height },
      ],
    });
    expect(on(dxf, 'SHEET')).toMatchObject([outline(layout)]);
    expect(on(dxf, 'PIECES')).toMatchObject(layout.placements.map(outline));
    expect(on(dxf, 'CUTS').map(({ vertices: [a, b] }) => ({ x1: a.x, y1: a.y, x2: b.x, y2: b.y }))).toEqual(
      layout.cuts,
    );
    expect(on(dxf, 'CUT_NUMBERS').map(({ text }) => text)).toEqual(numbersTo(layout.cuts.length));
    expect(Object.keys(dxf.tables.layer.layers)).toEqual([
      '0',
      'SHEET',
      'PIECES',
      'LABELS',
      'CUTS',
      'CUT_NUMBERS',
    ]);
  });

  it.each([
    ['IN', 1],
    ['FT', 2],
    ['MM', 4],
    ['CM', 5],
    ['M', 6],
    ['PX', 0],
    [null, 0],
  ])('gives the unit %s as %i', async (unit, code) => {
    expect((await read(cutLayout(3, { unit }))).header.$INSUNITS).toBe(code);
  });

  it('states its code page, and sizes each label to its piece', async () => {
    const at = (piece, x, side) => ({ piece, copy: 0, label: 'lid', x, y: 0, width: side, height: side });
    const dxf = await read({
      ...cutLayout(3),
      cuts: [],
      placements: [at(0, 0, 10), at(1, 10, 10), at(2, 20, 1000)],
    });
    expect(dxf.header.$DWGCODEPAGE).toBe('ANSI_1252');
    const heights = on(dxf, 'LABELS').map(({ textHeight }) => textHeight);
    expect(heights.at(-1) / heights[0]).toBeGreaterThan(50);
  });

  it("lays a plan's patterns side by side, or one alone at the origin", async () => {
    const plan = shopPlan();
    const [whole, one] = [await read(plan), await read(plan, { pattern: 1 })];
    const corners = (dxf, layer) => on(dxf, layer).map(({ vertices: [{ x, y }] }) => ({ x, y }));
    const starts = corners(whole, 'SHEET').map(({ x }) => x);
    expect(starts).toEqual([0, 106]);
    expect(corners(whole, 'PIECES')).toEqual(
      plan.patterns.flatMap(({ placements }, index) =>
        placements.map(({ x, y }) => ({ x: x + starts[index], y })),
      ),
    );
    expect(on(whole, 'TITLES')[1].text).toBe('Cut 2 sheets like this: sheets 1 to 2 of 3.');
    expect(corners(one, 'PIECES')).toEqual(plan.patterns[1].placements.map(({ x, y }) => ({ x, y })));
    expect(on(one, 'BANDING')).toMatchObject([
      {
        vertices: [
          { x: 0, y: 0 },
          { x: 0, y: 40 },
        ],
      },
    ]);
    expect(corners(one, 'OFFCUTS')).toEqual(plan.patterns[1].offcuts.map(({ x, y }) => ({ x, y })));
  });

  it('keeps labels whole, and as text', async () => {
    const labels = [...WORLDLY, ...HOSTILE, 'x'.repeat(200)];
    const texts = on(await read(cutLayout(11, { labels })), 'LABELS').map(({ text }) => text);
    for (const label of [...WORLDLY, 'a 0 EOF', '50% %d ^ J \\U+005CU+00B0', labels[10]])
      expect(texts.join()).toContain(label);
  });
});

describe('CSV', () => {
  it('has a row for each placement', async () => {
    const layout = cutLayout(5, { labels: ['Side, "left"'] });
    const rows = parse(await textOf(layout, 'CSV'), { columns: true, cast: true });
    expect(rows).toEqual(
      layout.placements.map((p) => ({ ...p, rotated: 'false', mark: `#${p.piece + 1}`, unit: 'mm' })),
    );
  });

  it("holds a plan's every piece, with its sheet and edges", async () => {
    const rows = parse(await textOf(shopPlan(), 'CSV'), { columns: true, cast: true });
    expect(rows.reduce((sum, { repeats }) => sum + repeats, 0)).toBe(9);
    expect(rows[0]).toMatchObject({
      pattern: 1,
      repeats: 2,
      material: 'Birch',
      width: 34.5625,
      edgeTop: 'Oak',
    });
    expect(rows.at(-1)).toMatchObject({
      pattern: 2,
      firstSheet: 3,
      material: "'=Ply",
      stockLabel: '4 x 8',
      sheetWidth: 96,
    });
  });

  it('starts no cell like a formula, and marks UTF-8 for Excel', async () => {
    const text = await textOf(
      cutLayout(7, { labels: ['=1+1', '+1', ' -1', '@a', '\t=b', 'a;=b', 'Półka'] }),
      'CSV',
    );
    expect(text[0]).toBe('\ufeff');
    const labels = parse(text, { columns: true, bom: true }).map(({ label }) => label);
    expect(labels).toEqual(["'=1+1", "'+1", "'-1", "'@a", "'=b", "a;'=b", 'Półka']);
  });
});
