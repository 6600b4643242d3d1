import { headerStrength } from '../columns/header.ts';
import { looksLikePiece } from '../columns/headless.ts';
import { filledCells, type Grid, type Row, type Separator } from '../grid.ts';
import { checkRowCount } from '../limits.ts';
import { fileError, type Warnings } from '../messages.ts';
import { isLength, isSize } from '../numbers.ts';
import { splitRows, toRows } from './delimited.ts';
import { hasSize, readLines } from './lines.ts';

/** Of those that do equally well the first is taken: in "1,5;2,5" the commas are decimal. */
const SEPARATORS: Separator[] = ['\t', ';', '|', ',', ' '];
const SAMPLE = { lines: 100, characters: 50_000 };

function best(scoreOf: (separator: Separator) => number): Separator | undefined {
  const scores = SEPARATORS.map(scoreOf);
  const top = Math.max(...scores);
  return top > 0 ? SEPARATORS[scores.indexOf(top)] : undefined;
}

/** Headings that we do not know, above rows that each have a size in a cell of its own. */
function isHeadedTable(rows: Row[]): boolean {
  const start = rows.findIndex(looksLikePiece);
  const [header, body] = [rows[start - 1], rows.slice(start).filter(looksLikePiece)];
  const fits = ({ cells }: Row): boolean => cells.length === header.cells.length && cells.some(isSize);
  return start > 0 && filledCells(header).length > 2 && body.every(fits);
}

/** The separator that brings out a header, or else rows of numbers. None if the lines are free text. */
function findSeparator(sample: string): Separator | undefined {
  const splits = new Map(SEPARATORS.map((separator) => [separator, splitRows(sample, separator, true)]));
  const rowsBy = (separator: Separator): Row[] => splits.get(separator) ?? [];
  const hasSizes = sample.split('\n').some(hasSize);
  const strengthBy = (separator: Separator): number =>
    Math.max(
      0,
      ...rowsBy(separator)
        .filter((row) => filledCells(row).length > 1)
        .map(headerStrength),
    );
  // Any header falls apart at its spaces. Above "720 x 560" lines, "Width x Height" is a mere title.
  const maySplitAtSpaces = !hasSizes || /\S {2}/.test(sample);
  const byHeader =
    best((separator) => (separator === ' ' ? 0 : strengthBy(separator))) ??
    (maySplitAtSpaces && strengthBy(' ') ? ' ' : undefined);
  if (byHeader || hasSizes)
    return byHeader ?? best((separator) => Number(separator !== ' ' && isHeadedTable(rowsBy(separator))));
  // "72,5 56,5" falls into two numbers at its commas too, but leaves a scrap between them.
  const isClean = (row: Row): boolean =>
    row.cells.every((cell) => isLength(cell) || !/^[\d\s.,;|]+$/.test(cell));
  const isSpaced = rowsBy(' ').every((row) => row.cells.filter(isLength).length >= 2 && isClean(row));
  return (
    best((separator) => {
      const rows = separator === ',' && isSpaced ? [] : rowsBy(separator).filter(looksLikePiece);
      return rows.length + rows.filter(isClean).length;
    }) ?? best((separator) => rowsBy(separator).filter(({ cells }) => cells.length > 1).length)
  );
}

/** Excel's "Text to columns" was never run: each whole line is one quoted cell. */
function unwrapped(lines: string[]): string[] {
  const isWrapped = (line: string): boolean => /^"(?:[^"]|"")*"$/.test(line.slice(0, 2000));
  if (!lines.every((line) => !line || isWrapped(line))) return lines;
  return lines.map((line) => line.slice(1, -1).replaceAll('""', '"'));
}

/** Chinese and Japanese keyboards type full-width commas. Beside plain separators they are text. */
const withPlainSeparators = (text: string): string =>
  /[\t,;|]/.test(text) ? text : text.replace(/[，；｜]/g, (mark) => mark.normalize('NFKC'));

/** Splits CSV, TSV or pasted text into rows and cells. */
export function readText(text: string, warnings: Warnings): Grid {
  if (/^\s*(<\?xml|<!doctype|<html|<table|[[{]\s*["{[])/i.test(text.slice(0, 100))) {
    throw fileError('This is JSON, XML or HTML, not a table. Save the list as CSV or xlsx.');
  }
  // Spreadsheets can save a million rows of bare separators below the list.
  let end = text.length;
  while (end > 0 && ' \t\r\n,;\x1a'.includes(text[end - 1])) end--;
  const body = withPlainSeparators(text.slice(text.startsWith('\ufeff') ? 1 : 0, end));
  const lines = unwrapped(body.split(/\r\r\n|\r\n?|\n/));
  checkRowCount(lines.length);

  const declared = /^"?sep=([\t;|,])"?[\t;|,]*$/i.exec(lines[0])?.[1] as Separator | undefined;
  if (declared) lines[0] = '';
  const sample = lines.filter(Boolean).slice(0, SAMPLE.lines).join('\n').slice(0, SAMPLE.characters);
  const separator = declared ?? findSeparator(sample);
  if (!separator) return readLines(toRows(lines.map((line) => [line])), warnings);

  const rows = splitRows(lines.join('\n'), separator);
  for (const { number, cells } of rows) {
    if (!cells.some((cell) => cell.includes('\n') && cell.split(separator).length > 2)) continue;
    warnings.add(
      'a quoted cell runs over several lines. If they are pieces, remove the quotation mark.',
      number,
    );
  }
  return { rows, separator };
}
