import { InvalidArgumentError } from 'commander';
import { readLength } from '../../formats/cut-list/numbers.ts';
import type { Method, Unit } from '../../solver/model/index.ts';

/** A length from the command line. With a unit of its own, it is converted to the list's. */
export interface LengthFlag {
  value: number;
  unit?: Unit;
}

export const SHEET_LENGTHS = ['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;
export type LengthName = 'kerf' | 'margin' | (typeof SHEET_LENGTHS)[number];

export interface Flags extends Partial<Record<LengthName, LengthFlag>> {
  rotation?: boolean;
  guillotine?: boolean;
  maxAspectRatio?: number;
  powerOfTwo?: boolean;
  unit?: Unit;
  name?: string;
  method: Method;
  timeLimit: number;
  seed: number;
  out?: string[];
  json?: boolean;
  quiet?: boolean;
  endpoint?: URL;
  workers?: number;
  cache: boolean;
}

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

/** How a flag spells one of the API's names: THREE_STAGE as three-stage. */
export const spelled = (name: string): string => name.toLowerCase().replaceAll('_', '-');

export const parseChoice =
  <Name extends string>(names: readonly Name[]) =>
  (text: string): Name => {
    const name = names.find((choice) => spelled(choice) === spelled(text));
    if (name) return name;
    throw new InvalidArgumentError(`It must be one of ${names.map(spelled).join(', ')}.`);
  };

export function parseEndpoint(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username) {
    throw new InvalidArgumentError('It must be an http or https address, with no user name.');
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  return url;
}
