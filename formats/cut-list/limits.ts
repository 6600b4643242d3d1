import { AssortmentError, LIMITS } from '../../solver/model/index.ts';

const MEGABYTE = 1024 * 1024;

export const CUT_LIST_LIMITS = {
  bytes: LIMITS.requestBytes,
  unpackedBytes: 32 * MEGABYTE,
  rows: 20_000,
  /** Not counting empty ones. */
  cells: 300_000,
  columns: 256,
  tables: 200,
} as const;

export const inMegabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

export const pastLimit = (fact: string): AssortmentError =>
  new AssortmentError('LIMIT_EXCEEDED', `${fact} Save the cut list alone, or split it.`);

export function checkRowCount(count: number): void {
  if (count <= CUT_LIST_LIMITS.rows) return;
  throw pastLimit(`The list has more than ${CUT_LIST_LIMITS.rows.toLocaleString('en-US')} rows.`);
}

export function checkTableCount(count: number): void {
  if (count > CUT_LIST_LIMITS.tables)
    throw pastLimit(`The file has more than ${CUT_LIST_LIMITS.tables} tables.`);
}

export function checkCellCount(count: number): void {
  if (count <= CUT_LIST_LIMITS.cells) return;
  throw pastLimit(`The list has more than ${CUT_LIST_LIMITS.cells.toLocaleString('en-US')} cells.`);
}
