import { CUT_LIST_LIMITS, inMegabytes, pastLimit } from './limits.ts';
import type { CutList, ListOptions, StockList } from './types.ts';

export * from './types.ts';

/** Loaded on first use, to keep it out of a cold start. */
function readerOf(source: string | Uint8Array): Promise<typeof import('./parse.ts')> {
  if (Buffer.byteLength(source) <= CUT_LIST_LIMITS.bytes) return import('./parse.ts');
  throw pastLimit(`The file is larger than ${inMegabytes(CUT_LIST_LIMITS.bytes)}.`);
}

/** Reads pasted text, or the bytes of a CSV, TSV or xlsx file. Refusals are AssortmentErrors that name the row. */
export async function parseCutList(source: string | Uint8Array, options?: ListOptions): Promise<CutList> {
  return (await readerOf(source)).parse(source, 'PIECES', options);
}

/** Reads a list of stock sheets, as `parseCutList` reads pieces. */
export async function parseStockList(source: string | Uint8Array, options?: ListOptions): Promise<StockList> {
  const { groups: _, ...list } = await (await readerOf(source)).parse(source, 'STOCK', options);
  return list;
}
