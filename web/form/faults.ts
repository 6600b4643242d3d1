import { type ErrorCode, LIMITS } from '../../solver/model/index.ts';
import { METHOD_NAMES } from '../wording.ts';
import type { Asked } from './read-draft.ts';
import { COLUMN_LABELS, type Column } from './rows.ts';
import { SETTING_LABELS, type Settings } from './settings.ts';

/** What went wrong, and where in the form to say so. With no place, it stands by the Solve button. */
export interface Fault {
  message: string;
  /** Says what to offer instead. */
  code?: ErrorCode;
  setting?: keyof Settings;
  /** A row's id, in either table. Without a column, the whole row is at fault. */
  row?: number;
  column?: Column;
  /** A table as a whole, the file that it was read from, or the limits of the sheet. */
  section?: 'pieces' | 'stock' | 'sheet';
}

/** The API's names that the form has its own words for. A label comes in quotes, and is left as it is. */
const API_NAME_OR_LABEL = /"(?:\\.|[^"\\])*"|\b(?:input\.[\w.]*\w|[a-z]+[A-Z]\w+|[A-Z_]{4,}|guillotine)\b/g;
const FORM_WORDS = new Map(
  Object.entries({ ...SETTING_LABELS, ...METHOD_NAMES, allowUnplaced: `“${SETTING_LABELS.allowUnplaced}”` }),
);
const WHOLES: Record<string, string> = { pieces: 'the list', stock: 'the stock', sheet: 'the sheet limits' };
const OFFCUT_SIDES = { width: 'minOffcutWidth', height: 'minOffcutHeight' } as const;

const TOO_LONG = `Time limit must be at most ${LIMITS.requestMs / 1000} s. For more, solve and then choose Search longer.`;

type Refusal = { message: string; code?: ErrorCode; field?: string };
type Rows = Pick<Asked, 'rowIds' | 'stockIds'>;
type Place = { name: string; place: Omit<Fault, 'message'> };

const isSetting = (name: string): name is keyof Settings => Object.hasOwn(SETTING_LABELS, name);
const isColumn = (name: string): name is Column => Object.hasOwn(COLUMN_LABELS, name);

/** Where a path such as "input.stock.2.cost" is in the form, and what the form calls it. */
function placeOf(path: string, { rowIds, stockIds }: Rows): Place | undefined {
  const [, parent, index, column] = path.split('.');
  if (parent === 'pieces' || parent === 'stock') {
    const row = (parent === 'pieces' ? rowIds : stockIds)[Number(index)];
    if (row === undefined) return { name: WHOLES[parent], place: { section: parent } };
    if (isColumn(column)) return { name: COLUMN_LABELS[column], place: { row, column } };
    return { name: parent === 'pieces' ? 'this piece' : 'this stock', place: { row } };
  }
  const name =
    parent === 'minOffcut' ? OFFCUT_SIDES[index === 'height' ? index : 'width'] : (index ?? parent);
  if (isSetting(name)) return { name: SETTING_LABELS[name], place: { setting: name } };
  return name === 'sheet' ? { name: WHOLES.sheet, place: { section: 'sheet' } } : undefined;
}

/** Places an error by its `extensions.field`, and puts the form's words in place of the API's paths. */
export function locateFault({ message, code, field = '' }: Refusal, rows: Rows): Fault {
  if (field === 'options.timeLimitMs') return { message: TOO_LONG, setting: 'timeLimitMs' };
  const found = placeOf(field, rows);
  const reworded = (field.startsWith('options.') && found ? message.replace(field, found.name) : message)
    .replace(/^A piece /, 'This piece ')
    .replace(API_NAME_OR_LABEL, (word) =>
      word.startsWith('input.') ? (placeOf(word, rows)?.name ?? word) : (FORM_WORDS.get(word) ?? word),
    )
    .replace(/^th/, 'Th');
  const section = rows.stockIds.length ? 'stock' : 'sheet';
  return { message: reworded, code, ...(found?.place ?? (code === 'DOES_NOT_FIT' && { section })) };
}
