import { preparePlan } from '../solver/index.ts';
import type * as solver from '../solver/model/index.ts';
import { answerFields, detailPart, findCached, Status } from './answer.ts';
import { builder } from './builder.ts';
import type { PlanRecord } from './context.ts';
import { mutate } from './mutations.ts';
import { PlanOptionsInput } from './options.ts';
import { Pattern } from './pattern.ts';
import { CuttingPlanInput, PlanRequest } from './plan-input.ts';
import { selectedIn } from './selection.ts';

const StockUse = builder.objectRef<solver.StockUse>('StockUse').implement({
  description: 'The sheets that one material takes from one entry of stock.',
  fields: (t) => ({
    stock: t.exposeInt('stock', { description: "Index into the input's `stock`." }),
    material: t.exposeString('material', { nullable: true, description: "The pieces' material." }),
    sheets: t.exposeInt('sheets', { description: 'How many.' }),
    cost: t.exposeFloat('cost', { description: 'Of all those sheets.' }),
  }),
});

const Unplaced = builder.objectRef<solver.Unplaced>('Unplaced').implement({
  description: 'Copies of a piece that the plan leaves out.',
  fields: (t) => ({
    piece: t.exposeInt('piece', { description: "Index into the input's `pieces`." }),
    quantity: t.exposeInt('quantity', { description: 'How many are left out.' }),
  }),
});

const Banding = builder.objectRef<solver.Banding>('Banding').implement({
  description: 'How much of one edge banding is needed.',
  fields: (t) => ({
    name: t.exposeString('name', { description: "As in the pieces' `edges`." }),
    length: t.exposeFloat('length', {
      description: 'On all placed pieces, with nothing added for trimming.',
    }),
  }),
});

export const CuttingPlan = builder.objectRef<PlanRecord>('CuttingPlan').implement({
  description:
    'Which sheets to use, and how to cut each. Once returned, it never changes. Plans are ranked by the area of the pieces left out, then by cost. OPTIMAL vouches for those two. Between equals the search prefers less stock area, then a larger largest offcut, then fewer patterns and cuts.',
  fields: (t) => ({
    ...answerFields(t, 'plan'),
    instanceHash: t.exposeString('instanceHash', {
      description:
        'Equal for inputs that differ only as `Layout.instanceHash` allows, or in the order and labels of the stock.',
    }),
    input: t.field({ type: PlanRequest, description: 'What was asked for.', resolve: detailPart('input') }),
    patterns: t.field({
      type: [Pattern],
      description: 'By material, in order of first appearance; the fullest first. No two are alike.',
      resolve: async (plan, _args, { allowance }, info) => {
        const lists = selectedIn(info.fieldNodes, info).filter(({ name }) => name === 'placements');
        const { patterns } = await allowance.detailOf(plan, lists.flatMap(({ children }) => children).length);
        return patterns.map((pattern, index) => ({ ...pattern, plan, index }));
      },
    }),
    sheetCount: t.exposeInt('sheetCount', { description: "The sum of the patterns' repeats." }),
    stockUsed: t.field({
      type: [StockUse],
      description: 'What to buy or fetch: one entry for each stock and material that is used.',
      resolve: detailPart('stockUsed'),
    }),
    unplaced: t.field({
      type: [Unplaced],
      description: 'Empty unless `allowUnplaced` is set.',
      resolve: detailPart('unplaced'),
    }),
    banding: t.field({
      type: [Banding],
      description: "One entry for each name in the pieces' `edges`.",
      resolve: detailPart('banding'),
    }),
    cost: t.exposeFloat('cost', { description: 'Of all the sheets; their area if the stock has no prices.' }),
    fill: t.exposeFloat('fill', {
      description: "The placed pieces' area over the sheets', 0 to 1; 0 if nothing is placed.",
    }),
    status: t.expose('status', { type: Status, description: 'Whether the plan is proven best.' }),
    lowerBound: t.exposeFloat('lowerBound', {
      description: 'No plan that places as much area costs less. Equals `cost` when OPTIMAL.',
    }),
    gap: t.exposeFloat('gap', { description: '1 - lowerBound / cost; 0 if the cost is 0.' }),
  }),
});

builder.queryFields((t) => ({
  cuttingPlan: t.field({
    type: CuttingPlan,
    nullable: true,
    description: "A plan exactly as it was first returned. Null if it is unknown, expired or someone else's.",
    args: { id: t.arg.id({ required: true, description: "The plan's `id`." }) },
    resolve: (_root, { id }, { service }) => service.plans.get(id),
  }),
  cachedCuttingPlan: t.field({
    type: CuttingPlan,
    nullable: true,
    description: 'The best stored plan for this input, without solving. Null if there is none.',
    args: { input: t.arg({ type: CuttingPlanInput, required: true, description: 'What to look for.' }) },
    resolve: (_root, { input }, { service, allowance }) =>
      findCached(service.plans, preparePlan, input, allowance),
  }),
}));

builder.mutationField('solveCuttingPlan', (t) =>
  t.field({
    type: CuttingPlan,
    description: 'Cuts the pieces from the stock at the least cost found within the time limit.',
    args: {
      input: t.arg({ type: CuttingPlanInput, required: true, description: 'What to cut, and from what.' }),
      options: t.arg({ type: PlanOptionsInput, description: 'How long to search.' }),
    },
    resolve: mutate<PlanRecord>,
  }),
);
