import { cellAt, mostly, type Row, valuesIn } from '../grid.ts';
import { isLength, isSize, splitSize } from '../numbers.ts';
import { assignAxes, byRank, type Columns, columnAt, isMeasure, type SizeColumns } from './columns.ts';
import { type Axis, type Column, type Headed, RANK } from './heading.ts';

type Sizes = Pick<Columns, 'sizes' | 'thickness' | 'isBox'>;

const along = (headings: Headed[], axis: Axis | undefined): Headed[] =>
  byRank(headings.filter(({ axes }) => axes.length === 1 && axes[0] === axis));
export const singleAxes = (headings: Headed[]): Axis[] =>
  headings.flatMap(({ axes }) => (axes.length === 1 ? axes : []));
export const joinedSizes = (headings: Headed[]): Headed[] =>
  byRank(headings.filter(({ role, axes }) => role === 'size' && axes.length !== 1));
const isNamedSide = ({ rank, axes }: Headed): boolean => rank === RANK.named && axes[0] !== 'thickness';
export const isTimesSign = (cell: string): boolean => /^[x×*х]$/i.test(cell);

/** "Dimensions" above "350 | x | 800": the cells after the first have no heading of their own. */
function spreadOf(first: Headed, cells: string[], body: Row[]): Column[] {
  const columns: Column[] = [first];
  for (
    let index = first.index + 1;
    columns.length < 3 && (!cells[index] || cells[index] === first.text);
    index++
  ) {
    const values = valuesIn(body, { index });
    if (mostly(values, isLength)) columns.push({ ...columnAt(index), unit: first.unit });
    else if (!mostly(values, isTimesSign)) break;
  }
  return columns;
}

/** The axis that a pair such as "W x T" lacks, if a column has it. One that only repeats the pair adds nothing. */
function thirdAxis(joined: Headed, headings: Headed[], body: Row[]): Headed | undefined {
  if (!mostly(valuesIn(body, joined), (cell) => splitSize(cell).length === 2)) return undefined;
  const isInPair = (column: Headed): boolean =>
    body.every(
      (row) => !isSize(cellAt(row, joined)) || splitSize(cellAt(row, joined)).includes(cellAt(row, column)),
    );
  return byRank(headings).find(
    (column) =>
      column.axes.length === 1 &&
      column.rank > RANK.ofStock &&
      column.axes[0] !== 'thickness' &&
      !joined.axes.includes(column.axes[0]) &&
      mostly(valuesIn(body, column), isLength) &&
      (joined.axes.length > 0 || !isInPair(column)),
  );
}

function fromJoined(joined: Headed, headings: Headed[], cells: string[], body: Row[]): SizeColumns[] {
  const { axes } = joined;
  const third = thirdAxis(joined, headings, body);
  if (third)
    return [{ columns: [third, joined], axes: axes.length ? [...third.axes, ...axes] : [], isJoined: true }];
  if (axes.length && !assignAxes(axes)) return [];
  const isSpread = mostly(valuesIn(body, joined), isLength);
  return [{ columns: isSpread ? spreadOf(joined, cells, body) : [joined], axes, isJoined: true }];
}

function sizesAmong(headings: Headed[], cells: string[], body: Row[]): Sizes {
  const named = headings.filter(isNamedSide);
  const namedJoined = joinedSizes(named);
  const axes = namedJoined.length
    ? undefined
    : assignAxes(singleAxes(headings), [...new Set(singleAxes(named))]);
  const sizesOf = (columns: Headed[]): SizeColumns[] =>
    columns.flatMap((joined) => fromJoined(joined, headings, cells, body));
  if (!axes) {
    const joined = named.length ? namedJoined : joinedSizes(headings);
    return { sizes: sizesOf(joined), thickness: along(headings, 'thickness')[0] };
  }
  const [widths, heights] = [along(headings, axes.width), along(headings, axes.height)];
  const pairs = widths[0].rank === RANK.raw && widths[1] && heights[1] ? [0, 1] : [0];
  const sides = pairs.map(
    (at): SizeColumns => ({
      columns: [widths[at], heights[at]],
      axes: [axes.width, axes.height],
      isJoined: false,
    }),
  );
  const raw = joinedSizes(headings).filter(
    ({ rank }) => !named.length && rank > Math.max(RANK.plain, widths[0].rank),
  );
  const [thickness] = along(headings, axes.thickness);
  const isBox =
    thickness &&
    axes.thickness !== 'thickness' &&
    !named.length &&
    !/^t\b/i.test(thickness.text) &&
    new Set(valuesIn(body, thickness)).size > 1;
  return { sizes: [...sizesOf(raw), ...sides], thickness, isBox };
}

/** The columns with a table's lengths. Those of its sheets, and those that hold none, count only if nothing else will do. */
export function chooseSizes(headings: Headed[], cells: string[], body: Row[]): Sizes {
  const all = headings.filter(({ role }) => role === 'size');
  const filled = all.filter((column) => column.rank === RANK.named || valuesIn(body, column).some(isMeasure));
  const hasSheet =
    filled.filter(({ rank, axes }) => rank === RANK.ofStock && axes[0] !== 'thickness').length > 1;
  const own = filled.filter(
    ({ rank, axes }) => !hasSheet || rank !== RANK.ofStock || axes[0] === 'thickness',
  );
  const [best, ...others] = [own, filled, all].map((pool) => sizesAmong(pool, cells, body));
  const found = [best, ...others].find(({ sizes }) => sizes.length) ?? best;
  // A thickness that cannot be read is a fault to report.
  return { ...found, thickness: found.thickness ?? along(all, 'thickness')[0] };
}
