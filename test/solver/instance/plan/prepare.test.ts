import { describe, expect, test } from 'vitest';
import { fitsOn, MAX_PLAN_SIDE } from '../../../../solver/instance/plan/instance.ts';
import { planFailure } from '../../../../solver/instance/plan/misfits.ts';
import { preparePlan } from '../../../../solver/instance/plan/prepare.ts';
import { validatePlanOptions } from '../../../../solver/model/validate-plan.ts';
import { presentPlan } from '../../../../solver/present/plan.ts';
import { piecesFrom } from '../../../support/inputs.ts';
import { planProblemsOf, randomPlanInput, roughSolution } from '../../../support/plan-inputs.ts';

const BOARD = { width: 2440, height: 1220 };
const SHELF = { width: 600, height: 400 };
const JOB = { pieces: [SHELF], stock: [BOARD] };

const instancesOf = ({ materials }) => materials.map(({ instance, relaxed }) => ({ instance, relaxed }));
const instanceOf = (input) => preparePlan(input).materials[0].instance;

function refusalOf(work) {
  try {
    work();
  } catch ({ code, field, message }) {
    return { code, field, message };
  }
}

test.each([
  [{ stock: [] }, 'BAD_INPUT', 'input.stock', 'at least one sheet'],
  [{ stock: [{ ...BOARD, cost: -1 }] }, 'BAD_INPUT', 'input.stock.0.cost', '0 or more'],
  [{ stock: [{ ...BOARD, cost: 40 }, BOARD] }, 'BAD_INPUT', 'input.stock.1.cost', 'Price all stock or none'],
  [{ stock: [{ ...BOARD, quantity: 0 }] }, 'BAD_INPUT', 'input.stock.0.quantity', 'no limit'],
  [{ stock: [{ ...BOARD, margins: { up: 1 } }] }, 'BAD_INPUT', 'input.stock.0.margins', 'no field "up"'],
  [{ maxStages: 2 }, 'BAD_INPUT', 'input.maxStages', 'needs guillotine'],
  [{ maxStages: 1, guillotine: true }, 'BAD_INPUT', 'input.maxStages', '2 or more'],
  [{ firstCut: 'ALONG_WIDTH', guillotine: true }, 'BAD_INPUT', 'input.firstCut', 'needs maxStages'],
  [
    { pieces: [SHELF, { ...SHELF, material: 'Oak' }], stock: [{ ...BOARD, quantity: 3 }] },
    'BAD_INPUT',
    'input.stock.0.material',
    'several materials',
  ],
  [{ pieces: [{ ...SHELF, quantity: 100_001 }] }, 'LIMIT_EXCEEDED', 'input.pieces', '100,000'],
  [{ pieces: Array(10_001).fill(SHELF) }, 'LIMIT_EXCEEDED', 'input.pieces', '10,001 rows'],
  [
    {
      pieces: Array.from({ length: 400 }, (_, i) => ({ ...SHELF, material: `M${i}` })),
      stock: Array(101).fill(BOARD),
    },
    'LIMIT_EXCEEDED',
    'input.stock',
    'can share 100 entries',
  ],
  [{ stock: Array(201).fill(BOARD) }, 'LIMIT_EXCEEDED', 'input.stock', '200'],
  [
    { pieces: piecesFrom([1e-8, 1e-8]), stock: [{ width: 1e-7, height: 1e-7 }] },
    'LIMIT_EXCEEDED',
    'input.pieces.0',
    'smaller unit',
  ],
  [
    { pieces: [SHELF, { width: 2500, height: 9, label: 'Plinth' }] },
    'DOES_NOT_FIT',
    'input.pieces.1',
    'Piece "Plinth" (2500 x 9) does not fit on any stock. The largest is 2440 x 1220',
  ],
  [{ pieces: [BOARD], margin: 1 }, 'DOES_NOT_FIT', 'input.pieces.0', 'inside the margins'],
  [
    { pieces: piecesFrom([300, 2000]), allowRotation: false },
    'DOES_NOT_FIT',
    'input.pieces.0',
    'swapped, to 1220 x 2440',
  ],
  [
    { pieces: [{ ...SHELF, material: 'Oak' }], stock: [{ ...BOARD, material: 'MDF' }] },
    'DOES_NOT_FIT',
    'input.pieces.0',
    'no stock for the material "Oak", only for "MDF"',
  ],
  [
    {
      pieces: [{ ...SHELF, quantity: 40 }],
      stock: [
        { ...BOARD, quantity: 2 },
        { width: 9, height: 9 },
      ],
    },
    'DOES_NOT_FIT',
    'input.stock',
    '61.2% more area than there is in the 2 sheets that they can use. Add stock, or set allowUnplaced',
  ],
  [
    {
      pieces: [{ ...SHELF, quantity: 13 }],
      stock: Array(2).fill({ ...BOARD, quantity: 1 }),
      maxStockSizes: 1,
    },
    'DOES_NOT_FIT',
    'input.stock',
    'raise maxStockSizes',
  ],
])('refuses with a code, a field and a sentence (%#)', (change, code, field, words) => {
  const input = { ...JOB, ...change };
  expect(refusalOf(() => preparePlan(input))).toEqual({
    code,
    field,
    message: expect.stringContaining(words),
  });
  if (code === 'DOES_NOT_FIT') expect(() => preparePlan({ ...input, allowUnplaced: true })).not.toThrow();
});

