import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parseStockList } from '../../../formats/cut-list/index.ts';
import { refusalOf, sketch, warningsOf } from './read.ts';

/** A number, an inline string, or the XML of a cell. */
function cell(value) {
  if (typeof value === 'number') return `<c><v>${value}</v></c>`;
  return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}
const sheetOf = (rows, tail = '') =>
  `<worksheet><sheetData>${rows.map((row) => (Array.isArray(row) ? `<row>${row.map(cell).join('')}</row>` : row)).join('')}</sheetData>${tail}</worksheet>`;

function workbook(sheets, others = {}) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<x:workbook><x:sheets>${names.map((name, id) => `<x:sheet name="${name}" state="${name}" r:id="r${id}"/>`).join('')}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, id) => `<Relationship Id="r${id}" Target="${id % 2 ? '/xl/' : ''}worksheets/${id}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot; mm&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="13"/></cellXfs></styleSheet>',
    ...Object.fromEntries(names.map((name, id) => [`xl/worksheets/${id}.xml`, sheets[name]])),
    ...others,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}

const HEADER = ['Name', 'Length', 'Width'];
const listOf = (...rows) => workbook({ Parts: sheetOf([HEADER, ...rows]) });

it('reads shared and rich strings, formulas and sparse cells', async () => {
  const strings =
    '<sst><si><r><t>棚</t></r><r><t xml:space="preserve"> &amp; &#x1F600;</t></r><rPh><t>タナ</t></rPh></si></sst>';
  const rows = [
    HEADER,
    ['<c t="s"><v>0</v></c>', '<c><f>700+20</f><v>720</v></c>', 0.1 + 0.2],
    ['<c r="B3"><v>5</v></c>', 6],
  ];
  expect(await sketch(workbook({ Parts: sheetOf(rows) }, { 'xl/sharedStrings.xml': strings }))).toBe(
    '棚 & 😀 720x0.3, 5x6',
  );
});

it("keeps a number's value whatever decimal mark the text cells use", async () => {
  expect(await sketch(listOf(['A', 1.234, '72,5']))).toBe('A 1.234x72.5');
});

it('takes a unit from a number format', async () => {
  expect(await sketch(listOf(['A', '<c s="2"><v>720</v></c>', '<c s="2"><v>560</v></c>']))).toBe(
    'MM | A 720x560',
  );
});

it('takes a number that is shown as a fraction for inches', async () => {
  expect(await sketch(listOf(['A', '<c s="3"><v>11.25</v></c>', 30]))).toBe('IN | A 11.25x30');
});

it('gives a merged material to each of its rows', async () => {
  const rows = [
    [...HEADER, 'Material'],
    ['A', 1, 2, 'Oak'],
    ['B', 3, 4],
  ];
  const merges = '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>';
  expect(await sketch(workbook({ Parts: sheetOf(rows, merges) }))).toBe('Oak: A 1x2, B 3x4');
});

it('reads the visible sheet with the parts, and names the others', async () => {
  const sizes = (length) => sheetOf([HEADER, ['A', length, 1]]);
  const bytes = workbook({
    Cover: sheetOf([['Kitchen']]),
    hidden: sizes(1),
    Stock: sizes(2),
    Parts: sizes(3),
  });
  expect(await sketch(bytes)).toBe('A 3x1 | stock: A 2x1');
  expect(await warningsOf(bytes)).toContain('Only the sheets "Parts", "Stock" were read, not "Cover".');
});

it('finds the stock on a sheet of its own, and names that sheet in what it says', async () => {
  const bytesWith = (length) =>
    workbook({
      Boards: sheetOf([HEADER, ['Ply', length, 1220]]),
      Kitchen: sheetOf([HEADER, ['A', 720, 560]]),
    });
  expect(await sketch(bytesWith(2440))).toBe('A 720x560 | stock: Ply 2440x1220');
  expect((await parseStockList(bytesWith(2440))).stock).toMatchObject([{ label: 'Ply' }]);
  const broken = workbook({
    Parts: sheetOf([HEADER, ['A', 1, 2]]),
    Stock: sheetOf([HEADER, ['B', 'tbd', 3]]),
  });
  expect(await warningsOf(broken)).toMatch(/^Sheet "Stock": .*"tbd" is not a length/m);
});

it('reads lines that were pasted into one column', async () => {
  expect(await sketch(workbook({ Parts: sheetOf([['name;w;h'], ['A;1,5;2']]) }))).toBe('A 1.5x2');
  expect(await sketch(workbook({ Parts: sheetOf([['2x Side 720 x 560']]) }))).toBe('Side 720x560 *2');
});

it.each([
  ['<c r="B9" s="1"><v>45720</v></c>', 'Row 9, column "Length": "2025-03-04" is a date'],
  ['<c r="B9" t="e"><v>#REF!</v></c>', '"#REF!" is not a length'],
  ['<c r="B9"><f>A1*2</f></c>', '"=A1*2" is not a length'],
])('refuses the cell %s', async (xml, message) => {
  expect(await refusalOf(listOf(`<row r="9">${xml}${cell(5)}</row>`))).toContain(message);
});

it('refuses what is cut short, or is no workbook', async () => {
  expect(await refusalOf(listOf(['A', 1, 2]).subarray(0, 300))).toContain(
    'BAD_INPUT: The workbook is damaged',
  );
  expect(await refusalOf(zipSync({ 'a.txt': strToU8('a') }))).toContain('not an xlsx workbook');
});

it('refuses a workbook that unpacks past the limit, whatever size it declares', async () => {
  const huge = Buffer.from(workbook({ Parts: ' '.repeat(33 * 1024 * 1024) }));
  const refusal = 'LIMIT_EXCEEDED: The workbook unpacks to more than 32 MB.';
  expect(await refusalOf(huge)).toContain(refusal);
  huge.writeUInt32LE(100, huge.lastIndexOf('PK\x01\x02') + 24);
  huge.writeUInt32LE(100, huge.indexOf('xl/worksheets/0.xml') - 8);
  expect(await refusalOf(huge)).toContain(refusal);
});
