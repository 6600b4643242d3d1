import * as z from 'zod/mini';
import { AssortmentError, type ErrorCode } from './errors.ts';
import { type AssortmentInput, METHODS, type SearchOptions, type SheetInput, UNITS } from './input.ts';
import { DEFAULT_TIME_LIMIT_MS, LIMITS } from './limits.ts';

const grouped = (count: number): string => count.toLocaleString('en-US');

/** A check whose failure is LIMIT_EXCEEDED rather than BAD_INPUT. */
const withinLimit = <T>(holds: (value: T) => boolean, error: string): z.core.$ZodCheck<T> =>
  z.refine<T>(holds, { error, params: { code: 'LIMIT_EXCEEDED' } });

const number = z.number('must be a finite number');
const wholeNumber = number.check(z.refine(Number.isInteger, 'must be a whole number'));
const flag = z.nullish(z.boolean('must be true or false'));
const shortEnough = withinLimit<number>(
  (value) => value <= LIMITS.length,
  `must be at most ${grouped(LIMITS.length)}; use a larger unit`,
);
const size = number.check(z.gt(0, 'must be greater than 0'), shortEnough);
const distance = z.nullish(number.check(z.gte(0, 'must be 0 or more'), shortEnough));
const text = z.nullish(
  z.string('must be text').check(
    withinLimit<string>(
      // A character is one or two UTF-16 units, so a longer string need not be taken apart.
      (value) => value.length <= 2 * LIMITS.characters && [...value].length <= LIMITS.characters,
      `must have at most ${LIMITS.characters} characters`,
    ),
  ),
);
const oneOf = <const T extends readonly string[]>(values: T) =>
  z.nullish(z.enum(values, `must be one of ${values.join(', ')}`));
const record = <T extends z.core.$ZodLooseShape>(shape: T) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has no field ${JSON.stringify(issue.keys[0])}; its fields are ${Object.keys(shape).join(', ')}`
        : 'must be an object',
  });

const pieceSchema = record({
  width: size,
  height: size,
  quantity: z.nullish(wholeNumber.check(z.gte(1, 'must be 1 or more; leave out a piece that is not needed'))),
  label: text,
  canRotate: flag,
});

const inputSchema = record({
  pieces: z
    .array(pieceSchema, 'must be a list of pieces')
    .check(z.minLength(1, 'must have at least one piece')),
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

const limit = z.nullish(wholeNumber.check(z.gte(1, 'must be 1 or more')));
const optionsSchema = record({
  method: oneOf(METHODS),
  timeLimitMs: limit,
  workLimit: limit,
  seed: z.nullish(wholeNumber),
});

function parse<T>(schema: z.ZodMiniType<T>, value: unknown, root: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = [root, ...issue.path].join('.');
  const code: ErrorCode = (issue.code === 'custom' && issue.params?.code) || 'BAD_INPUT';
  throw new AssortmentError(code, `${field} ${issue.message}.`, field);
}

function checkPieceCount(count: number, root: string): void {
  if (count <= LIMITS.pieces) return;
  throw new AssortmentError(
    'LIMIT_EXCEEDED',
    `There are ${grouped(count)} pieces, and the limit is ${grouped(LIMITS.pieces)}, counting copies. Split them over several sheets.`,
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