test("a plan's options name no method", () => {
  expect(validatePlanOptions(null)).toEqual({ method: 'AUTO', timeLimitMs: 2000, seed: 0 });
  expect(() => validatePlanOptions({ method: 'AUTO' })).toThrow('has no field "method"');
});

test('a failed search names the material, and says DOES_NOT_FIT only with a proof', () => {
  const problem = preparePlan({ ...JOB, pieces: [{ ...SHELF, material: 'Oak' }] });
  const [proven, open] = [true, false].map((isProven) => planFailure(problem, 0, isProven));
  expect([proven.code, open.code]).toEqual(['DOES_NOT_FIT', 'NO_LAYOUT_FOUND']);
  expect(proven.message).toMatch(/"Oak".*allowUnplaced/);
});

describe('the hash', () => {
  test('never changes, since stored plans are found by it', () => {
    const input = {
      pieces: [{ ...SHELF, material: 'Oak' }],
      stock: [{ ...BOARD, margins: { top: 5 } }],
      kerf: 3.2,
    };
    expect(preparePlan(input).hash).toBe('b843a6b1fd9becc7419e1e621153b383aef4c986f536aaa700a877ab55ac8caf');
  });

  test('and the instances are the same in any order, with any labels', () => {
    for (const problem of planProblemsOf(100, (seed) =>
      randomPlanInput(seed, { unit: seed % 2 ? 0.1 : 1 / 7 }),
    )) {
      const { pieces, stock } = problem.input;
      const twin = preparePlan({
        ...problem.input,
        pieces: pieces
          .toReversed()
          .flatMap((piece) =>
            Array(piece.quantity).fill({ ...piece, quantity: null, label: 'x', edges: null }),
          ),
        stock: stock.toReversed().map((entry) => ({ ...entry, label: 'y' })),
        minOffcut: { width: 1, height: 2 },
        name: 'Twin',
        unit: 'IN',
      });
      expect([twin.hash, instancesOf(twin)]).toEqual([problem.hash, instancesOf(problem)]);
    }
  });

  test('tells apart all that can change the answer', () => {
    const base = { ...JOB, guillotine: true, maxStages: 3 };
    const changes = [
      {},
      { kerf: 1 },
      { margin: 1 },
      { maxStages: 2 },
      { maxStages: null },
      { maxStages: null, guillotine: false },
      { firstCut: 'ALONG_WIDTH' },
      { firstCut: 'ALONG_HEIGHT' },
      { maxStockSizes: 1 },
      { allowUnplaced: true },
      { allowRotation: false },
      { stock: [BOARD, BOARD] },
      ...[{ cost: 1 }, { quantity: 1 }, { margins: { left: 1 } }, { margins: { right: 1 } }].map(
        (change) => ({ stock: [{ ...BOARD, ...change }] }),
      ),
      ...[{ quantity: 2 }, { material: 'null' }, { material: '' }].map((change) => ({
        pieces: [{ ...SHELF, ...change }],
      })),
    ];
    expect(new Set(changes.map((change) => preparePlan({ ...base, ...change }).hash)).size).toBe(
      changes.length,
    );
  });
});

