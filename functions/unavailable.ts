import { AssortmentError } from '../solver/model/index.ts';

/** Tells the caller what is out of reach, and keeps the reason for the log. */
export class Unavailable extends AssortmentError {
  constructor(what: 'store' | 'queue' | 'token issuer', cause: unknown) {
    super('UNAVAILABLE', `The ${what} cannot be reached. Try again.`);
    this.cause = cause;
  }
}
