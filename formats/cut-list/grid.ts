import type { Headed } from './columns/heading.ts';

/** A row that is not blank. */
export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
  /** The cells that a workbook stores as numbers. Their point is a decimal point, whatever the rest does. */
  numeric?: ReadonlySet<number>;
  isHidden?: boolean;
}

/** A space stands for any run of blanks. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

/** The rows of a text, or of one sheet of a workbook. It may hold several tables. */
export interface Grid {
  rows: Row[];
  separator?: Separator;
  /** Given where the reader made the cells itself, so that there is no header to look for. */
  headings?: Headed[];
  /** A workbook's name for it. */
  sheet?: string;
  /** A sheet other than the one with the list. Only its stock is read. */
  isAside?: boolean;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal colour codes start with one
const INVISIBLE = /\x1b\[[\d;]*m|(?![\t\n])[\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/gu;

export const cleanCell = (text: string): string => text.replace(INVISIBLE, '').normalize('NFC').trim();

export const cellAt = (row: Row, column: { index: number } | undefined): string =>
  (column && row.cells[column.index]) ?? '';

export const filledCells = (row: Row): string[] => row.cells.filter(Boolean);

export const textOf = (row: Row): string => filledCells(row).join(', ');

/** A column's cells, without the empty ones. */
export const valuesIn = (rows: readonly Row[], column: { index: number }): string[] =>
  rows.map((row) => cellAt(row, column)).filter(Boolean);

export const mostly = (values: readonly string[], holds: (value: string) => unknown): boolean =>
  values.length > 0 && values.filter(holds).length >= values.length / 2;

/** Says that there is no value, rather than that it is still to come. */
export const isUnsaid = (text: string): boolean => /^(|[-–—/]+|n[/.]?a\.?|null|nil)$/i.test(text);
