import { createReadStream } from 'node:fs';
import { parse } from 'node:path';
import { type CutListGroup, parseCutList } from '../../formats/cut-list/index.ts';
import { decodeJson } from '../../formats/cut-list/sources/decode.ts';
import { convertSafely } from '../../formats/cut-list/units.ts';
import { formatLength, withUnit } from '../../formats/wording.ts';
import { validateInput } from '../../solver/index.ts';
import type { AssortmentInput, SheetInput, Unit } from '../../solver/model/index.ts';
import { AssortmentError, LIMITS } from '../../solver/model/index.ts';
import { explainFileError } from './file-errors.ts';
import { type Flags, type LengthName, SHEET_LENGTHS } from './flags.ts';

/** Room for the largest AssortmentInput, however it is indented and escaped. Cut lists have a lower limit. */
const MAX_BYTES = 32 * 1024 * 1024;

/** One sheet to solve. */
export interface Task extends Pick<CutListGroup, 'material' | 'thickness'> {
  input: AssortmentInput;
  /** Tells it from the others of its list: "Oak 18 mm". */
  group: string;
}

const badInput = (message: string): AssortmentError => new AssortmentError('BAD_INPUT', message);

async function readBytes(file: string): Promise<Buffer> {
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

function parseJson(text: string): AssortmentInput {
  try {
    return validateInput(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /at position (\d+)/.exec(error.message)?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw badInput(`The input is not valid JSON${line}: ${error.message}`);
  }
}

function lengthOf(flags: Flags, name: LengthName, unit: Unit | null | undefined): number | undefined {
  const length = flags[name];
  if (!length?.unit) return length?.value;
  const given = `${length.value} ${length.unit.toLowerCase()}`;
  if (!unit)
    throw badInput(`The list names no unit, so ${given} cannot be compared with its sizes. Add --unit.`);
  const value = convertSafely(name, length.value, length.unit, unit);
  if (Number.isNaN(value)) throw badInput(`${given} cannot be converted to ${unit.toLowerCase()}.`);
  return value;
}

/** A flag for a side replaces what the input says against it: a fixed width its bounds, and a bound its fixed width. */
function sheetOf(flags: Flags, input: AssortmentInput, unit: Unit | null | undefined): SheetInput {
  const sheet = { ...input.sheet };
  for (const [fixed, least, greatest] of [
    ['width', 'minWidth', 'maxWidth'],
    ['height', 'minHeight', 'maxHeight'],
  ] as const) {
    if (flags[fixed]) sheet[least] = sheet[greatest] = undefined;
    if (flags[least] ?? flags[greatest]) sheet[fixed] = undefined;
  }
  for (const name of SHEET_LENGTHS) sheet[name] = lengthOf(flags, name, unit) ?? sheet[name];
  sheet.maxAspectRatio = flags.maxAspectRatio ?? sheet.maxAspectRatio;
  sheet.powerOfTwo = flags.powerOfTwo ?? sheet.powerOfTwo;
  return sheet;
}

function withFlags(input: AssortmentInput, flags: Flags): AssortmentInput {
  if (flags.unit && input.unit && flags.unit !== input.unit) {
    throw badInput(`The list is in ${input.unit.toLowerCase()}, and --unit converts nothing. Leave it out.`);
  }
  const unit = flags.unit ?? input.unit;
  return {
    ...input,
    unit,
    kerf: lengthOf(flags, 'kerf', unit) ?? input.kerf,
    margin: lengthOf(flags, 'margin', unit) ?? input.margin,
    allowRotation: flags.rotation ?? input.allowRotation,
    guillotine: flags.guillotine ?? input.guillotine,
    sheet: sheetOf(flags, input, unit),
  };
}

/** What a file and the flags ask for, and the warnings from reading it. */
export async function readTasks(file: string, flags: Flags): Promise<{ tasks: Task[]; warnings: string[] }> {
  const bytes = await readBytes(file);
  const title = flags.name ?? (file === '-' ? undefined : parse(file).name);
  const nameFrom = (...parts: (string | undefined)[]): string | null =>
    [...parts.filter(Boolean).join(', ')].slice(0, LIMITS.characters).join('') || null;

  const json = decodeJson(bytes);
  if (json) {
    const input = parseJson(json.text);
    const name = nameFrom(flags.name ?? input.name ?? title);
    const task = { input: withFlags({ ...input, name }, flags), material: null, thickness: null, group: '' };
    return { tasks: [task], warnings: json.warnings };
  }
  const { groups, unit, warnings } = await parseCutList(bytes);
  const tasks = groups.map(({ material, thickness, pieces }) => {
    const group = [material, thickness && withUnit(formatLength(thickness), { unit })]
      .filter(Boolean)
      .join(' ');
    return {
      input: withFlags({ pieces, unit, name: nameFrom(title, group) }, flags),
      material,
      thickness,
      group,
    };
  });
  return { tasks, warnings };
}
