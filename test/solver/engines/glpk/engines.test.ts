import { describe, expect, test, vi } from 'vitest';
import { runLiChang } from '../../../../solver/engines/glpk/li-chang.ts';
import { runThreeStage } from '../../../../solver/engines/glpk/three-stage.ts';
import { warmStart } from '../../../../solver/engines/local-search/warm-start.ts';
import { Random } from '../../../../solver/engines/shared/random.ts';
import { prepare } from '../../../../solver/instance/prepare.ts';
import { Sheets } from '../../../../solver/instance/sheets.ts';
import { bruteForce } from '../../../support/brute-force.ts';
import { FOUR_PIECES, piecesFrom, problemsOf, randomInput } from '../../../support/inputs.ts';
import { runEngine } from '../../../support/run-engine.ts';

// A warm start finds most of these optima itself, and would hide a program that wrongly refutes one.
vi.mock('../../../../solver/engines/local-search/warm-start.ts', { spy: true });
const skipWarmStartOnce = () => vi.mocked(warmStart).mockImplementationOnce(() => {});

const SEEDS = Number(process.env.PROPERTY_SEEDS ?? 30);

const FAMILIES = {
  'every option': (seed, count) => randomInput(seed, { count }),
  'many ties': (seed, count) => randomInput(seed, { count, longest: 4 }),
  thousandths: (seed, count) => randomInput(seed, { count, longest: 3000, unit: 0.001 }),
  'sizes up to 1,000,000': (seed, count) => randomInput(seed, { count, longest: 1_000_000 }),
  'sizes from 0.001 to 1,000,000 together': (seed, count) => {
    const random = new Random(seed);
    const length = () => Number(random.logBetween(0.001, 1_000_000).toFixed(3));
    const pieces = Array.from({ length: count }, () => ({ width: length(), height: length() }));
    return { pieces, allowRotation: seed % 3 > 0 };
  },
  "differences below GLPK's tolerance": (seed, count) => {
    const random = new Random(seed);
    const length = () => 250_000 * random.between(1, 4) - random.below(4);
    const pieces = Array.from({ length: count }, () => ({ width: length(), height: length() }));
    return { pieces, allowRotation: seed % 3 > 0, sheet: seed % 4 ? {} : { maxWidth: 1_249_997 } };
  },
};

describe.each([
  ['THREE_STAGE', runThreeStage, 5, SEEDS],
  ['LI_CHANG', runLiChang, 3, SEEDS / 2],
])('%s equals a brute force, tie rule included', (_, engine, most, seeds) => {
  test.each(Object.keys(FAMILIES))('%s', async (family) => {
    for (const problem of problemsOf(seeds, (seed) => FAMILIES[family](seed, 1 + (seed % most)))) {
      const sheets = new Sheets(problem.instance);
      const outcome = (block, bound) => ({ sheet: block && sheets.around(block.width, block.height), bound });
      const expected = bruteForce(problem.instance);
      for (const start of [skipWarmStartOnce, () => {}]) {
        start();
        const { block, bound } = await runEngine(engine, problem);
        expect(outcome(block, bound), JSON.stringify(problem.input)).toEqual(
          outcome(expected.block, expected.area),
        );
      }
    }
  });
});

test('LI_CHANG does not stall on areas of 10^12', async () => {
  const input = { pieces: piecesFrom([875_805, 978_615], [393_144, 573_816, 2]), kerf: 105_958 };
  expect((await runEngine(runLiChang, prepare(input))).bound).toBe(1_479_690_951_694);
});

async function stagesOf(input, timeLimitMs?) {
  const { findings, bound, area } = await runEngine(runThreeStage, prepare(input), timeLimitMs);
  const stages = new Map(findings.flatMap(({ stage }) => (stage ? [[stage.kind, stage]] : [])));
  return { stages: [...stages.values()], bound, area };
}

describe('the stages', () => {
  test("end at 38 x 31 on the paper's example", async () => {
    const { stages } = await stagesOf(FOUR_PIECES);
    expect(stages).toMatchObject([
      { kind: 'MIN_PERIMETER', finished: true },
      { kind: 'MAX_LONG_SIDE', finished: true, width: 38, height: 31 },
      { kind: 'CLOSE_GAP', finished: true, width: 38, height: 31 },
    ]);
    expect(stages[0].width + stages[0].height).toBe(69);
    expect(stages[0].programs).toBeGreaterThan(0);
  });

  test("go on where the paper's two stop above the optimum", async () => {
    const { stages } = await stagesOf({ pieces: piecesFrom([23, 17], [17, 26], [17, 18]) });
    expect(stages.slice(1)).toMatchObject([
      { width: 40, height: 34 },
      { width: 67, height: 17 },
    ]);
  });

  test('are all listed as unfinished, and prove nothing, when there is no time', async () => {
    const { stages, bound } = await stagesOf(FOUR_PIECES, 0);
    expect(stages.map(({ finished }) => finished)).toEqual([false, false, false]);
    expect(bound).toBeLessThan(1178);
  });

  test('run on pieces that a least sheet holds with room to spare', async () => {
    const { stages } = await stagesOf({
      pieces: piecesFrom([5, 17], [4, 30]),
      sheet: { minWidth: 50, minHeight: 60 },
    });
    expect(stages).toMatchObject(Array(3).fill({ finished: true, width: 50, height: 60 }));
  });

  test("keep to Chen's fixed side", async () => {
    const { stages, bound } = await stagesOf({ ...FOUR_PIECES, sheet: { height: 36 } });
    expect(stages[2]).toMatchObject({ width: 34, height: 36 });
    expect(bound).toBe(1224);
  });
});
