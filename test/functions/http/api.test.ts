import { randomBytes } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { afterEach, expect, test, vi } from 'vitest';
import { toResult } from '../../../functions/http/reply.ts';
import { sharedPool } from '../../../solver/search/threads/pool.ts';
import { FOUR_PIECES } from '../../support/inputs.ts';
import { SOLVE, startRig } from '../support/rig.ts';

const PING = { query: '{ __typename }' };
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join(' ');
const solveFor = (ms) =>
  `solveAssortment(input: {pieces: [{width: 1, height: 2}]}, options: {timeLimitMs: ${ms}})`;

afterEach(() => {
  vi.restoreAllMocks();
});

test("whatever is wrong with a request, the error has one of the schema's codes", async () => {
  const rig = await startRig();
  const withInput = (input) => ({ query: SOLVE, variables: { input } });
  for (const [body, code, field] of [
    ['{"query":', 'BAD_INPUT'],
    [{}, 'BAD_INPUT'],
    [{ query: '{ layout(' }, 'BAD_INPUT'],
    [{ query: '{ nothing }' }, 'BAD_INPUT'],
    [[PING, PING], 'BAD_INPUT'],
    [{ query: SOLVE }, 'BAD_INPUT', 'input'],
    [withInput({ pieces: [{ width: 'x'.repeat(99_999), height: 1 }] }), 'BAD_INPUT', 'input.pieces.0.width'],
    [withInput({ pieces: [{ width: 1, height: 1, quantity: 1.5 }] }), 'BAD_INPUT', 'input.pieces.0.quantity'],
    [withInput({ pieces: [{ width: -1, height: 1 }] }), 'BAD_INPUT', 'input.pieces.0.width'],
    [{ query: `{ ${times(51, (n) => `a${n}: layout(id: 1) { id }`)} }` }, 'LIMIT_EXCEEDED'],
    [{ query: `{ ${times(501, () => '__typename')} }` }, 'LIMIT_EXCEEDED'],
    [{ query: `{ ${times(12, () => 'a {')} a ${'}'.repeat(13)}` }, 'LIMIT_EXCEEDED'],
    [{ query: `{ layout(id: [${times(50_000, () => 1)}]) { id } }` }, 'LIMIT_EXCEEDED'],
    [{ query: `{ layout(id: ${'['.repeat(40_000)}` }, 'LIMIT_EXCEEDED'],
    [{ query: PING.query.padEnd(4 * 2 ** 20) }, 'LIMIT_EXCEEDED'],
  ]) {
    const { errors } = JSON.parse((await rig.request({ body })).body);
    expect(errors[0].extensions, errors[0].message).toEqual({ code, field });
    expect(errors[0].message.length).toBeLessThan(700);
  }
  expect(rig.errors).toEqual([]);
  expect(await rig.ask(getIntrospectionQuery())).toHaveProperty('types');
});

test('a request that is not JSON is told so', async () => {
  const rig = await startRig();
  for (const [parts, status] of [
    [{ method: 'GET', query: 'query={__typename}&variables=x' }, 400],
    [{ body: PING, headers: { 'content-type': 'text/plain' } }, 415],
    [{ body: PING, headers: { 'content-type': 'application/x-www-form-urlencoded' } }, 415],
  ]) {
    const { statusCode, body } = await rig.request(parts);
    const [{ message, extensions }] = JSON.parse(body).errors;
    expect([statusCode, extensions.code, message]).toEqual([
      status,
      'BAD_INPUT',
      expect.stringContaining('JSON'),
    ]);
  }
  expect(rig.errors).toEqual([]);
});

test('the solves of one request share 25 s, and too many are refused before the first runs', async () => {
  const rig = await startRig();
  const refused = rig.ask(`mutation { a: ${solveFor(20_000)} { id } ...More }
    fragment More on Mutation { ... { b: ${solveFor(5001)} { id } } }`);
  await expect(refused).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    field: 'options.timeLimitMs',
    message: expect.stringContaining('submitAssortments'),
  });
  expect(await rig.items()).toEqual([]);
  const accepted = `mutation { a: ${solveFor(20_000)} { area } a: ${solveFor(20_000)} { gap }
    b: ${solveFor(5000)} { id } c: ${solveFor(5000)} @skip(if: true) { id } }`;
  expect(await rig.ask(accepted)).toEqual({ area: 2, gap: 0 });
});

