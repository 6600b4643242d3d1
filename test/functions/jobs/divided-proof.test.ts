import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { generate } from '../../../bench/generate.ts';
import { Lane } from '../../../functions/jobs/lane.ts';
import { sweep } from '../../../functions/jobs/sweep.ts';
import { work } from '../../../functions/jobs/work.ts';
import { Jobs } from '../../../functions/store/jobs.ts';
import { StoredProof } from '../../../functions/store/proofs.ts';
import { Unavailable } from '../../../functions/unavailable.ts';
import { ExactSearch } from '../../../solver/engines/exact/index.ts';
import { ALL_PARTS, DIVISION } from '../../../solver/engines/shared/proof.ts';
import { Random } from '../../../solver/engines/shared/random.ts';
import { prepare } from '../../../solver/instance/prepare.ts';
import { DividedProof } from '../../../solver/search/divided-proof.ts';
import { LayoutRecorder } from '../../../solver/search/layout/recorder.ts';
import { Board } from '../../../solver/search/threads/board.ts';
import { piecesFrom } from '../../support/inputs.ts';
import { startRig, until } from '../support/rig.ts';

const OPTIONS = { timeLimitMs: 600_000, method: 'BRANCH_AND_BOUND' };
const REF = 'job#ann';
const squares = (count) => ({
  pieces: piecesFrom(...Array.from({ length: count }, (_, i) => [i + 1, i + 1])),
});
/** OEIS A038666. The local search does not find this sheet, so a part that is wrongly passed over shows. */
const [INPUT, LEAST_AREA] = [squares(21), 3344];

const proofItems = async (rig) => (await rig.items('job#')).filter(({ sk }) => sk.S.startsWith('proof#'));
const bodyOf = (item) => JSON.parse(gunzipSync(item.body.B).toString());

/** A worker's exact search, which the test drives pass by pass. */
function startWorker(rig, instance, crew) {
  const divided = new DividedProof(instance);
  divided.learn({}, crew);
  const stored = new StoredProof(rig.workplace, REF, divided);
  const send = (finding) => finding.type === 'proof' && divided.learn(finding.proof);
  const recorder = new LayoutRecorder(instance, Board.open(Infinity), send, () => divided.news());
  const assignment = { instance, thread: 0, threads: 1, divided: divided.current() };
  const search = new ExactSearch(assignment, recorder, () => {});
  const trade = (proof = divided.proof) =>
    stored.trade(proof).then(
      (merged) => divided.learn(merged),
      (error) => expect(error).toBeInstanceOf(Unavailable),
    );
  return { divided, recorder, search, trade };
}

test.each([1, 2, 3])(
  'lost, doubled and late writes and dying workers never raise the bound too far (%i)',
  async (seed) => {
    const rig = await startRig();
    const random = new Random(seed);
    const { instance } = prepare([INPUT, generate('small', 11, 2), generate('millimetres', 9, 1)][seed - 1]);
    const alone = new LayoutRecorder(instance, Board.open(Infinity), () => {});
    const reference = new ExactSearch({ instance }, alone, () => {});
    while (!alone.isProven()) reference.step();

    rig.proxy.fault = () => ['down', 'answer lost', 'answer lost'][random.below(20)];
    const start = (rank) => startWorker(rig, instance, { rank, size: 3 });
    const workers = [0, 1, 2].map(start);
    const late = [];
    let deaths = 0;
    // No layout is passed on, so each that a worker found dies with it.
    for (let turn = 1; !workers.some(({ recorder }) => recorder.isProven()); turn++) {
      const rank = random.below(3);
      const { search, recorder, divided, trade } = workers[rank];
      for (let passes = random.between(1, 12); passes > 0; passes--) search.step();
      expect(recorder.board.bound()).toBeLessThanOrEqual(alone.bestArea());
      late.push(divided.proof);
      await Promise.all([trade(), trade(late[random.below(late.length)])]);
      if (turn % 4 === 0 && deaths++ < 4) workers[rank] = start(rank);
    }
    expect(deaths).toBeGreaterThan(0);
    expect(workers.find(({ recorder }) => recorder.isProven()).recorder.bestArea()).toBe(alone.bestArea());
  },
);

