import { afterEach, expect, test, vi } from 'vitest';
import { LAYOUTS } from '../../../functions/questions/layout.ts';
import { Answers, newRecord } from '../../../functions/store/answers.ts';
import { Random } from '../../../solver/engines/shared/random.ts';
import { solve } from '../../../solver/solve.ts';
import { FOUR_PIECES } from '../../support/inputs.ts';
import { startRig } from '../support/rig.ts';

const DAY_MS = 86_400_000;

afterEach(() => {
  vi.useRealTimers();
});

test('10,000 pieces with labels that do not compress are stored whole, the head last', async () => {
  const rig = await startRig();
  const random = new Random(1);
  const label = () =>
    String.fromCodePoint(...Array.from({ length: 200 }, () => 0x4e00 + random.below(20_000)));
  const side = () => random.between(10, 500);
  const input = {
    pieces: Array.from({ length: 10_000 }, () => ({ width: side(), height: side(), label: label() })),
  };
  const layout = await solve(input, { timeLimitMs: 1 });
  const record = newRecord('ann', { type: LAYOUTS, problem: { input } }, layout, false);
  const layouts = new Answers(rig.workplace, LAYOUTS, 'ann');

  rig.proxy.fault = (_operation, { Item }) => (Item?.sk.S.endsWith('#3') ? 'down' : undefined);
  await expect(layouts.save(record, { isListed: true })).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(await layouts.get(record.id)).toBeUndefined();

  rig.proxy.fault = undefined;
  await layouts.save(record, { isListed: true });
  const detail = await (await layouts.get(record.id)).detail();
  expect(JSON.stringify(detail) === JSON.stringify({ input, placements: layout.placements, cuts: [] })).toBe(
    true,
  );
});

test('without a retention period nothing expires', async () => {
  const rig = await startRig();
  await rig.solve(FOUR_PIECES);
  const items = await rig.items();
  expect(items.map((item) => [item.format.N, item.expiresAt])).toEqual([
    ['1', undefined],
    ['1', undefined],
  ]);
});

test('with one, a layout is refused once it has not been returned for that long', async () => {
  const rig = await startRig({ env: { ASSORTMENT_RETENTION_DAYS: '10' } });
  const first = await rig.solve(FOUR_PIECES);
  const start = Date.now();
  const onDay = (day) => vi.setSystemTime(start + day * DAY_MS);
  onDay(9);
  expect(await rig.solve(FOUR_PIECES)).toEqual({ ...first, cached: true });
  onDay(18);
  expect(await rig.history()).toEqual([first.id]);
  expect(await rig.cachedLayout(FOUR_PIECES)).toBeNull();
  onDay(20);
  expect([await rig.layout(first.id), await rig.history()]).toEqual([null, []]);
  const again = await rig.solve(FOUR_PIECES);
  expect(await rig.layout(again.id)).toEqual({ ...again, cached: true });
});
