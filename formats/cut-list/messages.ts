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

export function quote(text: string): string {
  const characters = [...oneLine(text.slice(0, 4 * MAX_QUOTED))];
  return `"${characters.slice(0, MAX_QUOTED).join('')}${characters.length > MAX_QUOTED ? '…' : ''}"`;
}

export const fileError = (message: string): AssortmentError => new AssortmentError('BAD_INPUT', message);

export const rowError = (row: number, message: string): AssortmentError =>
  fileError(`Row ${row}: ${message}`);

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
