// The net under all guesses: what a column that is not read may have been meant as.
import { mostly, type Row, valuesIn } from '../grid.ts';
import { quote, rowError, type Warnings } from '../messages.ts';
import { isSize, readLength } from '../numbers.ts';
import { MATERIAL_NAMES } from '../vocabulary/cells.ts';
import { EDGE_WORDS, MEASURE_WORDS, NOTE_WORDS, ROLE_WORDS } from '../vocabulary/headings.ts';
import { hasWord, isInitial } from '../vocabulary/words.ts';
import { type Clues, isRunning } from './choose.ts';
import { type Columns, columnAt, isMeasure } from './columns.ts';
import { axisOf, type Column, type Headed, headingWords, RANK } from './heading.ts';
import { rolesOf } from './roles.ts';

/** Smaller whole numbers are more likely counts or codes. */
const SHORTEST_LENGTH = 10;

function isLikeLength(cell: string): boolean {
  const { readings = {}, unit, isFraction } = readLength(cell) ?? {};
  return (
    Boolean(unit || isFraction) ||
    isSize(cell) ||
    Object.values(readings).some((value) => value >= SHORTEST_LENGTH)
  );
}

/** The column that was read in place of this one. */
function rivalOf(
  heading: Headed,
  { headings }: Clues,
  isRead: (column: Column) => boolean,
): Headed | undefined {
  return headings.find(
    (other) => isRead(other) && other.role === heading.role && other.axes.join() === heading.axes.join(),
  );
}

function doubtAbout(
  column: Column,
  heading: Headed | undefined,
  values: string[],
  columns: Columns,
): string | undefined {
  const words = headingWords(column.text);
  const has = (list: ReadonlySet<string>): boolean => words.some((word) => list.has(word));
  if (words.includes('trim') && values.some((value) => Number(value) > 0))
    return `${column.name} was not read. Give it as a margin.`;
  if (has(MEASURE_WORDS) || has(ROLE_WORDS.cost) || values.every((value) => Number(value) === 0))
    return undefined;
  const namesSide = heading?.role === 'size' || words.some((word) => !isInitial(word) && axisOf(word));
  const unread = `${column.name} was not read, though it seems to hold lengths.`;
  if (namesSide) return values.some(has(EDGE_WORDS) ? isLikeLength : isMeasure) ? unread : undefined;
  if (has(NOTE_WORDS) || has(EDGE_WORDS) || words.includes('id')) return undefined;
  if (
    !columns.materials.length &&
    !heading &&
    mostly(values, (value) => hasWord(value.slice(0, 100), MATERIAL_NAMES))
  )
    return `${column.name} was not read. If it is the material, head it "Material".`;
  const isCounts = values.every((value) => /^\d{1,3}$/.test(value)) && values.some((value) => value !== '1');
  if (!columns.quantity && isCounts && (!isRunning(values) || heading?.role === 'tally')) {
    const orLength = mostly(values, isLikeLength) ? ' If it is a length, head it so.' : '';
    return `each row counts once. If ${column.name} is the quantity, head it "Quantity".${orLength}`;
  }
  const isCode =
    heading?.role === 'id' ||
    column.index === columns.label?.index ||
    (values.length > 2 && isRunning(values));
  return !isCode && mostly(values, isLikeLength) ? unread : undefined;
}

/** Warns of each column that may hold sizes or counts and is not read. Two that are headed alike and differ are a fault. */
export function checkUnread(
  clues: Clues,
  columns: Columns,
  body: Row[],
  row: number,
  warnings: Warnings,
): void {
  const roles = rolesOf(columns);
  const isRead = ({ index }: Column): boolean => roles.has(index);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const finished: string[] = [];
  for (let index = 0; index < width; index++) {
    const column = columnAt(index, clues.cells[index]);
    const heading = clues.headings.find((other) => other.index === index);
    // "No." may be a label, or the number of pieces.
    const mayCount =
      index === columns.label?.index && !columns.quantity && /^(id|tally)$/.test(heading?.role ?? '');
    const values = (isRead(column) && !mayCount) || clues.named.has(index) ? [] : valuesIn(body, column);
    if (!values.length) continue;
    const rival = heading && /size|quantity/.test(heading.role) ? rivalOf(heading, clues, isRead) : undefined;
    if (rival && (!values.some(isMeasure) || values.join() === valuesIn(body, rival).join())) continue;
    if (rival?.text === column.text && rival.rank !== RANK.named)
      throw rowError(row, `two columns are headed ${quote(column.text)}. Rename or remove one.`, 'columns');
    if (rival?.rank === RANK.raw && heading?.rank !== RANK.raw) finished.push(quote(column.text));
    else {
      const doubt = rival
        ? `${rival.name} was read, and ${column.name} was not.`
        : doubtAbout(column, heading, values, columns);
      if (doubt) warnings.add(doubt, row);
    }
  }
  if (finished.length) warnings.add(`the raw sizes were read, not ${finished.join(', ')}.`, row);
  if (columns.quantity && /^number$/i.test(columns.quantity.text) && !clues.named.has(columns.quantity.index))
    warnings.add(`${columns.quantity.name} was read as the quantity.`, row);
}
