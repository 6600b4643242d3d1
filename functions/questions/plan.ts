import type { PlanTypes } from '../../schema/context.ts';
import {
  expectedPlacements,
  hashOfPlan,
  type PlanProblem,
  PlanQuestion,
  type PlanSolution,
  preparePlan,
} from '../../solver/index.ts';
import type { CuttingPlan, Pattern } from '../../solver/model/index.ts';
import type { AnswerFormat, CacheSlots, QuestionType, SolutionFormat } from './question-type.ts';

interface Types extends PlanTypes {
  solution: PlanSolution;
  answer: CuttingPlan;
}

/** Labels are in the input alone. */
interface StoredPattern extends Omit<Pattern, 'placements' | 'cuts' | 'offcuts'> {
  placements: [piece: number, x: number, y: number, width: number, height: number, rotated: number][];
  cuts: [x1: number, y1: number, x2: number, y2: number, stage: number][];
  offcuts: [x: number, y: number, width: number, height: number][];
}

type Body = Omit<Types['detail'], 'patterns'> & { patterns: StoredPattern[] };

const toStored = ({ placements, cuts, offcuts, ...figures }: Pattern): StoredPattern => ({
  ...figures,
  placements: placements.map((p) => [p.piece, p.x, p.y, p.width, p.height, Number(p.rotated)]),
  cuts: cuts.map(({ x1, y1, x2, y2, stage }) => [x1, y1, x2, y2, stage]),
  offcuts: offcuts.map(({ x, y, width, height }) => [x, y, width, height]),
});

const answers: AnswerFormat<Types> = {
  split: ({ input }, { patterns, stockUsed, unplaced, banding, ...figures }) => ({
    figures,
    detail: { input, patterns, stockUsed, unplaced, banding },
    pieceCount: patterns.reduce((sum, { placements }) => sum + placements.length, unplaced.length),
  }),
  toBody: (detail): Body => ({ ...detail, patterns: detail.patterns.map(toStored) }),
  fromBody: (body: Body) => ({
    ...body,
    patterns: body.patterns.map(({ placements, cuts, offcuts, ...figures }) => ({
      ...figures,
      placements: placements.map(([piece, x, y, width, height, rotated]) => {
        const label = body.input.pieces[piece].label ?? null;
        return { piece, label, x, y, width, height, rotated: rotated === 1 };
      }),
      cuts: cuts.map(([x1, y1, x2, y2, stage]) => ({ x1, y1, x2, y2, stage })),
      offcuts: offcuts.map(([x, y, width, height]) => ({ x, y, width, height })),
    })),
  }),
  identity: (owner, { status, lowerBound }, { input, patterns }) => [
    [owner, status, lowerBound],
    // A field that is left out and a null one are alike.
    JSON.stringify(input, (_key, value) => value ?? undefined),
    patterns.map(toStored),
  ],
};

interface Stored {
  materials: {
    batches: [stock: number, repeats: number, places: number[]][];
    bound: [leftOut: number, cost: number];
  }[];
  solveMs: number;
}

const solutions: SolutionFormat<Types> = {
  grid: ({ ticks, materials }) => [
    ticks.scale,
    materials.map(({ cell, isPreturned, instance: { kinds, stock } }) => [
      cell,
      isPreturned,
      kinds.map(({ width, height, count, worth }) => [width, height, count, worth]),
      stock.map(({ width, height, cost, quantity }) => [width, height, cost, quantity]),
    ]),
  ],
  toStored: ({ materials, solveMs }): Stored => ({
    materials: materials.map(({ batches, bound }) => ({
      batches: batches.map(({ stock, repeats, places }) => [stock, repeats, [...places]]),
      bound: [bound.leftOut, bound.cost],
    })),
    solveMs,
  }),
  fromStored: (_problem, { materials, solveMs }: Stored) => ({
    materials: materials.map(({ batches, bound: [leftOut, cost] }) => ({
      batches: batches.map(([stock, repeats, places]) => ({
        stock,
        repeats,
        places: Int32Array.from(places),
      })),
      bound: { leftOut, cost },
    })),
    solveMs,
  }),
};

const SLOT = 'best';
const keyOf = (hash: string): string => `plan-solution#${hash}`;

const withoutBound = ({ materials, solveMs }: PlanSolution): PlanSolution => ({
  materials: materials.map(({ batches }) => ({ batches, bound: { leftOut: 0, cost: 0 } })),
  solveMs,
});

/** A search starts from the plan for one size of stock fewer, so that allowing one more never costs more. */
function slots({ canonical, hash }: PlanProblem): CacheSlots<PlanSolution> {
  const isBest = (slot: string): boolean => slot === SLOT;
  const own = { pk: keyOf(hash), slotOf: () => SLOT, answers: isBest };
  const maxStockSizes = canonical.rules.maxStockSizes - 1;
  if (maxStockSizes === 0 || maxStockSizes === Infinity) return own;
  const pk = keyOf(hashOfPlan({ ...canonical, rules: { ...canonical.rules, maxStockSizes } }));
  return { ...own, stricter: { pk, has: isBest, withoutBound } };
}

export const PLANS: QuestionType<Types> = {
  name: 'plan',
  prepare: preparePlan,
  ask: (problem) => new PlanQuestion(problem),
  pieceCount: (problem) => Math.max(problem.input.pieces.length, Math.round(expectedPlacements(problem))),
  slots,
  answers,
  solutions,
};
