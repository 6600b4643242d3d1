import { randomBytes } from 'node:crypto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Meter } from '../../../functions/access/meter.ts';
import { work } from '../../../functions/jobs/work.ts';
import { bytesOf } from '../../../functions/store/item.ts';
import { Usage } from '../../../functions/store/usage.ts';
import { FOUR_PIECES } from '../../support/inputs.ts';
import { CABINET, startRig, until } from '../support/rig.ts';

const ONE_MINUTE = { ASSORTMENT_SOLVE_MINUTES_PER_DAY: '1' };
const REFUSED = { code: 'LIMIT_EXCEEDED' };
const spent = (rig) => new Usage(rig.table, 'key:ann').today();
const spend = (rig, spending) => new Usage(rig.table, 'key:ann').add({ ms: 0, bytes: 0, ...spending });
const pass = (ms) => vi.setSystemTime(Date.now() + ms);
const meterOf = (rig) => new Meter(rig.workplace, 'key:ann', rig.workplace.quotas);

/** About 45 KB when stored. */
const wordy = (more) => ({
  pieces: Array.from({ length: 300 }, () => ({
    width: 2,
    height: 2,
    label: randomBytes(150).toString('base64'),
  })),
  ...more,
});

beforeEach(() => {
  vi.setSystemTime(Date.UTC(2040, 0, 1));
});

afterEach(() => {
  vi.useRealTimers();
});

test.each([
  ['solve', 'cachedLayout', 'PieceInput', {}, ''],
  [
    'solvePlan',
    'cachedCuttingPlan',
    'PlanPieceInput',
    { stock: [{ width: 20, height: 20 }] },
    'stock: [{width: 20, height: 20}]',
  ],
])(
  'aliases of one input under many names are charged for all that they store: %s',
  async (solve, field, type, more, rest) => {
    const rig = await startRig({ env: { ASSORTMENT_MEGABYTES_PER_DAY: '0.4' } });
    const input = wordy(more);
    await rig.as('bob')[solve](input, { timeLimitMs: 200 });
    const aliases = Array.from(
      { length: 30 },
      (_, n) => `a${n}: ${field}(input: {pieces: $pieces, name: "${n}", ${rest}}) { warnings }`,
    );
    const body = { query: `query ($pieces: [${type}!]!) { ${aliases.join(' ')} }`, variables: input };
    const answers = Object.values(JSON.parse((await rig.request({ body })).body).data);
    const storedBytes = bytesOf(
      (await rig.items()).filter(({ pk }) => pk.S.endsWith('#key:ann') && !pk.S.startsWith('usage')),
    );
    expect(storedBytes).toBeGreaterThan(300_000);
    expect(storedBytes).toBeLessThan(750_000);
    expect((await spent(rig)).bytes).toBeGreaterThan(storedBytes);
    expect(answers.flatMap(({ warnings }) => warnings)).toContainEqual(expect.stringContaining('quota'));
    const { statusCode, headers } = await rig.request({ body });
    expect([statusCode, headers['retry-after'], rig.errors]).toEqual([429, '86400', []]);
  },
);

test('one variable as the input of many jobs is charged each time, and a refusal leaves no job open', async () => {
  const rig = await startRig({ env: { ASSORTMENT_MEGABYTES_PER_DAY: '1' } });
  const submit = (count) =>
    rig.ask(
      `mutation ($a: AssortmentInput!) { submitAssortments(inputs: [${'$a '.repeat(count)}]) { id } }`,
      { a: wordy() },
    );
  const jobs = await submit(10);
  expect((await spent(rig)).bytes).toBeGreaterThan(450_000);
  await expect(submit(100)).rejects.toMatchObject({ ...REFUSED, message: expect.stringContaining('1 MB') });
  expect(bytesOf(await rig.items('job#'))).toBeLessThan(1_500_000);
  expect((await rig.items('tickets#')).filter((item) => item.listedAt)).toHaveLength(jobs.length);
});

test("a job's messages and writes are charged, and so is what is sent", async () => {
  const rig = await startRig({ env: ONE_MINUTE });
  const readings = [];
  const read = async () => readings.push((await spent(rig)).bytes);
  await rig.submitPlans([CABINET], {}, 32).then(read);
  await work(rig.workplace, rig.sent[0]).then(read);
  await rig.ask('{ __schema { types { name description fields { name description } } } }').then(read);
  expect(readings[0]).toBeGreaterThan(32 * 4096);
  expect(readings[1] - readings[0]).toBeGreaterThan(5000);
  expect(readings[2] - readings[1]).toBeGreaterThan(1000);
});

test("a request's whole duration is charged, whether or not it searches", async () => {
  const rig = await startRig({ env: ONE_MINUTE });
  rig.proxy.fault = (operation) => void (operation === 'Query' && pass(700));
  await rig.history();
  expect((await spent(rig)).ms).toBe(700);
  await rig.solve(FOUR_PIECES);
  expect((await spent(rig)).ms).toBe(1400);
});

test.each([
  [{ ms: 60_000 }, { ms: 30 * 60_000 }, '1 minutes'],
  [{ bytes: 1e6 }, { bytes: 250_000 }, '1 MB'],
])('at a quota searches stop, and a reserve is left for fetching: %j', async (quota, reserve, text) => {
  const rig = await startRig({ env: { ...ONE_MINUTE, ASSORTMENT_MEGABYTES_PER_DAY: '1' } });
  const refusal = { ...REFUSED, message: expect.stringContaining(text) };
  const { id } = await rig.solve(FOUR_PIECES);
  await spend(rig, quota);
  await expect(rig.solvePlan(CABINET)).rejects.toMatchObject(refusal);
  await expect(rig.submitPlans([CABINET])).rejects.toMatchObject(refusal);
  expect(await rig.solve(FOUR_PIECES)).toMatchObject({ id, cached: true });
  await spend(rig, reserve);
  await expect(rig.layout(id)).rejects.toMatchObject(refusal);
  pass(86_400_000);
  expect((await rig.layout(id)).id).toBe(id);
});

test('a charge that is slow and then refused is not refunded', async () => {
  const rig = await startRig({ env: ONE_MINUTE, extraPatienceMs: 0 });
  await spend(rig, { ms: 60_000 });
  let arrive = () => {};
  const held = new Promise((resolve) => {
    arrive = resolve;
  });
  rig.proxy.fault = () => held;
  expect(await meterOf(rig).timing(20_000, async () => 'searched')).toBe('searched');
  arrive();
  // The charge, and its release.
  await until(() => rig.proxy.calls.filter((call) => call === 'UpdateItem').length === 3);
  expect((await spent(rig)).ms).toBe(60_000);
});

test.each([0, 1, 2])('nothing is counted twice when the answer to write %i is lost', async (lost) => {
  const rig = await startRig({ env: ONE_MINUTE });
  let writes = 0;
  rig.proxy.fault = (operation) =>
    operation === 'UpdateItem' && writes++ === lost ? 'answer lost' : undefined;
  const meter = meterOf(rig);
  await meter.timing(20_000, async () => pass(3000));
  await until(async () => (await spent(rig)).ms === 3000);
  pass(100);
  await meter.settle();
  expect((await spent(rig)).ms).toBe(3100);
});
