import { getSystemErrorMap } from 'node:util';
import { AssortmentError } from '../../solver/model/index.ts';

/** Turns the system's refusal of a path into one for the user. Other errors stay as they are. */
export function explainFileError(error: unknown, what: string): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new AssortmentError('BAD_INPUT', `${what}: ${reason}.`) : error;
}
