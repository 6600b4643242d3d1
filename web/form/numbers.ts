import { readLength } from '../../formats/cut-list/numbers.ts';
import { convertSafely } from '../../formats/cut-list/units.ts';
import type { Unit } from '../api/types.ts';
import { formatLength, UNIT_NAMES, withUnit } from '../wording.ts';

/** What is wrong with a field's text, as the end of a sentence. */
export type Problem = { problem: string };

/** As a cut list's cell is read. Ranges are left to the service, whose errors name the field. */
function readTyped(typed: string): { value: number; unit?: Unit } | Problem {
  const text = typed.trim();
  if (!text) return { problem: 'is missing' };
  // The whole form is read at every keystroke, and it may have 10,000 rows.
  if (/^\d{1,15}(\.\d+)?$/.test(text)) return { value: Number(text) };
  const sign = text.startsWith('-') ? -1 : 1;
  const length = readLength(text.replace(/^-/, ''));
  const { '.': withPoint, ',': withComma } = length?.readings ?? {};
  if (text.includes(',') && withPoint !== undefined && withComma !== undefined) {
    return { problem: `can be read in two ways. Type ${text.replace(',', '')} or ${text.replace(',', '.')}` };
  }
  const value = withPoint ?? withComma ?? Number.NaN;
  if (!Number.isFinite(value)) return { problem: 'must be a number, such as 720, 56.5 or 11 1/4' };
  return { value: sign * value, unit: length?.unit };
}

export function readNumber(typed: string): number | Problem {
  const read = readTyped(typed);
  if ('problem' in read) return read;
  return read.unit ? { problem: 'must be a number with no unit' } : read.value;
}

/** In the form's unit. `name` says which way a converted length is rounded: see `convertSafely`. */
export function readTypedLength(name: string, typed: string, unit: Unit | ''): number | Problem {
  const read = readTyped(typed);
  if ('problem' in read) return read;
  if (!read.unit) return read.value;
  const given = `is in ${UNIT_NAMES[read.unit]}`;
  if (!unit) return { problem: `${given}, and the other sizes have no unit. Choose a Unit` };
  const value = convertSafely(name, read.value, read.unit, unit);
  return Number.isNaN(value)
    ? { problem: `${given}, which cannot be converted to ${UNIT_NAMES[unit]}` }
    : value;
}

export function namesUnit(typed: string): boolean {
  const read = readTyped(typed);
  return 'unit' in read && read.unit !== undefined;
}

export const numberText = (value: number | null | undefined): string => (value == null ? '' : String(value));

/** For a field: inches as a fraction, but never a text that reads back as another number. */
export function lengthText(value: number | null | undefined, unit: Unit | '' | null | undefined): string {
  if (value == null) return '';
  const text = formatLength(value, unit || null);
  return readNumber(text) === value ? text : String(value);
}

/** The same length for a form in another unit. "3" becomes "3 mm", which loses nothing, and "3" again on the way back. */
export function carriedOver(typed: string, from: Unit | '', to: Unit | ''): string {
  const read = readTyped(typed);
  if ('problem' in read || !read.value || from === to || [from, to].some((unit) => !unit || unit === 'PX')) {
    return typed;
  }
  if (read.unit) return read.unit === to ? lengthText(read.value, to) : typed;
  return withUnit(typed.trim(), { unit: from || null });
}
