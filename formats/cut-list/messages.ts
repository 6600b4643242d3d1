import { AssortmentError, type ErrorCode } from '../../solver/model/index.ts';
import { oneLine } from '../wording.ts';

const MAX_QUOTED = 60;
const MAX_WARNINGS = 100;
const MAX_ROWS_NAMED = 20;

/** Where a value stands in the file, and what it says. */
export interface Spot {
  row: number;
  /** Ready for a sentence: `column "Width"`, `column 2`. */
  column: string;
  text: string;
}

/** At most so many characters, the last of them "…" if it was cut. */
export function shorten(text: string, most = MAX_QUOTED): string {
  const characters = [...text.slice(0, 2 * most + 1)];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

export const quote = (text: string): string => `"${shorten(oneLine(text.slice(0, 4 * MAX_QUOTED)))}"`;

export const fileError = (message: string): AssortmentError => new AssortmentError('BAD_INPUT', message);

/** `field` is "columns" where naming them would help. */
export const rowError = (row: number, message: string, field?: 'columns'): AssortmentError =>
  new AssortmentError('BAD_INPUT', `Row ${row}: ${message}`, field);

export const cellError = (
  { row, column, text }: Spot,
  fault: string,
  code: ErrorCode = 'BAD_INPUT',
): AssortmentError =>
  new AssortmentError(code, `Row ${row}, ${column}: ${text ? quote(text) : 'the empty cell'} ${fault}`);

/** Collects warnings, and says each once for all the rows that it concerns. */
export class Warnings {
  private readonly rowsByText = new Map<string, Set<number>>();

  add(text: string, row?: number): void {
    const rows = this.rowsByText.get(text) ?? new Set();
    if (row !== undefined) rows.add(row);
    this.rowsByText.set(text, rows);
  }

  /** Takes over those of one table, from a workbook's `sheet` if its rows are not the list's. */
  adopt(other: Warnings, sheet?: string): void {
    if (sheet !== undefined) for (const line of other.list()) this.add(`Sheet ${quote(sheet)}: ${line}`);
    else
      for (const [text, rows] of other.rowsByText)
        for (const row of rows.size ? rows : [undefined]) this.add(text, row);
  }

  list(): string[] {
    const warnings = [...this.rowsByText]
      .map(([text, rows]) => ({ text, rows: [...rows].sort((a, b) => a - b) }))
      .sort((a, b) => (a.rows[0] ?? 0) - (b.rows[0] ?? 0));
    const lines = warnings
      .slice(0, MAX_WARNINGS)
      .map(({ text, rows }) => (rows.length ? `${nameRows(rows)}: ${text}` : text));
    const rest = warnings.slice(MAX_WARNINGS).flatMap(({ rows }) => rows);
    return rest.length ? [...lines, `${nameRows(rest)}: further warnings are not shown.`] : lines;
  }
}

function nameRows(rows: number[]): string {
  const more = rows.length > MAX_ROWS_NAMED ? ` and ${rows.length - MAX_ROWS_NAMED} more` : '';
  return `${rows.length > 1 ? 'Rows' : 'Row'} ${rows.slice(0, MAX_ROWS_NAMED).join(', ')}${more}`;
}
