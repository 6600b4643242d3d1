import { groupPieces } from './groups.ts';
import { checkRowCount } from './limits.ts';
import { Warnings } from './messages.ts';
import { readRows } from './rows.ts';
import { decode } from './sources/decode.ts';
import { readText } from './sources/text.ts';
import { filledCells, type Table } from './table.ts';
import type { CutList, ListOptions } from './types.ts';

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

async function tableOf(source: string | Uint8Array, warnings: Warnings): Promise<Table> {
  if (typeof source === 'string') return readText(source, warnings);
  if (!isZip(source)) return readText(decode(source, warnings), warnings);
  const { rows } = (await import('./sources/xlsx.ts')).readWorkbook(source, warnings);
  if (rows.some((row) => filledCells(row).length > 1)) return { rows };
  // Lines that were pasted into one column are still text.
  checkRowCount(rows.at(-1)?.number ?? 0);
  const lines: string[] = [];
  for (const row of rows) lines[row.number - 1] = filledCells(row)[0].replaceAll('\n', ' ');
  return readText(lines.join('\n'), warnings);
}

/** The file becomes rows of cells, the rows become entries, and the entries' numbers and units are settled together. */
export async function parse(
  source: string | Uint8Array,
  wanted: 'PIECES' | 'STOCK',
  _options?: ListOptions,
): Promise<CutList> {
  const warnings = new Warnings();
  const table = await tableOf(source, warnings);
  const list = groupPieces(readRows(table, warnings), table.separator, warnings);
  const stock = list.groups.flatMap(({ material, thickness, pieces }) =>
    pieces.map(({ canRotate: _, ...sheet }) => ({ ...sheet, cost: null, material, thickness })),
  );
  return { ...list, stock: wanted === 'STOCK' ? stock : [], tables: [], warnings: warnings.list() };
}