test('the parts of a worker that never comes are taken over, and a restart repeats none', async () => {
  const rig = await startRig();
  const { instance } = prepare(INPUT);
  const first = startWorker(rig, instance, { rank: 0, size: 2 });
  while (!first.recorder.isProven()) first.search.step();
  expect(first.recorder.bestArea()).toBe(LEAST_AREA);
  await first.trade();

  const second = startWorker(rig, instance, { rank: 0, size: 1 });
  second.recorder.board.showBlock(first.recorder.bestBlock(), second.recorder.sheets);
  await second.trade();
  second.search.step();
  expect([second.recorder.isProven(), second.search.work]).toEqual([true, 0]);
});

test('a job is proven with every message delivered twice, one lost, and one worker dead', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([INPUT], OPTIONS, 4);
  const [first, second, dead] = rig.sent;
  await new Lane(new Jobs(rig.table), dead).claim();
  await Promise.all([first, second, second, first].map((message) => work(rig.workplace, message)));
  expect(await rig.job(id)).toMatchObject({ state: 'DONE', layout: { status: 'OPTIMAL', area: LEAST_AREA } });
  expect(rig.errors).toEqual([]);
});

test('a stopped job records its refuted parts, and goes on from them', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([squares(30)], OPTIONS);
  const workUntil = async (message, read, holds) => {
    const stopping = new AbortController();
    const worker = work({ ...rig.workplace, signal: stopping.signal }, message);
    await until(read, holds);
    stopping.abort();
    await worker;
  };
  await workUntil(
    rig.sent[0],
    () => proofItems(rig),
    (items) => items.length > 0,
  );
  const [item] = await proofItems(rig);
  expect(bodyOf(item).some(({ bound }) => Number(bound) > 0)).toBe(true);

  // True, but hours away for a worker that does not read the record.
  const advanced = Array.from({ length: 100 }, (_, band) => ({
    band,
    bound: '9480',
    fitting: 0,
    rounds: [],
  }));
  await rig.putItem({ ...item, body: { B: gzipSync(JSON.stringify(advanced)) } });
  await sweep(rig.workplace, rig.queue, { isRestart: true });
  await workUntil(
    rig.sent[1],
    () => rig.job(id),
    ({ layout }) => layout.lowerBound >= 9480,
  );
  expect(await rig.job(id)).toMatchObject({ state: 'RUNNING', layout: { status: 'FEASIBLE' } });
});

test('parts that another division recorded, or that are damaged, prove nothing', async () => {
  const rig = await startRig();
  const [{ id }] = await rig.submit([INPUT], OPTIONS);
  const { stamp } = new DividedProof(prepare(INPUT).instance);
  const everything = { bound: Infinity, fitting: 0, rounds: [] };
  const otherStamp = stamp.replace(`${DIVISION}-`, `${DIVISION + 1}-`);
  await new StoredProof(rig.workplace, rig.sent[0].job, { stamp: otherStamp }).trade({
    ...Array(100).fill(everything),
  });
  const [item] = await proofItems(rig);
  await rig.putItem({
    ...item,
    sk: { S: `proof#${stamp}` },
    body: { B: item.body.B.with(-6, ~item.body.B.at(-6)) },
  });

  await work(rig.workplace, rig.sent[0]);
  expect((await rig.job(id)).layout).toMatchObject({ status: 'OPTIMAL', area: LEAST_AREA });
  expect(rig.errors[0].message).toBe('A stored item is corrupt');
  expect(new DividedProof(prepare({ ...INPUT, kerf: 1 }).instance).stamp).not.toBe(stamp);
});

// This is what is stored. If it fails, mend the code or raise DIVISION.
test('a stored proof reads as it was written', async () => {
  const rig = await startRig();
  const body =
    '[{"band":2,"bound":"3320.5","fitting":9,"rounds":[{"areas":["3320.5","3340","Infinity"],"fitting":9,"approach":"sweep","retries":0,"parts":"1a"}]}]';
  await rig.putItem({
    pk: { S: `job#${REF}` },
    sk: { S: 'proof#1-a' },
    format: { N: '1' },
    body: { B: gzipSync(body) },
  });
  const stored = new StoredProof(rig.workplace, REF, { stamp: '1-a' });
  const round = { refuted: 3320.5, target: 3340, bound: Infinity, fitting: 9, approach: 'sweep', retries: 0 };
  const withParts = (parts) => ({ 2: { bound: 3320.5, fitting: 9, rounds: [{ ...round, parts }] } });
  expect(await stored.trade({})).toEqual(withParts(0x1an));
  await stored.trade(withParts(ALL_PARTS - 0x1an));
  expect(await stored.trade({})).toEqual({ 2: { bound: Infinity, fitting: 9, rounds: [] } });
});
