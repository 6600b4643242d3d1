import { expect, onTestFinished, test } from 'vitest';
import { clientConfig, LOCAL_TABLE } from '../../../cli/local/database.ts';
import { Table } from '../../../functions/store/table.ts';
import { KEY_PARTITION } from '../../../functions/store/table-shape.ts';
import { startRig } from '../support/rig.ts';

const KEY = { pk: 'a', sk: 'b' };

test('a call that fails after this thread was busy for long is tried again', async () => {
  const rig = await startRig();
  await rig.table.put(KEY, { value: { S: 'kept' } });
  rig.proxy.fault = () => {
    rig.proxy.fault = undefined;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1600);
    return 'down';
  };
  expect((await rig.table.get(KEY)).value.S).toBe('kept');
});

test('a sole writer reads again only what it has written since, and API keys', async () => {
  const rig = await startRig();
  const client = clientConfig({ ...rig.database, endpoint: rig.proxy.endpoint });
  const table = new Table({ name: LOCAL_TABLE, client, isSoleWriter: true, extraPatienceMs: 30_000 });
  onTestFinished(() => table.close());
  const readBoth = async () => [(await table.get(KEY))?.value.S, (await table.partition('a'))[0]?.value.S];
  for (const value of [undefined, 'one', 'two']) {
    if (value) await table.put(KEY, { value: { S: value } });
    rig.proxy.calls.length = 0;
    expect([...(await readBoth()), ...(await readBoth())]).toEqual(Array(4).fill(value));
    expect(rig.proxy.calls).toEqual(['GetItem', 'Query']);
  }
  const apiKey = { pk: KEY_PARTITION, sk: 'id' };
  expect(await table.get(apiKey)).toBeUndefined();
  await rig.table.put(apiKey, {});
  expect(await table.get(apiKey)).toBeDefined();
});
