import { pieceCount } from '../../instance/instance.ts';
import { type Context, suitsPatterns } from '../plan-heuristics/index.ts';

/** With more pieces, a draft holds only a part of the plan, and patterns matter more than single pieces. */
const MANY_PIECES = 400;
/** With about so many pieces on a sheet, knapsacks of strips fill it as well as repacking does. With more, better. */
const STRIP_PIECES = 8;

export interface Shares {
  patterning: number;
  sequencing: number;
  repacking: number;
}

/** How a thread divides its time among the heuristics. Odd threads keep a linear program; even ones need none. */
export function sharesOf(context: Context, thread: number, threads: number): Shares {
  const isMany = pieceCount(context.instance.kinds) > MANY_PIECES;
  const density = context.piecesPerSheet / STRIP_PIECES;
  const sequencing = Math.min(3, density * density);
  const repacking = isMany ? 0.2 : 1;
  if (!suitsPatterns(context)) return { patterning: 0, sequencing: Math.max(1, sequencing), repacking };
  const patterning = isMany ? 4 : 2;
  if (threads === 1 || isMany) return { patterning, sequencing, repacking };
  return thread % 2 === 0
    ? { patterning: 0, sequencing, repacking }
    : { patterning, sequencing: sequencing / 2, repacking: 0 };
}
