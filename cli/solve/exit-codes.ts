import type { ErrorCode } from '../../solver/model/index.ts';

export const EXIT_CODES: Record<ErrorCode | 'INTERRUPTED', number> = {
  INTERNAL: 1,
  BAD_INPUT: 2,
  LIMIT_EXCEEDED: 2,
  DOES_NOT_FIT: 3,
  NO_LAYOUT_FOUND: 4,
  UNAVAILABLE: 5,
  NOT_FOUND: 5,
  UNAUTHENTICATED: 6,
  INTERRUPTED: 130,
};
