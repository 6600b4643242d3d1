// What both commands read from a file and from the flags.
import { createReadStream } from 'node:fs';
import { parse } from 'node:path';
import { decodeJson } from '../../formats/cut-list/sources/decode.ts';
import { convertSafely } from '../../formats/cut-list/units.ts';
import { AssortmentError, type AssortmentInput, LIMITS, type Unit } from '../../solver/model/index.ts';
import { explainFileError } from './file-errors.ts';
import type { Flags, LengthFlag } from './flags.ts';

/** Room for the largest input as JSON, however it is indented and escaped. Cut lists have a lower limit. */
const MAX_BYTES = 32 * 1024 * 1024;

/** The options that inputs of both kinds have. */
type SharedOptions = Omit<AssortmentInput, 'pieces' | 'sheet' | 'name'>;

export const badInput = (message: string): AssortmentError => new AssortmentError('BAD_INPUT', message);

export async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      length += chunk.length;
      if (length > MAX_BYTES) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw explainFileError(error, `${file} cannot be read`);
  }
  if (length <= MAX_BYTES) return Buffer.concat(chunks);
  throw new AssortmentError('LIMIT_EXCEEDED', `The input is larger than ${MAX_BYTES / 2 ** 20} MB.`);
}

/** Undefined if the file is no JSON at all, and so a list. */
export function readJson(bytes: Buffer): { value: unknown; warnings: string[] } | undefined {
  const json = decodeJson(bytes);
  if (!json) return undefined;
  try {
    return { value: JSON.parse(json.text), warnings: json.warnings };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? ` on line ${json.text.slice(0, Number(position)).split('\n').length}` : '';
    throw badInput(`The input is not valid JSON${line}: ${message}`);
  }
}

/** The flag's name, the input's own or the file's; then that of the group, if there is one. */
export function nameFor(file: string, flags: Flags, own?: string | null, group?: string): string | null {
  const title = flags.name ?? own ?? (file === '-' ? undefined : parse(file).name);
  return [...[title, group].filter(Boolean).join(', ')].slice(0, LIMITS.characters).join('') || null;
}

export function unitFor(flags: Flags, own: Unit | null | undefined): Unit | null {
  if (flags.unit && own && flags.unit !== own) {
    throw badInput(`The list is in ${own.toLowerCase()}, and --unit converts nothing. Leave it out.`);
  }
  return flags.unit ?? own ?? null;
}

/** A flag's length in the list's unit. The option's `name` says which way it is safe to round. */
export function lengthIn(unit: Unit | null | undefined, name: string, length: LengthFlag): number {
  if (!length.unit) return length.value;
  const given = `${length.value} ${length.unit.toLowerCase()}`;
  if (!unit)
    throw badInput(`The list names no unit, so ${given} cannot be compared with its sizes. Add --unit.`);
  const value = convertSafely(name, length.value, length.unit, unit);
  if (Number.isNaN(value)) throw badInput(`${given} cannot be converted to ${unit.toLowerCase()}.`);
  return value;
}

/** Flags override what the input says. */
export function sharedOptions(input: SharedOptions, flags: Flags): SharedOptions {
  const unit = unitFor(flags, input.unit);
  return {
    unit,
    kerf: flags.kerf ? lengthIn(unit, 'kerf', flags.kerf) : input.kerf,
    margin: flags.margin ? lengthIn(unit, 'margin', flags.margin) : input.margin,
    allowRotation: flags.rotation ?? input.allowRotation,
    guillotine: flags.guillotine ?? input.guillotine,
  };
}
