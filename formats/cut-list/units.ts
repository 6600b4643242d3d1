import type { Unit } from '../../solver/model/index.ts';
import { fold } from './vocabulary/words.ts';

const UNIT_NAMES: [Unit, RegExp][] = [
  ['MM', /^(mm|мм|毫米|ミリ|mill?imet(er|re|ro|r)(s|i|y|n|ow)?)$/],
  ['CM', /^(cm|см|厘米|センチ|[cz]ent[iy]met(er|re|ro|r)(s|i|y|n|ow)?)$/],
  ['M', /^(m|м|met(er|re|ro|r)(s|i|y|n|ow)?)$/],
  [
    'IN',
    /^("|''|in|ins|inch|inches|zoll|pouces?|po|pulgadas?|pulg|pollici|pollice|duim|polegadas?|pol|tum|tommer|дюимы?|英寸|cal[ei]?)$/,
  ],
  ['FT', /^('|ft|foot|feet|fuss|pieds?|pies|piedi|voet)$/],
  ['PX', /^(px|pixels?|pixeles|piksele)$/],
];

/** Inch and foot marks as word processors and phones type them. */
export const straightenMarks = (text: string): string =>
  text.replace(/[″”“„˝]/g, '"').replace(/[′’‘´`]/g, "'");

/** The unit that a text names and nothing else: "mm", "(in)", "Inches". */
export function unitNamed(text: string): Unit | undefined {
  if (text.length > 20) return undefined;
  const name = fold(straightenMarks(text)).replace(/[\s.()[\]]/g, '');
  return UNIT_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** In tenths of a millimetre, which makes each a whole number. Pixels have no size. */
const SIZES: Record<Unit, number> = { MM: 10, CM: 100, M: 10_000, IN: 254, FT: 3048, PX: Number.NaN };

export const convert = (length: number, from: Unit, to: Unit): number =>
  from === to ? length : Number(((length * SIZES[from]) / SIZES[to]).toPrecision(15));

/** The lengths that must not shrink: pieces, the room between and around them, and a sheet's least sides. */
const AT_LEAST = /^(piece$|kerf$|margin|min)/;

/**
 * 3 mm in inches never ends. Rounding toward the safe side keeps the solver's grid exact: a kerf grows, and a
 * sheet shrinks. `name` is the option that the length is for, or "piece". NaN if it cannot be converted.
 */
export function convertSafely(name: string, length: number, from: Unit, to: Unit): number {
  if (from === to) return length;
  const round = AT_LEAST.test(name) ? Math.ceil : Math.floor;
  return round(Number((convert(length, from, to) * 1e5).toPrecision(12))) / 1e5;
}
