import type { Unit } from '../api/types.ts';
import type { Fault } from './faults.ts';
import { type Problem, readNumber, readTypedLength } from './numbers.ts';
import { COLUMN_LABELS, type Column, type Row } from './rows.ts';
import { SETTING_LABELS, type Settings, type TextSetting } from './settings.ts';

const LARGEST_GRAPHQL_INT = 2 ** 31 - 1;

export class Unreadable extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** One input's text, and how to blame it. */
export interface Field {
  text: string;
  name: string;
  place: Omit<Fault, 'message'>;
}

export const cell = <Kind extends Row>(row: Kind, column: Column & keyof Kind): Field => ({
  text: String(row[column]),
  name: COLUMN_LABELS[column],
  place: { row: row.id, column },
});

export const setting = (settings: Settings, name: TextSetting): Field => ({
  text: settings[name],
  name: SETTING_LABELS[name],
  place: { setting: name },
});

export const refusal = ({ name, place }: Field, problem: string): Unreadable =>
  new Unreadable({ ...place, message: `${name} ${problem}.` });

function orRefused(field: Field, value: number | Problem): number {
  if (typeof value === 'number') return value;
  throw refusal(field, value.problem);
}

export const asNumber = (field: Field): number => orRefused(field, readNumber(field.text));

/** `purpose` says which way a converted length is rounded: see `convertSafely`. */
export const asLength = (field: Field, purpose: string, unit: Unit | ''): number =>
  orRefused(field, readTypedLength(purpose, field.text, unit));

/** GraphQL itself refuses a bad Int, before the service can name the field. */
export function asInt(field: Field, value = asNumber(field)): number {
  if (!Number.isInteger(value)) throw refusal(field, 'must be a whole number');
  if (Math.abs(value) > LARGEST_GRAPHQL_INT) throw refusal(field, 'is too large');
  return value;
}

export const ifGiven = <Value>(field: Field, read: (field: Field) => Value): Value | null =>
  field.text.trim() ? read(field) : null;
