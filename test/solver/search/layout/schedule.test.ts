import { expect, test } from 'vitest';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { scheduleSearch } from '../../../../solver/search/layout/schedule.ts';
import { piecesFrom } from '../../../support/inputs.ts';

const schedule = (count, method, { guillotine = false, timeLimitMs = 2000 } = {}) =>
  scheduleSearch(
    prepare({ pieces: piecesFrom([3, 2, count]), guillotine }).instance,
    { method, timeLimitMs, seed: 0 },
    2,
  );

test('AUTO gives GLPK a head start on up to five pieces, and none of six', () => {
  expect(schedule(5, 'AUTO').tasks).toMatchObject([
    { engine: 'threeStage' },
    { engine: 'branchAndBound', delayMs: 800 },
  ]);
  expect(schedule(5, 'AUTO', { timeLimitMs: 25_000 }).tasks[1].delayMs).toBe(1500);
  expect(schedule(6, 'AUTO').tasks).toEqual([{ engine: 'both', threads: 2 }]);
});

test.each(['THREE_STAGE', 'LI_CHANG'])(
  '%s refuses what it cannot honour, and names a method that can',
  (method) => {
    const refusal = (code) =>
      expect.objectContaining({
        code,
        field: 'options.method',
        message: expect.stringContaining('Use AUTO'),
      });
    expect(() => schedule(13, method)).toThrow(refusal('LIMIT_EXCEEDED'));
    expect(() => schedule(2, method, { guillotine: true })).toThrow(refusal('BAD_INPUT'));
  },
);

test.each(['AUTO', 'BRANCH_AND_BOUND', 'LOCAL_SEARCH'])('%s keeps to the guillotine engines', (method) => {
  for (const count of [2, 5000]) {
    expect(schedule(count, method, { guillotine: true }).tasks).toMatchObject([
      { engine: expect.stringMatching(/^guillotine/) },
    ]);
  }
});
