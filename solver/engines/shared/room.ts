import { type Instance, leastBlock, pieceArea, type SheetRules, type Size } from '../../instance/instance.ts';
import { lastWhere, Sheets } from '../../instance/sheets.ts';

/** Widths are taken in bands of this ratio, which overstates the area by as much. */
const BAND = 1 + 2 ** -10;

/** All the room on a block's sheet, in cells, perhaps with a fraction. The block must have a sheet. */
export function roomAround(block: Size, sheets: Sheets, { border, cell }: SheetRules): Size {
  const sheet = sheets.around(block.width, block.height);
  const room = (side: keyof Size): number => Math.max(block[side], ((sheet?.[side] ?? 0) - border) / cell);
  return { width: room('width'), height: room('height') };
}

/** No block that holds the pieces on a sheet of at most some area is wider, higher, or wastes more. */
export interface Envelope extends Size {
  waste: number;
}

export function envelopeOf(instance: Instance, greatestArea: number): Envelope {
  const { kinds } = instance;
  const sheets = new Sheets(instance);
  const needed = pieceArea(kinds);
  const { width: narrowest, height: lowest } = leastBlock(kinds);
  const envelope = { width: 0, height: 0, waste: -1 };
  let from = narrowest;
  for (let height = sheets.maxBlockHeight; from <= sheets.maxBlockWidth && height >= lowest; ) {
    const to = Math.min(sheets.maxBlockWidth, Math.floor(from * BAND));
    // A wider block is never allowed to be higher, so the band lies within its widest by its highest.
    height = lastWhere(height, (high) => sheets.area(from, high) <= Math.min(greatestArea, Number.MAX_VALUE));
    if (height >= lowest && to * height >= needed) {
      envelope.width = to;
      envelope.height = Math.max(envelope.height, height);
      envelope.waste = Math.max(envelope.waste, to * height * (1 + 4 * Number.EPSILON) - needed);
    }
    from = to + 1;
  }
  return envelope;
}
