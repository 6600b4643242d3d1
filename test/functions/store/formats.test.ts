import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { submittedAt } from '../../../functions/jobs/job.ts';
import { sweep } from '../../../functions/jobs/sweep.ts';
import { work } from '../../../functions/jobs/work.ts';
import { FORMAT } from '../../../functions/store/encoding.ts';
import { listOpenJobs } from '../../../functions/store/open-jobs.ts';
import { startRig } from '../support/rig.ts';

const FOLDER = new URL('fixtures/', import.meta.url);

test('the current format has a fixture', () => {
  expect(readdirSync(FOLDER)).toContain(`format-${FORMAT}.json`);
});

// A fixture is what users have stored. If one fails, mend the code, never the fixture.
describe.each(readdirSync(FOLDER))('%s', (name) => {
  const withBytes = (key, value) => (key === 'B' ? Buffer.from(value, 'base64') : value);
  const fixture = JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'), withBytes);

  async function restore() {
    // A ticket lasts two weeks, so the clock is put back to when the job was submitted.
    vi.setSystemTime(submittedAt(fixture.queuedJob));
    onTestFinished(() => void vi.useRealTimers());
    const rig = await startRig({ checksKeys: true });
    await Promise.all(fixture.items.map(rig.putItem));
    return { rig, caller: rig.as(fixture.key) };
  }

  test('its key opens its layouts, plans, lists and jobs as they were', async () => {
    const { caller } = await restore();
    for (const { query, answer } of fixture.answers) expect(await caller.ask(query)).toEqual(answer);
  });

  test('its solutions answer without a search', async () => {
    const { caller } = await restore();
    for (const { input, id } of fixture.solved ?? []) {
      const { placements, lowerBound } = await caller.layout(id);
      const hit = await caller.solve(input);
      expect(hit).toMatchObject({ placements, cached: true });
      // A later release may get more out of the same proof.
      expect(hit.lowerBound).toBeGreaterThanOrEqual(lowerBound);
    }
    for (const { input, id } of fixture.planned ?? []) {
      const { cost, lowerBound, unplaced } = await caller.plan(id);
      expect(await caller.solvePlan(input)).toMatchObject({ cost, lowerBound, unplaced, cached: true });
    }
  });

  test('its open job is finished', async () => {
    const { rig, caller } = await restore();
    expect(await caller.openJobs()).toEqual([fixture.queuedJob]);
    await sweep(rig.workplace, rig.queue, { isRestart: true });
    await work(rig.workplace, rig.sent[0]);
    const { queuedJob, queuedResult = { layout: { area: 1320 } } } = fixture;
    expect(await caller.job(queuedJob)).toMatchObject({ state: 'DONE', ...queuedResult });
    expect(await listOpenJobs(rig.table)).toEqual([]);
  });
});
