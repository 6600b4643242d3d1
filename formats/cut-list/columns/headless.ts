import { mostly, type Row, valuesIn } from '../grid.ts';
import { isLength, isPrice, isSize, readCount, readLength } from '../numbers.ts';
import { fold } from '../vocabulary/words.ts';
import { columnAt } from './columns.ts';
import { type Axis, type Column, type Headed, RANK, type Role } from './heading.ts';
import { isTimesSign } from './sizes.ts';

export const looksLikePiece = ({ cells }: Row): boolean =>
  cells.filter(isLength).length >= 2 || cells.some(isSize);

/** Which of three columns of numbers counts the pieces: the last, unless the first is far more like a count. */
function countsFirst([first, , last]: number[][]): boolean {
  const isCounts = (values: number[]): boolean => values.every(Number.isInteger);
  const [largestFirst, largestLast] = [first, last].map((values) => values.reduce((a, b) => Math.max(a, b)));
  return isCounts(first) && (!isCounts(last) || (largestFirst <= 20 && largestLast > 3 * largestFirst));
}

/** 1, 2, 3. Two rows are too few to tell, unless another column can be the quantity. */
export const numbersRows = (values: number[], hasOtherCount: boolean): boolean =>
  values.length > (values[0] > 1 ? 3 : hasOtherCount ? 1 : 2) &&
  values.every((value, index) => value === values[0] + index);

/**
 * Tells columns by what they hold, where no heading does; `known` are those that need no guess. Nothing if more than
 * one reading is likely.
 */
export function guessHeadings(
  rows: Row[],
  cells: string[],
  known: Headed[],
  isTaken: (index: number) => boolean,
): { headings: Headed[]; guesses: string[] } | undefined {
  const pieces = rows.filter(looksLikePiece);
  const count = pieces.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const holds = (column: Column, test: (cell: string) => unknown): boolean =>
    mostly(valuesIn(pieces, column), test);
  const numbersOf = (column: Column): number[] =>
    valuesIn(pieces, column).map((cell) =>
      Math.max(...Object.values(readLength(cell)?.readings ?? readCount(cell) ?? { '.': 1 })),
    );

  const all = Array.from({ length: count }, (_, index) => columnAt(index, cells[index])).filter(
    (column) => !isTaken(column.index) && valuesIn(pieces, column).length && !holds(column, isTimesSign),
  );
  const has = (role: Role): boolean => known.some((heading) => heading.role === role);
  const sides = known.filter(({ role, axes }) => role === 'size' && axes[0] !== 'thickness');
  const hasSize = sides.length > 1 || sides.some(({ axes }) => axes.length !== 1);
  const joined = hasSize ? undefined : all.find((column) => holds(column, isSize));
  const cost = all.find((column) => holds(column, isPrice));
  const numbers = all.filter((column) => holds(column, (cell) => isLength(cell) || readCount(cell)));
  const words = all.filter((column) => column !== joined && column !== cost && !numbers.includes(column));
  const needed = joined || hasSize ? 0 : 2;
  const counts = has('quantity') ? 0 : 1;
  const opening = cells.some(Boolean) ? 'By what it holds' : 'With no header';
  const guesses: string[] = [];

  if (numbers.length > needed && numbersRows(numbersOf(numbers[0]), numbers.length > needed + counts))
    guesses.push(`${opening}, ${numbers.shift()?.name} was taken to number the rows.`);
  const isFlag = (column: Column): boolean =>
    holds(column, (cell) => /^(true|false|yes|no)$/.test(fold(cell)));
  const isClear =
    numbers.length >= needed && numbers.length <= needed + counts && words.length < 2 && !words.some(isFlag);
  if (!isClear || (needed && sides.length)) return undefined;

  const isCountFirst = numbers.length === 3 && countsFirst(numbers.map(numbersOf));
  const quantity = isCountFirst ? numbers.shift() : numbers[needed];
  if (quantity) guesses.push(`${opening}, ${quantity.name} was read as the quantity.`);
  const as = (column: Column | undefined, role: Role, ...axes: Axis[]): Headed[] =>
    column ? [{ ...column, role, axes, rank: RANK.plain }] : [];
  const size = needed
    ? [...as(numbers[0], 'size', 'width'), ...as(numbers[1], 'size', 'height')]
    : as(joined, 'size');
  return {
    headings: [...size, ...as(quantity, 'quantity'), ...as(words[0], 'description'), ...as(cost, 'cost')],
    guesses,
  };
}
