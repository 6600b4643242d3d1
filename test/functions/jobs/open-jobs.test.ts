import { expect, test } from 'vitest';
import { bytesOf } from '../../../functions/store/item.ts';
import { closeJob, listOpenJobs, openJobs } from '../../../functions/store/open-jobs.ts';
import { FOUR_PIECES } from '../../support/inputs.ts';
import { CABINET, startRig } from '../support/rig.ts';

const PIECES = 'pieces: [{width: 1, height: 2}]';
const submit = (key, count) => `${key}: submitAssortments(inputs: [${`{${PIECES}} `.repeat(count)}]) { id }`;
const submitPlan = (key, stock) =>
  `${key}: submitCuttingPlans(inputs: [{${PIECES}, stock: [${stock}]}]) { id }`;

test("jobs lists the caller's open jobs of both kinds, and nobody else's", async () => {
  const rig = await startRig();
  const [first, cancelled] = await rig.submit([FOUR_PIECES, FOUR_PIECES]);
  const [last] = await rig.submitPlans([CABINET]);
  await rig.cancel(cancelled.id);
  expect([await rig.openJobs(), await rig.as('bob').openJobs()]).toEqual([[first.id, last.id], []]);

  const open = await startRig({ checksKeys: true, env: { ASSORTMENT_ALLOW_ANONYMOUS: 'true' } });
  await open.submit([FOUR_PIECES]);
  expect(await open.openJobs()).toEqual([]);
});

test.each([
  [submitPlan('c', '{width: 2, height: 2}'), 'LIMIT_EXCEEDED', '4 jobs'],
  [submitPlan('c', '{width: 0, height: 2}'), 'BAD_INPUT', 'c: inputs.0.stock.0.width'],
  ['c: solveAssortment(input: {pieces: []}) { id }', 'BAD_INPUT', 'c: input.pieces'],
  ['c: cancelJob(id: "unknown") { id }', 'NOT_FOUND', 'unknown'],
])('no submission runs if a later field will be refused: %#', async (third, code, text) => {
  const rig = await startRig({ env: { ASSORTMENT_OPEN_JOBS: '4' } });
  const refused = rig.ask(`mutation { ${submit('a', 2)} ${submit('b', 2)} ${third} }`);
  await expect(refused).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
  expect([await rig.items(), rig.sent]).toEqual([[], []]);
});

test('a cancellation makes room for a submission later in the same request', async () => {
  const rig = await startRig({ env: { ASSORTMENT_OPEN_JOBS: '2' } });
  const [{ id }] = await rig.submit([FOUR_PIECES, FOUR_PIECES]);
  const cancel = `cancelJob(id: "${id}") { id }`;
  await expect(rig.ask(`mutation { ${submit('a', 1)} ${cancel} }`)).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
  expect(await rig.ask(`mutation { __typename ${cancel} ${submit('a', 1)} }`)).toBe('Mutation');
  expect(await rig.openJobs()).toHaveLength(2);
});

test("a job's end writes only small items of its own caller, however many jobs are open", async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit(Array(100).fill(FOUR_PIECES));
  const written = [];
  rig.proxy.fault = (operation, { Item, Key }) =>
    void (/Put|Update/.test(operation) && written.push(Item ?? Key));
  await rig.cancel(id);
  expect(written.map(({ pk }) => pk.S)).toEqual([`job#${id}#key:ann`, 'tickets#key:ann']);
  expect(Math.max(...(await rig.items()).map((item) => bytesOf([item])))).toBeLessThan(1024);
  expect(await listOpenJobs(rig.table)).toHaveLength(99);
});

test('closing a job twice does not close the next holder of its ticket, and a lost answer takes no second one', async () => {
  const rig = await startRig();
  const [first] = await openJobs(rig.table, 'ann', ['1#ann'], 1);
  await closeJob(rig.table, first);
  let writes = 0;
  rig.proxy.fault = (operation) => (operation === 'PutItem' && !writes++ ? 'answer lost' : undefined);
  const second = await openJobs(rig.table, 'ann', ['2#ann'], 1);
  await closeJob(rig.table, first);
  expect(await listOpenJobs(rig.table)).toEqual(second);
  expect(await openJobs(rig.table, 'ann', ['3#ann'], 1)).toBeUndefined();
});
