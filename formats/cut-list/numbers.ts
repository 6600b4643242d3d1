import type { Unit } from '../../solver/model/index.ts';
import { straightenMarks, unitNamed } from './units.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a number is worth with each decimal mark that it can be read with. "1,200" has two values. */
export type Readings = Partial<Record<DecimalMark, number>>;

export interface WrittenLength {
  readings: Readings;
  unit?: Unit;
  isFraction: boolean;
  /** SketchUp writes "~" before a length that it has rounded. */
  isRounded: boolean;
}

const LONGEST = 48;
const FINEST_FRACTION = 128;

const NUMBER: Record<DecimalMark, RegExp> = {
  '.': /^(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|\d*)(?:\.\d+|(?<=\d)\.)?(?:e[+-]?\d+)?$/i,
  ',': /^(?:[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*|\d*)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};
const FRACTION = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?\/ ?(\d+)$/;
const FEET_AND_INCHES = /^(\d+) ?(?:'|ft\.?|feet|foot)[ ,-]*(\d.*)$/i;
const AMOUNT_AND_UNIT = /^(.*\d\.?) ?(\D*)$/;

/** Plain digits, spaces and marks. "11¼" and "11¹/₄" get a space, or they would turn into "111/4". */
const plainDigits = (text: string): string =>
  straightenMarks(text)
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞¹²³⁰⁴-⁹])/g, ' ')
    .normalize('NFKC')
    .replace(/[⁄∕]/g, '/')
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+/g, ' ');

const either = (value: number): Readings => ({ '.': value, ',': value });