test('a fault of ours is logged under the request id and masked, and costs that request only', async () => {
  const rig = await startRig();
  vi.spyOn(sharedPool, 'run').mockImplementation(() => ({
    done: Promise.reject(new Error('inner detail')),
    kill() {},
  }));
  const { body, headers } = await rig.request({ body: { query: SOLVE, variables: { input: FOUR_PIECES } } });
  const requestId = headers['x-request-id'];
  expect(body).not.toContain('inner detail');
  expect(JSON.parse(body).errors).toMatchObject([
    { message: expect.stringContaining(requestId), extensions: { code: 'INTERNAL' } },
  ]);
  expect(rig.errors).toMatchObject([{ requestId, error: { message: 'inner detail' } }]);
  vi.restoreAllMocks();
  expect((await rig.solve(FOUR_PIECES)).area).toBe(1178);
});

test('only pages from this origin or a listed one can call the API', async () => {
  const rig = await startRig({ env: { ASSORTMENT_CORS_ORIGINS: 'https://shop.example.com' } });
  const from = async (headers, method) => {
    const result = await rig.request({ method, body: PING, headers });
    return [result.statusCode, result.headers['access-control-allow-origin']];
  };
  const listed = { origin: 'https://shop.example.com', 'sec-fetch-site': 'cross-site' };
  expect(await from(listed)).toEqual([200, listed.origin]);
  expect(await from(listed, 'OPTIONS')).toEqual([204, listed.origin]);
  expect(await from({ origin: 'https://api.example.com' })).toEqual([200, undefined]);
  expect(await from({ origin: 'https://cdn.example.com', 'sec-fetch-site': 'same-origin' })).toEqual([
    200,
    undefined,
  ]);
  for (const headers of [
    { origin: 'https://other.example.com' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ]) {
    for (const method of ['POST', 'GET', 'OPTIONS'])
      expect(await from(headers, method)).toEqual([403, undefined]);
  }
  expect(rig.warnings[0]).toContain('--cors-origin https://other.example.com');
  await from({ origin: 'https://a.example.com; echo hello' });
  expect(rig.warnings.at(-1)).not.toContain('hello');
});

test("pieces can be sent back with the __typename that Apollo's client adds", async () => {
  const rig = await startRig();
  const { groups } = await rig.ask(
    '{ parseCutList(text: "3 x 2") { groups { pieces { __typename width height } } } }',
  );
  const [{ pieces }] = groups;
  expect(pieces[0].__typename).toBe('Piece');
  expect((await rig.solve({ pieces })).area).toBe(6);
  expect((await rig.solvePlan({ pieces, stock: [{ __typename: 'Stock', width: 4, height: 4 }] })).cost).toBe(
    16,
  );
});

test('the page is served under a strict policy, and nothing outside its folder is', async () => {
  const rig = await startRig();
  const { headers, body } = await rig.request({ method: 'GET', path: '/' });
  expect(body).toContain('app.js');
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  for (const path of ['/../assortment.mjs', '/..%2Fweb%2Fapp.js', '//app.js', '/missing.js']) {
    expect((await rig.request({ method: 'GET', path })).statusCode).toBe(404);
  }
});

test('an answer past the limit is compressed, or else refused clearly', async () => {
  const send = (body, acceptEncoding) =>
    toResult({ status: 200, headers: {}, body }, {}, acceptEncoding, {
      compressFrom: 100,
      maxBodyBytes: 1000,
    });
  const quotes = '"'.repeat(600);
  const compressed = await send(quotes, 'br, gzip;q=0.5');
  expect(compressed).toMatchObject({ isBase64Encoded: true, headers: { 'content-encoding': 'gzip' } });
  expect(String(gunzipSync(Buffer.from(compressed.body, 'base64')))).toBe(quotes);
  for (const refused of [
    await send(quotes),
    await send(quotes, 'gzip;q=0'),
    await send(randomBytes(900).toString('hex'), 'gzip'),
  ]) {
    expect([refused.statusCode, JSON.parse(refused.body).errors[0].extensions.code]).toEqual([
      413,
      'LIMIT_EXCEEDED',
    ]);
  }
});
