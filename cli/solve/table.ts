/** More rows than a screenful or two are better read from a file. */
export const MAX_LISTED = 100;

/** Right-aligns all but the last column. That one holds the words, whose width on a terminal is hard to know. */
export function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < widths.length - 1 ? cell.padStart(widths[column]) : cell;
  return ['', ...rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd())];
}
