import { type Headed, RANK, type Role, readHeading } from '../columns/heading.ts';
import { numbersRows } from '../columns/headless.ts';
import type { Grid, Row } from '../grid.ts';
import { quote, rowError, type Warnings } from '../messages.ts';
import { COUNT_WORD, isLength, PRICE_IN_TEXT, readLength, splitSize } from '../numbers.ts';

const LONGEST_LINE = 400;

const UNIT = String.raw`(?: ?(?:''|["'″′”’]|(?:mm|cm|m|inch(?:es)?|in|ft|feet|px|мм|см)(?=x|\P{L}|$)))`;
const AMOUNT = String.raw`(?:(?:\d+[ -])?\d+[/⁄]\d+|(?:\d+ ?)?[¼-¾⅐-⅞]|\d+(?:(?:[.,]|['’](?=\d{3}))\d+)*|\.\d+)`;
const LENGTH = String.raw`(?:~ ?)?(?:\d+ ?(?:['′’]|ft)[ -]?(?=\d))?${AMOUNT}${UNIT}?`;
const SIZE = new RegExp(String.raw`(?<![\p{L}\d./]|\d,)${LENGTH}(?:(?: ?[x×✕✖*х] ?| by )${LENGTH})+`, 'giu');

const COUNT_LABEL = '(?:qty|quantity|anzahl|menge|qté|cant|qtà|aantal|ilość)[.:= ]*';
/** "2x", "2 @", "2 pcs", "x2", "(2)" or "qty 2", standing apart from any word. */
const MARKED_COUNT = new RegExp(
  String.raw`(?<![\p{L}\d.])(?:(\d+) ?(?:[x×@]|${COUNT_WORD})|(?:[x×] ?|${COUNT_LABEL})(\d+)|\((\d+)\))(?![\p{L}\d]|[.,]\d)`,
  'iu',
);
const PUNCTUATION = /^[\s,=:@•·*-]+|(?<![\s,=:@•·*-])[\s,=:@•·*-]+$/g;

/** The cells that a line is turned into. */
const FIELDS: [Role, string][] = [
  ['name', 'label'],
  ['size', 'size'],
  ['quantity', 'quantity'],
  ['cost', 'price'],
];

/** What a line says, still as text. */
interface Line {
  row: number;
  label: string;
  lengths: string[];
  quantity?: string;
  price?: string;
}

/** Evens out spaces and full-width digits, and leaves the label's letters alone. */
const evenOut = (line: string): string =>
  line.replace(/[０-９．ｘＸ＊]/g, (character) => character.normalize('NFKC')).replace(/\s+/g, ' ');

export const hasSize = (line: string): boolean => evenOut(line.slice(0, LONGEST_LINE)).search(SIZE) >= 0;

const isWhole = (text: string): boolean => /^\d+$/.test(text);
const tidy = (text: string): string => text.replace(/\( *$|^ *\)/, '').replace(PUNCTUATION, '');

/** In "Side,720x560,2" the first comma shows that the second is a separator too. */
function separateCells(line: string): string {
  const spaced = line.replace(/\t/g, ' ; ').replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}\b)/g, '');
  return /\p{L},\d|\d,\p{L}/u.test(spaced) && !spaced.includes(';') ? spaced.replaceAll(',', ' , ') : spaced;
}

/** In "2x 720x560" and "720 x 560 x2", the odd spacing sets a count apart. */
function setCountApart(text: string): string {
  return text
    .replace(
      /(?<![\d.,/]|[x×] ?)(\d+)(?:[x×] (?=[\d.,]+ ?[x×]\d|[\d.,]+ [x×])| [x×] (?=[\d.,]+[x×]\d))/i,
      '$1 pcs ; ',
    )
    .replace(
      /(?<=[x×] [^x×]+) [x×](\d+)\b(?![.,/]\d| ?mm)|(?<=\d[x×]\d[^x×]*) [x×] ?(\d+)\b(?![.,/]\d| ?mm)/i,
      ' ; qty $1$2',
    );
}

