import * as z from 'zod/mini';
import { AssortmentError } from './errors.ts';
import {
  distance,
  flag,
  grouped,
  number,
  oneOf,
  parse,
  pieceFields,
  pieceList,
  record,
  searchFields,
  size,
  text,
} from './fields.ts';
import { type AssortmentInput, METHODS, type SearchOptions, type SheetInput, UNITS } from './input.ts';
import { DEFAULT_TIME_LIMIT_MS, LIMITS } from './limits.ts';

const inputSchema = record({
  pieces: pieceList(record(pieceFields)),
  allowRotation: flag,
  kerf: distance,
  margin: distance,
  guillotine: flag,
  sheet: z.nullish(
    record({
      width: z.nullish(size),
      height: z.nullish(size),
      minWidth: distance,
      maxWidth: z.nullish(size),
      minHeight: distance,
      maxHeight: z.nullish(size),
      maxAspectRatio: z.nullish(
        number.check(z.gte(1, 'must be 1 or more: it is the long side over the short one')),
      ),
      powerOfTwo: flag,
    }),
  ),
  unit: oneOf(UNITS),
  name: text,
});

const optionsSchema = record({ method: oneOf(METHODS), ...searchFields });

function checkPieceCount(count: number, root: string): void {
  if (count <= LIMITS.pieces) return;
  throw new AssortmentError(
    'LIMIT_EXCEEDED',
    `There are ${grouped(count)} pieces, and the limit is ${grouped(LIMITS.pieces)}, counting copies. A cutting plan spreads more over several sheets.`,
    `${root}.pieces`,
  );
}

function checkSides(sheet: SheetInput, root: string): void {
  for (const [fixed, least, greatest] of [
    ['width', 'minWidth', 'maxWidth'],
    ['height', 'minHeight', 'maxHeight'],
  ] as const) {
    if (sheet[fixed] != null && (sheet[least] != null || sheet[greatest] != null)) {
      const message = `${root}.${fixed} fixes that side, so it cannot be given with ${least} or ${greatest}. Leave one out.`;
      throw new AssortmentError('BAD_INPUT', message, `${root}.${fixed}`);
    }
    if ((sheet[least] ?? 0) > (sheet[greatest] ?? Infinity)) {
      const message = `${root}.${least} (${sheet[least]}) must not be above ${greatest} (${sheet[greatest]}).`;
      throw new AssortmentError('BAD_INPUT', message, `${root}.${least}`);
    }
  }
}

/** Returns a checked copy. `root` starts the path in errors. */
export function validateInput(value: unknown, root = 'input'): AssortmentInput {
  const listed = (value as Partial<AssortmentInput> | null)?.pieces;
  if (Array.isArray(listed)) checkPieceCount(listed.length, root);
  const input = parse(inputSchema, value, root);
  checkPieceCount(
    input.pieces.reduce((sum, piece) => sum + (piece.quantity ?? 1), 0),
    root,
  );
  checkSides(input.sheet ?? {}, `${root}.sheet`);
  return input;
}

/** Fills in defaults. How long a search may take depends on where it runs, so that is the caller's check. */
export function validateOptions(value: unknown): SearchOptions {
  const { method, timeLimitMs, workLimit, seed } = parse(optionsSchema, value ?? {}, 'options');
  const options = { method: method ?? 'AUTO', seed: seed ?? 0 };
  if (!workLimit) return { ...options, timeLimitMs: timeLimitMs ?? DEFAULT_TIME_LIMIT_MS };
  if (method === 'THREE_STAGE' || method === 'LI_CHANG') {
    const message = `${method} runs in GLPK, which does not count its work. Use AUTO, or leave out the work limit.`;
    throw new AssortmentError('BAD_INPUT', message, 'options.workLimit');
  }
  return { ...options, timeLimitMs: timeLimitMs ?? Infinity, workLimit };
}