function readDecimal(text: string): Readings | undefined {
  const readings: Readings = {};
  for (const mark of DECIMAL_MARKS) {
    if (!NUMBER[mark].test(text) || !/^[.,]?\d/.test(text)) continue;
    readings[mark] = Number(text.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.'));
  }
  return Object.keys(readings).length ? readings : undefined;
}

/** "111/4" is more likely a slip for 11 1/4 than 27.75, so only timber's "5/4" to "16/4" may be top-heavy. */
function readFraction(text: string): number | undefined {
  const [, whole, above, below] = FRACTION.exec(text)?.map(Number) ?? [];
  const isQuarters = !whole && below === 4 && above <= 16 && above !== 11 && above !== 13;
  if (!(below <= FINEST_FRACTION && (above < below || isQuarters))) return undefined;
  return (whole || 0) + above / below;
}

function readAmount(text: string): Omit<WrittenLength, 'isRounded'> | undefined {
  const [, amount = '', unitText = ''] = AMOUNT_AND_UNIT.exec(text) ?? [];
  const unit = unitNamed(unitText);
  if (unitText && !unit) return undefined;
  const fraction = readFraction(amount);
  const readings = fraction === undefined ? readDecimal(amount) : either(fraction);
  return readings && { readings, unit, isFraction: fraction !== undefined };
}

function readFeetAndInches(text: string): Omit<WrittenLength, 'isRounded'> | undefined {
  const [, feet, rest = ''] = FEET_AND_INCHES.exec(text) ?? [];
  const inches = readAmount(rest);
  // Three digits after an apostrophe are Swiss thousands.
  if (!inches || (inches.unit ?? 'IN') !== 'IN' || /^\d{3}/.test(rest)) return undefined;
  const value = Math.min(...Object.values(inches.readings));
  if (value >= 12) return undefined;
  return { ...inches, readings: either(Number((12 * Number(feet) + value).toPrecision(15))), unit: 'IN' };
}

/** Without words in brackets at its end, as in "720 x 560 (oversize)". A unit there is no remark. */
export function withoutRemark(cell: string): string {
  const remark = cell.endsWith(')') && /(?<=\S) ?\([^()]*\p{L}[^()]*\)$/u.exec(cell.slice(0, 200));
  return remark && !unitNamed(remark[0]) ? cell.slice(0, remark.index) : cell;
}

/** Reads `720`, `1.200,5 mm`, `11 1/4"`, `2' 6"` and the like; undefined for anything else. */
export function readLength(whole: string): WrittenLength | undefined {
  // Most cells are whole numbers, or have no digit at all.
  if (/^\d{1,15}$/.test(whole))
    return { readings: either(Number(whole)), isFraction: false, isRounded: false };
  if (!/\p{N}/u.test(whole)) return undefined;
  const cell = withoutRemark(whole);
  if (cell.length > LONGEST) return undefined;
  // Spreadsheets are told that a cell is text by ="…" or a leading apostrophe.
  const written = plainDigits(cell).replace(/^="(.*)"$|^['+]/, '$1');
  const text = written.replace(/^[~≈] ?/, '');
  const length = readFeetAndInches(text) ?? readAmount(text);
  return length && { ...length, isRounded: text !== written };
}

/** Words that follow a count: "2 pcs", "2 Stk.", "2 off". */
export const COUNT_WORD = String.raw`(?:pcs?|pces?|pieces?|pièces?|ea|each|off|nos?|st|stk|stck|stück|stuks?|uds?|piezas?|pz|pezz[io]|szt|шт|ks|adet|un|und|unid|sheets?|boards?|个|片|块|件|张|枚|個|本)\.?`;
const COUNT = new RegExp(String.raw`^(?:[x×] ?)?(.*\d) ?(?:[x×]|${COUNT_WORD})?$`, 'i');

export function readCount(whole: string): Readings | undefined {
  const cell = withoutRemark(whole);
  return cell.length > LONGEST ? undefined : readDecimal(COUNT.exec(plainDigits(cell))?.[1] ?? '');
}

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|eur|euros?|usd|gbp|chf|cad|aud|pln|czk|sek|nok|dkk|kr|zł|kč|tl|руб|грн|元|円)\.?`;
const PRICE = new RegExp(
  String.raw`^(?:${CURRENCY} ?)?([\d.,' ]*\d)(?:[.,]-+)?(?: ?${CURRENCY})?(?: ?(?:/|per )\D+2?| each| ea)?$`,
  'iu',
);
/** An amount with its currency, among other words. */
export const PRICE_IN_TEXT = new RegExp(
  String.raw`(?<![\p{L}\d.,])(?:\p{Sc} ?\d+(?:[.,]\d+)*(?! ?[x×\d])|\d+(?:[.,]\d+)* ?${CURRENCY}(?![\p{L}\d]| \d))`,
  'iu',
);

/** Reads `45`, `€ 45,50`, `$1,200.00`, `12 €/m²` and the like. */
export function readPrice(cell: string): Readings | undefined {
  return cell.length > LONGEST ? undefined : readDecimal(PRICE.exec(plainDigits(cell))?.[1] ?? cell);
}

/** Only with a currency, unlike a bare number. */
export const isPrice = (cell: string): boolean =>
  cell.length <= LONGEST && PRICE_IN_TEXT.test(cell) && readPrice(cell) !== undefined;

/** Values good enough to compare a row's lengths: "1.200" is 1200 unless another of them shows a decimal point. */
export function roughValues(lengths: readonly WrittenLength[]): number[] {
  const mark = DECIMAL_MARKS.find((one) =>
    lengths.some(({ readings }) => Object.keys(readings).join() === one),
  );
  return lengths.map(({ readings }) => (mark && readings[mark]) ?? Math.max(...Object.values(readings)));
}

export const isLength = (cell: string): boolean => readLength(cell) !== undefined;

/** The lengths of "720 x 560 x 18", unread. The x of "px" is no sign. */
export const splitSize = (cell: string): string[] =>
  withoutRemark(cell)
    .split(/(?<!p)x|[×✕✖*х]|\bby\b/i)
    .map((part) => part.trim());

export function isSize(cell: string): boolean {
  const parts = splitSize(cell);
  return parts.length >= 2 && parts.every(isLength);
}