function takeCount(row: number, before: string, after: string): Pick<Line, 'label' | 'quantity'> {
  const rest = `${before} ; ${after}`;
  const marked = MARKED_COUNT.exec(rest);
  const join = (text: string): string => text.split(/[;|]/).map(tidy).filter(Boolean).join(' ');
  if (marked)
    return { quantity: marked.slice(1).find(Boolean), label: join(rest.replace(MARKED_COUNT, ';')) };

  // A bare number counts the pieces if it opens the line or follows the size. In "Shelf 2" it is part of the name.
  const leading = /^[\s•*-]*(\d+)(?=[\s,;:|-]|$)/.exec(before) ?? /[,;|] *(\d+) *[,;|] *$/.exec(before);
  const trailing =
    /^[\s,;:|=-]*(\d+)(?=[\s;:|]|,(?!\d)|$)(?! ?(?:mm|cm|"))/.exec(after) ?? /[,;|] *(\d+) *$/.exec(after);
  if (leading && trailing)
    throw rowError(row, `either ${leading[1]} or ${trailing[1]} could be the quantity. Write it as "2 pcs".`);
  const [first, last] = [
    before.replace(leading?.[0] ?? /^\s*\d+[.)] /, ''),
    after.replace(trailing?.[0] ?? '', ';'),
  ];
  return { quantity: (leading ?? trailing)?.[1], label: join(`${first};${last}`) };
}

function readLine(row: number, written: string, warnings: Warnings): Line | undefined {
  const price = PRICE_IN_TEXT.exec(written)?.[0];
  const text = setCountApart(evenOut(separateCells(written.replace(PRICE_IN_TEXT, '').trim())));
  const sizes = [...text.matchAll(SIZE)];
  if (!sizes.length) return undefined;
  if (sizes.length > 1)
    throw rowError(row, `${quote(written)} has more than one size. Give each piece a line.`);
  const [{ 0: size, index }] = sizes;
  const [before, after] = [text.slice(0, index), text.slice(index + size.length)];
  if (/^(?:\p{L}|[./]\d| ?[x×*] ?\P{L}*\p{L}{3})/u.test(after) && !/^ ?[x×] ?\d/.test(after)) {
    throw rowError(row, `${quote(size + after)} is not a size.`);
  }
  if (/^\d \d{3} [x×] |[x×*] ?\d \d{3}\b/.test(text)) {
    throw rowError(row, `in ${quote(written)}, the space may or may not separate thousands. Leave it out.`);
  }
  if (/(?<![\d.,])\d $/.test(before) && /^\d{3}\b/.test(size)) {
    warnings.add('the digit before the size was read apart from it, not as its thousands.', row);
  }
  return { row, lengths: splitSize(size), price, ...takeCount(row, before, after) };
}

/** Whether the third number of "720 x 560 x 2" counts the pieces, judged by all such lines together. */
function endsInCount(lines: Line[], written: Map<number, string>): boolean {
  const lasts = lines.map(({ lengths }) => lengths[2]);
  if (!lasts.every(isWhole) || lasts.some((last) => Number(last) >= 12)) return false;
  if (!lines.length || lasts.some((last) => Number(last) <= 2)) return true;
  const [{ row, lengths }] = lines;
  throw rowError(
    row,
    `in ${quote(written.get(row) ?? '')}, ${lengths[2]} may be a quantity or a thickness. Write "${lengths[2]} pcs" or "${lengths[2]} mm".`,
  );
}

/** Takes the count out of lines that write it as one more factor. */
function separateCounts(lines: Line[], written: Map<number, string>, warnings: Warnings): void {
  const open = lines.filter(({ lengths, quantity }) => lengths.length > 2 && !quantity);
  const sizeOf = (text: string): number => Math.min(...Object.values(readLength(text)?.readings ?? {}));
  const startsWithCount = ({ lengths: [first, ...rest] }: Line): boolean =>
    isWhole(first) && (rest.length > 2 || rest.every((length) => sizeOf(length) >= Number(first)));
  const others = open.filter((line) => !startsWithCount(line));
  const isCountLast = endsInCount(others, written);
  for (const line of open) {
    if (startsWithCount(line)) {
      line.quantity = line.lengths.shift();
      warnings.add('the first number was read as the quantity.', line.row);
    } else {
      if (isCountLast) line.quantity = line.lengths.pop();
      warnings.add(`the third number was read as the ${isCountLast ? 'quantity' : 'thickness'}.`, line.row);
    }
  }
}

/** Lines that open with 1, 2, 3 are numbered, not counted. */
function dropNumbering(lines: Line[], written: Map<number, string>, warnings: Warnings): void {
  const opening = lines.map(
    ({ row }) => /^(\d+)(?=[\s,;|]+(?![x×@] |[x×]\d))/i.exec(written.get(row) ?? '')?.[1],
  );
  const isBare = (line: Line, at: number): boolean =>
    line.quantity === opening[at] && !MARKED_COUNT.test(written.get(line.row)?.replace(SIZE, '') ?? '');
  if (!numbersRows(opening.map(Number), false) || !lines.every(isBare)) return;
  for (const line of lines) line.quantity = undefined;
  warnings.add('The first numbers were taken to number the lines. Write "2 pcs" for a quantity.');
}

/** "720x560,2" on every line: a decimal comma would show on some first length too. */
function checkTrailingCommas(lines: Line[]): void {
  const isDoubtful = ({ lengths, quantity }: Line): boolean =>
    !quantity && isWhole(lengths[0]) && /^\d+,\d\d?$/.test(lengths[1]) && isLength(lengths[1]);
  if (lines.length < 2 || !lines.every(isDoubtful)) return;
  const [{ row, lengths }] = lines;
  throw rowError(
    row,
    `${quote(lengths[1])} may be a decimal, or a length and a quantity. Put a space after the comma, or use a point.`,
  );
}

/** Turns lines such as "2x Side 720 x 560" into rows of a label, a size and a quantity. */
export function readLines(rows: Row[], warnings: Warnings): Grid {
  const written = new Map(rows.map(({ number, cells }) => [number, cells[0]]));
  const read = rows.map(({ number, cells: [text] }) =>
    text.length > LONGEST_LINE ? undefined : readLine(number, text, warnings),
  );
  const lines = read.filter((line) => line !== undefined);
  if (!lines.length) return { rows };
  checkTrailingCommas(lines);
  dropNumbering(lines, written, warnings);
  separateCounts(lines, written, warnings);

  const table = rows.map((row, index): Row => {
    const line = read[index];
    if (line)
      return {
        number: row.number,
        cells: [line.label, line.lengths.join(' x '), line.quantity ?? '', line.price ?? ''],
      };
    // Half a size, as in "720 x tbd", must be refused rather than passed over as a note.
    const isBroken = /\d ?[x×*](?: |$)|(?:^| )[x×*] ?\d|^[\d\s.,;]+$/i.test(row.cells[0]);
    return isBroken ? { number: row.number, cells: ['', row.cells[0], '1'] } : row;
  });
  // A line such as "Height x Width (cm)" above them says how to read the sizes.
  const heading = readHeading(rows[read.indexOf(lines[0]) - 1]?.cells[0] ?? '');
  const { axes = [], unit } = heading?.role === 'size' ? heading : {};
  const headings = FIELDS.map(([role, name], index): Headed => {
    const size = role === 'size' ? { axes, unit } : { axes: [] };
    return { index, role, name, text: name, rank: RANK.plain, ...size };
  });
  return { rows: table, headings };
}
