// The checks that inputs of both kinds are made of.
import * as z from 'zod/mini';
import { AssortmentError, type ErrorCode } from './errors.ts';
import { LIMITS } from './limits.ts';

export const grouped = (count: number): string => count.toLocaleString('en-US');

/** A check whose failure is LIMIT_EXCEEDED rather than BAD_INPUT. */
export const withinLimit = <T>(holds: (value: T) => boolean, error: string): z.core.$ZodCheck<T> =>
  z.refine<T>(holds, { error, params: { code: 'LIMIT_EXCEEDED' } });

export const number = z.number('must be a finite number');
export const wholeNumber = number.check(z.refine(Number.isInteger, 'must be a whole number'));
export const flag = z.nullish(z.boolean('must be true or false'));
const shortEnough = withinLimit<number>(
  (value) => value <= LIMITS.length,
  `must be at most ${grouped(LIMITS.length)}; use a larger unit`,
);
export const size = number.check(z.gt(0, 'must be greater than 0'), shortEnough);
export const distance = z.nullish(number.check(z.gte(0, 'must be 0 or more'), shortEnough));
export const text = z.nullish(
  z.string('must be text').check(
    withinLimit<string>(
      // A character is one or two UTF-16 units, so a longer string need not be taken apart.
      (value) => value.length <= 2 * LIMITS.characters && [...value].length <= LIMITS.characters,
      `must have at most ${LIMITS.characters} characters`,
    ),
  ),
);
export const oneOf = <const T extends readonly string[]>(values: T) =>
  z.nullish(z.enum(values, `must be one of ${values.join(', ')}`));
export const record = <T extends z.core.$ZodLooseShape>(shape: T) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has no field ${JSON.stringify(issue.keys[0])}; its fields are ${Object.keys(shape).join(', ')}`
        : 'must be an object',
  });

export const pieceFields = {
  width: size,
  height: size,
  quantity: z.nullish(wholeNumber.check(z.gte(1, 'must be 1 or more; leave out a piece that is not needed'))),
  label: text,
  canRotate: flag,
};
export const pieceList = <T extends z.ZodMiniType>(piece: T) =>
  z.array(piece, 'must be a list of pieces').check(z.minLength(1, 'must have at least one piece'));

export const limit = z.nullish(wholeNumber.check(z.gte(1, 'must be 1 or more')));
export const searchFields = { timeLimitMs: limit, workLimit: limit, seed: z.nullish(wholeNumber) };

export function parse<T>(schema: z.ZodMiniType<T>, value: unknown, root: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = [root, ...issue.path].join('.');
  const code: ErrorCode = (issue.code === 'custom' && issue.params?.code) || 'BAD_INPUT';
  throw new AssortmentError(code, `${field} ${issue.message}.`, field);
}
