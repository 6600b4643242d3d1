import { AssortmentError } from '../../solver/model/index.ts';
import type { Settings } from '../settings.ts';
import type { Table } from '../store/table.ts';
import { Unavailable } from '../unavailable.ts';
import { type ApiKey, ApiKeys, idOfKey, opens } from './api-keys.ts';
import { anonymousAt, type Caller, keyHolder } from './caller.ts';

export type Authenticate = (authorization: string | undefined, address: string) => Promise<Caller>;

/** While the store is slow or down, a key that was valid this recently still is. */
const MEMORY_MS = 5 * 60_000;
const PATIENCE_MS = 100;

const refusal = (message: string): AssortmentError => new AssortmentError('UNAUTHENTICATED', message);

/** Reads the key for every request, so that revoking it takes effect at once. */
function keyReader(table: Table): (id: string) => Promise<ApiKey | undefined> {
  const keys = new ApiKeys(table);
  const remembered = new Map<string, { key: ApiKey; until: number }>();
  return async (id) => {
    const reading = keys.get(id).then((key) => {
      if (key) remembered.set(id, { key, until: Date.now() + MEMORY_MS });
      else remembered.delete(id);
      return key;
    });
    const last = remembered.get(id);
    if (!last || last.until < Date.now()) return reading;
    return table.within(PATIENCE_MS, reading).catch((error) => {
      if (error instanceof Unavailable) return last.key;
      throw error;
    });
  };
}

export function authenticator(table: Table, { allowAnonymous, oidc }: Settings): Authenticate {
  const readKey = keyReader(table);
  let verifier: Promise<(token: string) => Promise<Caller>> | undefined;

  return async (authorization, address) => {
    if (!authorization && allowAnonymous) return anonymousAt(address);
    const secret = /^Bearer +(\S+)$/i.exec(authorization?.trim() ?? '')?.[1];
    if (!secret) {
      const wanted = oidc ? 'an API key or a token' : 'an API key';
      throw refusal(`This service needs ${wanted}. Send it in the header "Authorization: Bearer ...".`);
    }
    const id = idOfKey(secret);
    if (!id && oidc) {
      verifier ??= import('./tokens.ts').then(({ tokenVerifier }) => tokenVerifier(oidc));
      return (await verifier)(secret);
    }
    const key = id && (await readKey(id));
    if (key && opens(secret, key)) return keyHolder(key.caller);
    throw refusal('The API key is unknown or has been revoked.');
  };
}
