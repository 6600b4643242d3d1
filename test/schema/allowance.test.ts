import { expect, onTestFinished, test, vi } from 'vitest';
import { Allowance } from '../../schema/allowance.ts';
import { CABINET, startRig } from '../functions/support/rig.ts';

const aliases = (count, field) => Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(' ');
const TOO_LARGE = { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('An answer may hold') };

/** Stores answers with 5,000 placements each, and returns how to ask for fields of those placements. */
async function withAnswers(field, count, label) {
  const rig = await startRig();
  const pieces = [{ width: 1, height: 1, quantity: 5000, label }];
  const [solve, type, more] =
    field === 'layouts'
      ? ['solveAssortment', 'AssortmentInput', {}]
      : ['solveCuttingPlan', 'CuttingPlanInput', { stock: [{ width: 100, height: 50 }] }];
  for (let n = 0; n < count; n++) {
    const input = { pieces, name: `${n}`, ...more };
    await rig.ask(
      `mutation ($input: ${type}!) { ${solve}(input: $input, options: {timeLimitMs: 100}) { id } }`,
      { input },
    );
  }
  const select = (fields) => {
    const list = `placements { ${fields} }`;
    return rig.ask(
      `{ ${field} { edges { node { ${field === 'layouts' ? list : `patterns { ${list} }`} } } } }`,
    );
  };
  return { rig, select };
}

test.each(['layouts', 'cuttingPlans'])(
  'too many values of %s are refused before any is read',
  async (field) => {
    const { rig, select } = await withAnswers(field, 9, 'a');
    rig.proxy.calls.length = 0;
    await expect(select(aliases(50, 'label'))).rejects.toMatchObject(TOO_LARGE);
    expect(rig.proxy.calls).toEqual(['Query']);
    expect((await select('x')).edges).toHaveLength(9);
  },
);

test.each(['layouts', 'cuttingPlans'])(
  'long labels in %s count by their bytes, and long aliases are refused',
  async (field) => {
    const { select } = await withAnswers(field, 1, '板'.repeat(200));
    await expect(select(aliases(25, 'label'))).rejects.toMatchObject(TOO_LARGE);
    await expect(select(`${'a'.repeat(201)}: x`)).rejects.toThrow('An alias may have');
    expect((await select('label')).edges).toHaveLength(1);
  },
);

test('one variable cannot be the input of any number of jobs', async () => {
  const rig = await startRig();
  const input = { pieces: Array(6000).fill({ width: 1, height: 1 }) };
  const query = `mutation ($input: AssortmentInput!) { submitAssortments(inputs: [${'$input '.repeat(100)}]) { id } }`;
  await expect(rig.ask(query, { input })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(await rig.items()).toEqual([]);
});

test('a drawing is refused if it would outlast the function, or nobody waits for it any more', async () => {
  const draw = (allowance, ms) =>
    allowance.draw(
      'abc',
      () => ms,
      async () => 'drawn',
    );
  const late = new Allowance(performance.now() - 15_000);
  await expect(draw(late, 13_000)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(await draw(late, 100)).toBe('drawn');
  late.end();
  await expect(draw(late, 100)).rejects.toThrow('draw abc');
});

test('a file is refused after a solve that took most of the time, and the refusal names the saved plan', async () => {
  const rig = await startRig();
  const now = performance.now.bind(performance);
  rig.proxy.fault = (operation) => {
    if (operation === 'PutItem') vi.spyOn(performance, 'now').mockImplementation(() => now() + 27_400);
  };
  onTestFinished(() => void vi.restoreAllMocks());
  const query =
    'mutation ($input: CuttingPlanInput!) { solveCuttingPlan(input: $input) { file(format: PDF) { name } } }';
  const { code, message } = await rig.ask(query, { input: CABINET }).catch((error) => error);
  expect([code, message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining((await rig.planHistory())[0])]);
});
