import { existsSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import { isSize, splitSize } from '../../../formats/cut-list/numbers.ts';
import type { CutDirection } from '../../../solver/model/index.ts';
import { type Flags, type LengthFlag, parseCount, parseLength, parseSize, type SizeFlag } from '../flags.ts';

export interface SheetFlag extends SizeFlag {
  quantity?: number;
  price?: number;
  material?: string;
  thickness?: LengthFlag;
  margin?: LengthFlag;
  label?: string;
}

export interface PlanFlags extends Flags {
  /** A text is the path of a stock list. */
  stock?: (SheetFlag | string)[];
  stockColumn?: Flags['column'];
  maxStages?: number;
  firstCut?: CutDirection;
  maxStockSizes?: number;
  allowUnplaced?: boolean;
  minOffcut?: SizeFlag;
}

function parsePrice(text: string): number {
  if (/^\d*\.?\d+$|^\d+,\d\d?$/.test(text)) return Number(text.replace(',', '.'));
  throw new InvalidArgumentError('It must be a plain number, such as 45.50.');
}

const DETAILS = {
  quantity: parseCount(1),
  price: parsePrice,
  material: String,
  thickness: parseLength,
  margin: parseLength,
  label: String,
};
const OTHER_NAMES: Record<string, string> = { qty: 'quantity', cost: 'price' };
const EXAMPLE = '2800x2070,quantity=3,price=45.50,material=Oak';

function parseDetail(text: string): Partial<SheetFlag> {
  const written = text.slice(0, text.indexOf('=')).trim().toLowerCase();
  const value = text.slice(text.indexOf('=') + 1).trim();
  const [name, parse] =
    Object.entries(DETAILS).find(([known]) => [written, OTHER_NAMES[written]].includes(known)) ?? [];
  if (!name || !parse) {
    throw new InvalidArgumentError(`Stock has no "${written}". It has ${Object.keys(DETAILS).join(', ')}.`);
  }
  if (!value) throw new InvalidArgumentError(`${written}= needs a value.`);
  try {
    return { [name]: parse(value) };
  } catch (error) {
    throw new InvalidArgumentError(`${written}=${value}: ${(error as Error).message}`);
  }
}

/** A size with its details, or a file. Only a comma before `name=` parts them, so a value may have commas. */
export function parseStock(text: string): SheetFlag | string {
  const [size, ...details] = text.split(/,(?=\s*[a-z-]+\s*=)/i);
  if (!isSize(size)) {
    if (text === '-' || existsSync(text)) return text;
    throw new InvalidArgumentError(`It is no file, and no size such as 2800x2070 or ${EXAMPLE}.`);
  }
  // Whether a third number counts sheets or millimetres, only its writer knows.
  if (splitSize(size).length > 2) {
    throw new InvalidArgumentError(
      'Say what the third number is: 2800x2070,thickness=18 or 2800x2070,quantity=3.',
    );
  }
  // So it is with 2800x2070,3, and a sheet that is 2070.3 high is the less likely.
  if (/,\d+\s*$/.test(size)) {
    throw new InvalidArgumentError(
      `Write a size with a decimal point and no commas, and name what follows it: ${EXAMPLE}.`,
    );
  }
  return Object.assign(parseSize(size), ...details.map(parseDetail));
}
