import { CsvError, type Options, parse } from 'csv-parse/sync';
import { cleanCell, type Row, type Separator } from '../grid.ts';
import { CUT_LIST_LIMITS, checkCellCount } from '../limits.ts';
import { rowError } from '../messages.ts';
import { isLength } from '../numbers.ts';
import { unitNamed } from '../units.ts';

/** A code fence, or the rule of a table drawn in text. */
const DECORATION = /^(```\w*|[-=+:|_{}\s\u2500-\u257f]*)$/;

/** Single spaces also stand inside cells: "Left side", "11 1/4", "720 mm", "Width (mm)". */
function splitAtSingleSpaces(line: string): string[] {
  const words = line.split(/\s+/, CUT_LIST_LIMITS.columns);
  const hasNumbers = words.some(isLength);
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    const isJoined =
      last !== undefined &&
      (/^([([]|\d+\/\d)/.test(word) || (isLength(last) ? unitNamed(word) : hasNumbers && !isLength(word)));
    cells.push(isJoined ? `${cells.pop()} ${word}` : word);
  }
  return cells;
}

/** Columns set out with spaces are two or more apart, if any are. */
function splitAtSpaces(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  const isAligned = lines.filter((line) => /\s\s/.test(line)).length > lines.filter(Boolean).length / 2;
  return lines.map((line) =>
    isAligned ? line.split(/\s{2,}|\t/, CUT_LIST_LIMITS.columns) : splitAtSingleSpaces(line),
  );
}

/** Tried in turn: `"A" ,` has a space after its cell, while `"Big" one` is a cell that was never quoted. */
const QUOTINGS: Options[] = [{ trim: true }, { ltrim: true }];
const UNQUOTED: Options = { quote: false };

function splitAt(text: string, delimiter: Separator, [quoting, ...others]: Options[]): string[][] {
  try {
    return parse(text, {
      ...quoting,
      delimiter,
      record_delimiter: '\n',
      // Inch marks stand unquoted in the middle and at the end of cells.
      relax_quotes: true,
      relax_column_count: true,
      ignore_last_delimiters: CUT_LIST_LIMITS.columns,
    }) as string[][];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (others.length) return splitAt(text, delimiter, others);
    throw rowError(Number(error.records) + 1, 'a cell starts with a quotation mark that is never closed.');
  }
}

export function toRows(records: string[][]): Row[] {
  checkCellCount(records.reduce((count, cells) => count + cells.filter(Boolean).length, 0));
  return records
    .map((cells, index) => ({ number: index + 1, cells: cells.map(cleanCell) }))
    .filter(({ cells }) => !DECORATION.test(cells.join('')));
}

/** The bar that opens a row of a Markdown table, and the marks of bold type and code. */
const withoutMarkdown = (text: string): string =>
  /^ *\|.*\| *$/m.test(text.slice(0, 50_000)) ? text.replace(/^ *\||\*\*|(?<!`)`(?!`)/gm, '') : text;

/** A sample may end in the middle of a quoted cell. So may pasted text seem to: spreadsheets copy quotes as they are. */
export function splitRows(text: string, separator: Separator, isSample = false): Row[] {
  if (separator === ' ') return toRows(splitAtSpaces(text));
  const mayBeUnquoted = isSample || separator === '\t' || separator === '|';
  const lines = separator === '|' ? withoutMarkdown(text) : text;
  return toRows(splitAt(lines, separator, mayBeUnquoted ? [...QUOTINGS, UNQUOTED] : QUOTINGS));
}
