import { expect, test } from 'vitest';
import { startRig } from '../functions/support/rig.ts';

const PARSE = `query ($text: String, $base64: String) {
  parseCutList(text: $text, base64: $base64) { unit groups { pieces { width height quantity label canRotate } } }
}`;

test('a cut list is read from text or from bytes, and its pieces can be sent back', async () => {
  const rig = await startRig();
  const text = 'Name;Width (mm);Height (mm);Qty\nTür;720,5;560;2\n';
  const pieces = [{ width: 720.5, height: 560, quantity: 2, label: 'Tür', canRotate: null }];
  const wrapped = Buffer.from(text, 'latin1').toString('base64').replace(/.{20}/g, '$&\n');
  for (const source of [{ text }, { base64: wrapped }]) {
    expect(await rig.ask(PARSE, source)).toEqual({ unit: 'MM', groups: [{ pieces }] });
  }
  expect((await rig.solve({ pieces })).fill).toBe(1);
  for (const source of [
    {},
    { text, base64: wrapped },
    { base64: text },
    { base64: `data:;base64,${wrapped}` },
  ]) {
    await expect(rig.ask(PARSE, source)).rejects.toMatchObject({
      code: 'BAD_INPUT',
      field: expect.any(String),
    });
  }
});

test('stock, banding and tables are read, and a refusal carries the tables whose columns can be named', async () => {
  const rig = await startRig();
  const text = 'Hossz;Szélesség;Edge L1\n720;560;ABS\n\nStock\nLength;Width;Price\n2800;2070;54,90';
  const query = `query ($text: String, $columns: [ColumnChoice!]) {
    parseCutList(text: $text, columns: $columns) {
      groups { pieces { width } edges { top left } } stock { width quantity cost } tables { kind columns { role } }
    }
  }`;
  await expect(rig.ask(query, { text })).rejects.toMatchObject({
    field: 'columns',
    tables: [
      { columns: [{ heading: 'Hossz', role: 'IGNORED', samples: ['720'] }, {}, {}] },
      { kind: 'STOCK' },
    ],
  });
  const columns = [
    { column: 'Hossz', role: 'LENGTH' },
    { column: '2', role: 'WIDTH', table: 0 },
  ];
  const stock = [{ width: 2800, quantity: null, cost: 54.9 }];
  expect(await rig.ask(query, { text, columns })).toMatchObject({
    groups: [{ pieces: [{ width: 720 }], edges: [{ top: 'ABS', left: null }] }],
    stock,
    tables: [{ kind: 'PIECES', columns: [{ role: 'LENGTH' }, { role: 'WIDTH' }, { role: 'EDGE_TOP' }] }, {}],
  });
  const ofStock = 'query ($text: String) { parseStockList(text: $text) { stock { width quantity cost } } }';
  expect(await rig.ask(ofStock, { text })).toEqual({ stock });
});
