export const ERROR_CODES = [
  'BAD_INPUT',
  'LIMIT_EXCEEDED',
  'DOES_NOT_FIT',
  'NO_LAYOUT_FOUND',
  'NOT_FOUND',
  'UNAUTHENTICATED',
  'UNAVAILABLE',
  'INTERNAL',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** A failure whose message is meant for the caller. Any other error is a fault of ours. */
export class AssortmentError extends Error {
  override readonly name = 'AssortmentError';
  readonly code: ErrorCode;
  /** The value at fault, such as "input.pieces.3.width". */
  readonly field: string | undefined;

  constructor(code: ErrorCode, message: string, field?: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}
