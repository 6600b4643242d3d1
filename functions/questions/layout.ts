import type { LayoutTypes } from '../../schema/context.ts';
import type { Problem, Solution } from '../../solver/index.ts';
import { hashOf, LayoutQuestion, measure, pieceCount, prepare } from '../../solver/index.ts';
import type { AssortmentInput, Layout } from '../../solver/model/index.ts';
import type { AnswerFormat, CacheSlots, QuestionType, SolutionFormat } from './question-type.ts';

interface Types extends LayoutTypes {
  solution: Solution;
  answer: Layout;
}

/** Labels are in the input alone. */
interface Body {
  input: AssortmentInput;
  placements: [
    piece: number,
    copy: number,
    x: number,
    y: number,
    width: number,
    height: number,
    rotated: number,
  ][];
  cuts: [x1: number, y1: number, x2: number, y2: number][];
}

const toBody = ({ input, placements, cuts }: Types['detail']): Body => ({
  input,
  placements: placements.map((p) => [p.piece, p.copy, p.x, p.y, p.width, p.height, Number(p.rotated)]),
  cuts: cuts.map(({ x1, y1, x2, y2 }) => [x1, y1, x2, y2]),
});

const answers: AnswerFormat<Types> = {
  split: ({ input }, { placements, cuts, ...figures }) => ({
    figures,
    detail: { input, placements, cuts },
    pieceCount: placements.length,
  }),
  toBody,
  fromBody: ({ input, placements, cuts }: Body) => ({
    input,
    placements: placements.map(([piece, copy, x, y, width, height, rotated]) => {
      const label = input.pieces[piece].label ?? null;
      return { piece, copy, label, x, y, width, height, rotated: rotated === 1 };
    }),
    cuts: cuts.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 })),
  }),
  // In a list, a field that is left out and a null one are alike.
  identity(owner, layout, detail) {
    const { pieces, sheet, allowRotation, kerf, margin, guillotine, unit, name } = detail.input;
    const { placements, cuts } = toBody(detail);
    return [
      [owner, allowRotation, kerf, margin, guillotine, unit, name],
      Object.entries(sheet ?? {}).filter(([, value]) => value),
      pieces.map((piece) => [piece.width, piece.height, piece.quantity, piece.label, piece.canRotate]),
      [layout.width, layout.height, layout.lowerBound, layout.method, placements, cuts],
      layout.stages.map(({ width, height, finished }) => [width, height, finished]),
    ];
  },
};

interface Stored extends Omit<Solution, 'packing'> {
  x: number[];
  y: number[];
  turned: number[];
}

const solutions: SolutionFormat<Types> = {
  grid: ({ instance, grid, isPreturned }) => [
    grid.scale,
    grid.rules.cell,
    grid.rules.border,
    instance.kinds.map(({ width, height, count }) => [width, height, count]),
    isPreturned,
  ],
  toStored: ({ packing, bound, method, stages, solveMs }): Stored => ({
    x: [...packing.x],
    y: [...packing.y],
    turned: [...packing.turned],
    bound,
    method,
    stages,
    solveMs,
  }),
  fromStored({ instance }, { x, y, turned, ...rest }: Stored) {
    const places = { x: Int32Array.from(x), y: Int32Array.from(y), turned: Uint8Array.from(turned) };
    return { ...rest, packing: measure({ ...places, width: 0, height: 0 }, instance.kinds) };
  },
};

const GUILLOTINE = 'guillotine#';

/** A slot for each method. Those with and without `guillotine` share a key, so that one read finds both. */
function slots({ canonical, hash }: Problem): CacheSlots<Solution> {
  const prefix = canonical.guillotine ? GUILLOTINE : '';
  const isSawn = (slot: string): boolean => !prefix && slot.startsWith(GUILLOTINE);
  const pk = `solution#${canonical.guillotine ? hashOf({ ...canonical, guillotine: false }) : hash}`;
  return {
    pk,
    slotOf: ({ method }) => prefix + method,
    answers: (slot, method) =>
      method === 'AUTO' ? slot.startsWith(prefix) && !isSawn(slot) : slot === prefix + method,
    stricter: { pk, has: isSawn, withoutBound: (solution) => ({ ...solution, bound: 0 }) },
  };
}

export const LAYOUTS: QuestionType<Types> = {
  name: 'layout',
  prepare,
  ask: (problem) => new LayoutQuestion(problem),
  pieceCount: ({ instance }) => pieceCount(instance.kinds),
  slots,
  answers,
  solutions,
};
