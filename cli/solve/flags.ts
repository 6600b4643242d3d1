import { InvalidArgumentError } from 'commander';
import { readLength, splitSize } from '../../formats/cut-list/numbers.ts';
import { COLUMN_ROLES, type ColumnChoice } from '../../formats/cut-list/types.ts';
import { type FileOptions, LABEL_SHEETS, type LabelSheet } from '../../formats/options.ts';
import type { Method, Unit } from '../../solver/model/index.ts';

/** A length from the command line. With a unit of its own, it is converted to the list's. */
export interface LengthFlag {
  value: number;
  unit?: Unit;
}

export const SHEET_LENGTHS = ['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;

export interface SizeFlag {
  width: LengthFlag;
  height: LengthFlag;
}

/** Those that both commands have. */
export interface Flags extends Omit<FileOptions, 'pattern'> {
  kerf?: LengthFlag;
  margin?: LengthFlag;
  rotation?: boolean;
  guillotine?: boolean;
  unit?: Unit;
  name?: string;
  column?: ColumnChoice[];
  timeLimit?: number;
  workLimit?: number;
  seed: number;
  out?: string[];
  split?: boolean;
  json?: boolean;
  quiet?: boolean;
  endpoint?: URL;
  workers?: number;
  cache: boolean;
}

export interface LayoutFlags extends Flags, Partial<Record<(typeof SHEET_LENGTHS)[number], LengthFlag>> {
  maxAspectRatio?: number;
  powerOfTwo?: boolean;
  method: Method;
}

/** For a flag that may be given several times. */
export const repeated =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []): Value[] => [...earlier, parse(text)];

export function parseLength(text: string): LengthFlag {
  const length = readLength(text);
  const { '.': withPoint, ',': withComma } = length?.readings ?? {};
  if (text.includes(',') && withPoint !== undefined && withComma !== undefined) {
    throw new InvalidArgumentError(`Write ${withPoint} or ${withComma}.`);
  }
  const value = withPoint ?? withComma;
  if (value === undefined)
    throw new InvalidArgumentError('It must be a length of 0 or more, such as 3, 3.2mm or 1/8in.');
  return { value, unit: length?.unit };
}

/** 2800x2070, 8'x4' or 96x48in, where the last unit stands for both sides. */
export function parseSize(text: string): SizeFlag {
  const sides = splitSize(text);
  if (sides.length !== 2)
    throw new InvalidArgumentError('It must be a width and a height, such as 2800x2070.');
  const [width, height] = sides.map(parseLength);
  if (width.value * height.value === 0) throw new InvalidArgumentError('Its sides must be greater than 0.');
  return {
    width: { ...width, unit: width.unit ?? height.unit },
    height: { ...height, unit: height.unit ?? width.unit },
  };
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

export function parseDuration(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+) ?(ms|s|m|min|h)$/.exec(text) ?? [];
  const ms = Math.round(Number(amount) * MILLISECONDS[unit]);
  if (ms >= 1) return ms;
  throw new InvalidArgumentError('It must be a time with its unit, such as 500ms, 10s or 2m.');
}

export function parseRatio(text: string): number {
  const [, long, short = '1'] = /^([\d.]+)(?::([\d.]+))?$/.exec(text) ?? [];
  const ratio = Number(long) / Number(short);
  if (ratio >= 1 && ratio < Infinity) return ratio;
  throw new InvalidArgumentError('It must be the long side over the short one, such as 2 or 16:9.');
}

export function parseWhole(text: string): number {
  if (/^-?\d{1,10}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export const parseCount =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,10}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };

/** How a flag spells one of the API's names: THREE_STAGE as three-stage. */
export const spelled = (name: string): string => name.toLowerCase().replaceAll('_', '-');

export const listed = (names: readonly string[]): string => names.map(spelled).join(', ');

export const parseChoice =
  <Name extends string>(names: readonly Name[]) =>
  (text: string): Name => {
    const name = names.find((choice) => spelled(choice) === spelled(text));
    if (name) return name;
    throw new InvalidArgumentError(`It must be one of ${listed(names)}.`);
  };

/** 5160 is short for avery-5160. */
export const parseLabels = (text: string): LabelSheet =>
  parseChoice(LABEL_SHEETS)(text.replace(/^(?=\d)/, 'avery-'));

export function parseColumn(text: string): ColumnChoice {
  const [, name = '', column] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const role = COLUMN_ROLES.find((choice) => spelled(choice) === spelled(name.trim()));
  if (role) return { role, column };
  throw new InvalidArgumentError(
    `It must be a role, =, and the column's heading or number: length=3. The roles are ${listed(COLUMN_ROLES)}.`,
  );
}

export function parseEndpoint(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username) {
    throw new InvalidArgumentError('It must be an http or https address, with no user name.');
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  return url;
}
