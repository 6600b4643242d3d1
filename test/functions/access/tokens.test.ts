import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { startRig } from '../support/rig.ts';

async function startIssuer(settings) {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = [{ ...(await exportJWK(publicKey)), kid: 'one' }];
  const server = createServer(({ url }, response) => {
    if (issuer.isDown) return response.writeHead(503).end();
    response.end(JSON.stringify(url === '/keys' ? { keys } : { jwks_uri: `${issuer.url}/keys` }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const claims = { iss: url, aud: 'shop', sub: 'ann', exp: Math.floor(Date.now() / 1000) + 600 };
  const sign = (changes, key = privateKey, alg = 'ES256') =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg, kid: 'one' }).sign(key);
  const issuer = { url, claims, sign, isDown: false };
  const env = { ASSORTMENT_OIDC_ISSUER: url, ASSORTMENT_OIDC_AUDIENCE: 'app, shop', ...settings };
  return { issuer, rig: await startRig({ checksKeys: true, env }) };
}

test('each subject of the issuer is a caller of its own', async () => {
  const { issuer, rig } = await startIssuer();
  const { id } = await rig.as(await issuer.sign()).solve({ pieces: [{ width: 3, height: 2 }] });
  expect(await rig.as(await issuer.sign({ aud: undefined, client_id: 'app' })).history()).toEqual([id]);
  expect(await rig.as(await issuer.sign({ sub: 'bob', aud: ['x', 'shop'] })).layout(id)).toBeNull();
});

test('any other token is refused', async () => {
  const { issuer, rig } = await startIssuer();
  const tokens = [
    issuer.sign({ exp: 1 }),
    issuer.sign({ exp: undefined }),
    issuer.sign({ sub: undefined }),
    issuer.sign({ aud: 'elsewhere', client_id: 'shop' }),
    issuer.sign({ aud: undefined }),
    issuer.sign({ iss: `${issuer.url}/other` }),
    issuer.sign({}, (await generateKeyPair('ES256')).privateKey),
    issuer.sign({}, new Uint8Array(32), 'HS256'),
    new UnsecuredJWT(issuer.claims).encode(),
    'not.a.token',
  ];
  for (const token of await Promise.all(tokens)) {
    await expect(rig.as(token).history()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  }
});

test("Cognito's ID tokens pass, unless the operator refuses them", async () => {
  const lenient = await startIssuer();
  expect(await lenient.rig.as(await lenient.issuer.sign({ token_use: 'id' })).history()).toEqual([]);
  const { issuer, rig } = await startIssuer({ ASSORTMENT_OIDC_REFUSE_ID_TOKENS: 'true' });
  await expect(rig.as(await issuer.sign({ token_use: 'id' })).history()).rejects.toThrow('ID token');
  expect(await rig.as(await issuer.sign({ token_use: 'access' })).history()).toEqual([]);
});

test('an issuer that is down is not blamed on the token, and is tried again', async () => {
  const { issuer, rig } = await startIssuer();
  const ann = rig.as(await issuer.sign());
  issuer.isDown = true;
  await expect(ann.history()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  issuer.isDown = false;
  expect(await ann.history()).toEqual([]);
});