describe('the grid', () => {
  test('is as coarse as the pieces with their kerf allow, and equal stock stays apart', () => {
    const entry = { width: 10.35, height: 5, margins: { left: 0.3 }, quantity: 2, cost: 7 };
    const { materials } = preparePlan({
      pieces: piecesFrom([0.9, 1.9, 4], [1.9, 0.9]),
      stock: [entry, entry],
      kerf: 0.1,
    });
    expect(materials[0].relaxed).toBeUndefined();
    expect(materials[0].instance).toMatchObject({
      kinds: [{ width: 2, height: 1, count: 5, canTurn: true }],
      stock: Array(2).fill({ width: 10, height: 5, quantity: 2, cost: 7, area: 51.75 }),
    });
  });

  test('stays exact on a roll without end', () => {
    const { instance, relaxed } = preparePlan({
      pieces: piecesFrom([0.3, 0.7, 9]),
      stock: [{ width: 1e9, height: 1 }],
    }).materials[0];
    expect([instance.stock[0].width <= MAX_PLAN_SIDE, instance.stock[0].height, relaxed]).toEqual([
      true,
      10,
      undefined,
    ]);
  });

  test('leaves out what fits no stock', () => {
    const input = {
      ...JOB,
      pieces: [{ width: 1e9, height: 1e9 }, SHELF, { width: 3000, height: 1, material: 'Oak' }],
      allowUnplaced: true,
    };
    expect(instancesOf(preparePlan(input))).toEqual(
      instancesOf(preparePlan({ ...JOB, allowUnplaced: true })),
    );
  });

  test('rounds thirds up for plans, and down for bounds', () => {
    const { instance, relaxed } = preparePlan({
      pieces: piecesFrom([1 / 3, 1, 3]),
      stock: [{ width: 1, height: 1 }],
    }).materials[0];
    expect([instance.kinds[0].height, relaxed.kinds[0].height, relaxed.stock[0].width]).toEqual([
      333_334, 333_333, 1e6,
    ]);
  });

  test('keeps a relaxed instance free of empty sides, and no harder than the true one', () => {
    const pieces = piecesFrom([1e-7, 1, 5], [0.999999, 1]);
    const { kinds, stock } = preparePlan({ pieces, stock: [{ width: 1, height: 1 }], allowRotation: false })
      .materials[0].relaxed;
    expect(kinds[1].width).toBe(1);
    expect(kinds[0].width + 5 * kinds[1].width).toBeLessThanOrEqual(stock[0].width);
  });

  test('lets a piece span the sheet that it fits only at its true size, and no sheet that is a hair smaller', () => {
    const side = 100 / 3;
    const input = {
      pieces: piecesFrom([10, side, 3]),
      stock: [side - 1e-7, side].map((width) => ({ width, height: 20 })),
    };
    const { kinds, stock } = instanceOf(input);
    expect(stock.map((sheet) => fitsOn(kinds[0], sheet))).toEqual([true, false]);
    const problem = preparePlan(input);
    expect(presentPlan(problem, roughSolution(problem)).stockUsed).toMatchObject([{ stock: 1, sheets: 2 }]);
  });

  test.each([1 / 7, 1e7 / 3, 1e-5 / 3])(
    'in steps of %d has whole sides, and a sheet for every kind',
    (unit) => {
      for (const { materials } of planProblemsOf(100, (seed) => randomPlanInput(seed, { unit }))) {
        for (const { kinds, stock } of materials.flatMap(({ instance, relaxed }) => [
          instance,
          relaxed ?? instance,
        ])) {
          const sides = [...kinds, ...stock].flatMap(({ width, height }) => [width, height]);
          expect(sides.every((side) => Number.isInteger(side) && side <= MAX_PLAN_SIDE)).toBe(true);
          expect(kinds.every((kind) => stock.some((sheet) => fitsOn(kind, sheet)))).toBe(true);
        }
      }
    },
  );
});
