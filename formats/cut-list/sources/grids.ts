import { headerStrength } from '../columns/header.ts';
import { looksLikePiece } from '../columns/headless.ts';
import { filledCells, type Grid } from '../grid.ts';
import { checkRowCount } from '../limits.ts';
import type { Warnings } from '../messages.ts';
import type { Wanted } from '../tables/reading.ts';
import { readTitle } from '../tables/titles.ts';
import { decode } from './decode.ts';
import { readText } from './text.ts';

const HEADER_DEPTH = 100;

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

/** How much a sheet looks like the list that is wanted. */
function promiseOf({ sheet = '', rows }: Grid, wanted: Wanted): number {
  const top = rows.slice(0, HEADER_DEPTH);
  if (!top.some(looksLikePiece)) return 0;
  if (!top.some(headerStrength)) return 1;
  const { subject, isSure } = readTitle(sheet);
  const isStock = subject === 'stock' || (isSure && subject === 'sheets' && !/^panel/i.test(sheet));
  if (isSure && (subject === 'hardware' || subject === 'summary')) return 2;
  return isStock === (wanted === 'STOCK') ? 4 : 3;
}

/** Lines that were pasted into one column are still text. */
function asText(grid: Grid, warnings: Warnings): Grid {
  if (grid.rows.some((row) => filledCells(row).length > 1)) return grid;
  checkRowCount(grid.rows.at(-1)?.number ?? 0);
  const lines: string[] = [];
  for (const row of grid.rows) lines[row.number - 1] = filledCells(row)[0].replaceAll('\n', ' ');
  return { ...grid, ...readText(lines.join('\n'), warnings) };
}

/** A text's rows, or those of a workbook's sheets, with the one that has the list first. */
export async function gridsOf(
  source: string | Uint8Array,
  wanted: Wanted,
  warnings: Warnings,
): Promise<Grid[]> {
  if (typeof source === 'string') return [readText(source, warnings)];
  if (!isZip(source)) return [readText(decode(source, warnings), warnings)];
  const sheets = (await import('./xlsx.ts')).readWorkbook(source);
  const promises = sheets.map((sheet) => promiseOf(sheet, wanted));
  const main = sheets[promises.indexOf(Math.max(...promises))];
  const others = sheets.filter((sheet) => sheet !== main).map((sheet) => ({ ...sheet, isAside: true }));
  return main ? [asText(main, warnings), ...others] : [];
}
