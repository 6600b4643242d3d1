import { createHash } from 'node:crypto';
import { createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from 'jose';
import { AssortmentError } from '../../solver/model/index.ts';
import type { Oidc } from '../settings.ts';
import { Unavailable } from '../unavailable.ts';
import type { Caller } from './caller.ts';

const FETCH_TIMEOUT_MS = 3000;
const CLOCK_TOLERANCE_SECONDS = 30;

const refusal = (reason: string): AssortmentError =>
  new AssortmentError('UNAUTHENTICATED', `The token was refused: ${reason}.`);

async function discoverKeys(issuer: string): Promise<JWTVerifyGetKey> {
  const address = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(address, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${address} answered with status ${response.status}.`);
  const { jwks_uri } = (await response.json()) as { jwks_uri: string };
  return createRemoteJWKSet(new URL(jwks_uri), { timeoutDuration: FETCH_TIMEOUT_MS });
}

/** Checks JWTs against the keys that the configured issuer publishes. Nothing in a token chooses an address. */
export function tokenVerifier({
  issuer,
  audience,
  refuseIdTokens,
}: Oidc): (token: string) => Promise<Caller> {
  let keys: JWTVerifyGetKey | undefined;
  const findKey: JWTVerifyGetKey = async (header, token) => {
    try {
      keys ??= await discoverKeys(issuer);
      return await keys(header, token);
    } catch (error) {
      const faultsOfToken = [
        errors.JWKSNoMatchingKey,
        errors.JWKSMultipleMatchingKeys,
        errors.JOSENotSupported,
      ];
      throw faultsOfToken.some((kind) => error instanceof kind)
        ? error
        : new Unavailable('token issuer', error);
    }
  };

  return async (token) => {
    const checks = { issuer, requiredClaims: ['exp', 'sub'], clockTolerance: CLOCK_TOLERANCE_SECONDS };
    const { payload } = await jwtVerify(token, findKey, checks).catch((error) => {
      if (error instanceof errors.JWTExpired) throw refusal('it has expired');
      throw error instanceof errors.JOSEError ? refusal(error.message) : error;
    });
    // Cognito's access tokens name their audience in client_id.
    const meantFor = [payload.aud ?? payload.client_id].flat();
    if (!audience.some((name) => meantFor.includes(name))) throw refusal('it is meant for another audience');
    if (refuseIdTokens && payload.token_use === 'id') throw refusal('it is an ID token, not an access token');
    if (!payload.sub) throw refusal('it names no subject');
    const owner = `user:${createHash('sha256').update(`${issuer} ${payload.sub}`).digest('hex').slice(0, 32)}`;
    return { owner, account: owner, hasHistory: true };
  };
}
