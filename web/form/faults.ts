import { LIMITS } from '../../solver/model/index.ts';
import { METHOD_NAMES } from '../wording.ts';
import { SETTING_LABELS, type Settings } from './draft.ts';

export const COLUMNS = { label: 'Label', width: 'Width', height: 'Height', quantity: 'Quantity' } as const;
export type Column = keyof typeof COLUMNS;

/** What went wrong, and where in the form to say so. With no place, it stands by the Solve button. */
export interface Fault {
  message: string;
  setting?: keyof Settings;
  /** A row's id. Without a column, the whole piece is at fault. */
  row?: number;
  column?: Column;
  /** The list as a whole, or the file that it was read from. */
  section?: 'pieces' | 'sheet';
}

/** The API's names that the form has its own words for. A label comes in quotes, and is left as it is. */
const API_NAME_OR_LABEL = /"(?:\\.|[^"\\])*"|\b(?:[a-z]+[A-Z]\w+|[A-Z_]{4,})\b/g;
const FORM_WORDS = new Map(Object.entries({ ...SETTING_LABELS, ...METHOD_NAMES }));

const TOO_LONG = `Time limit must be at most ${LIMITS.requestMs / 1000} s. For more, solve and then choose Search longer.`;

type Refusal = { message: string; code?: string; field?: string };

const isSetting = (name: string): name is keyof Settings => Object.hasOwn(SETTING_LABELS, name);

/** Places an error by its `extensions.field`, and puts the form's words in place of the API's paths. */
export function locateFault({ message, code, field }: Refusal, rowIds: number[]): Fault {
  if (field === 'options.timeLimitMs') return { message: TOO_LONG, setting: 'timeLimitMs' };
  const reworded = (name: string): string =>
    (field ? message.replace(field, name) : message)
      .replace(/^A piece /, 'This piece ')
      .replace(API_NAME_OR_LABEL, (word) => FORM_WORDS.get(word) ?? word);
  const [, parent, index, column] = field?.split('.') ?? [];
  if (parent === 'pieces') {
    const row = rowIds[Number(index)];
    if (row === undefined) return { message: reworded('The list'), section: 'pieces' };
    if (!Object.hasOwn(COLUMNS, column)) return { message: reworded('This piece'), row };
    return { message: reworded(COLUMNS[column as Column]), row, column: column as Column };
  }
  const name = field?.split('.').at(-1) ?? '';
  if (isSetting(name)) return { message: reworded(SETTING_LABELS[name]), setting: name };
  if (name === 'sheet' || code === 'DOES_NOT_FIT')
    return { message: reworded('the sheet limits'), section: 'sheet' };
  return { message: reworded(field ?? '') };
}
