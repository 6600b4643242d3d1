import { prepare } from '../solver/index.ts';
import type * as solver from '../solver/model/index.ts';
import { Assortment, AssortmentInput, Unit } from './assortment.ts';
import { builder, described } from './builder.ts';
import type { Context, LayoutDetail, LayoutRecord } from './context.ts';
import { Cut, Placement } from './geometry.ts';
import { Method } from './options.ts';
import { Stage } from './stage.ts';

const Status = builder.enumType('Status', {
  description: 'Whether a smaller sheet could exist.',
  values: described<solver.Layout['status']>({
    OPTIMAL: 'Proven: no allowed sheet is smaller.',
    FEASIBLE: 'Valid, and within `gap` of the optimum.',
  }),
});

const listing =
  <Part extends keyof LayoutDetail>(part: Part) =>
  async (layout: LayoutRecord, _args: object, { allowance }: Context): Promise<LayoutDetail[Part]> => {
    allowance.list(layout.pieceCount);
    return (await layout.detail())[part];
  };

export const Layout = builder.objectRef<LayoutRecord>('Layout').implement({
  description: 'A sheet, and where each piece lies on it. Once returned, it never changes.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Names this layout for good: pieces, labels and positions.' }),
    instanceHash: t.exposeString('instanceHash', {
      description:
        'Equal for inputs that differ only in order, labels, name, unit, how quantities are split, or which way round a piece that may turn was typed.',
    }),
    name: t.exposeString('name', { nullable: true, description: "The input's name." }),
    unit: t.expose('unit', { type: Unit, nullable: true, description: "The input's unit." }),
    input: t.field({ type: Assortment, description: 'What was asked for.', resolve: listing('input') }),
    width: t.exposeFloat('width', { description: "The sheet's size along x, margins included." }),
    height: t.exposeFloat('height', { description: "The sheet's size along y, margins included." }),
    area: t.exposeFloat('area', { description: 'Width times height.' }),
    fill: t.exposeFloat('fill', { description: "The pieces' area over the sheet's, 0 to 1." }),
    status: t.expose('status', { type: Status, description: 'Whether the sheet is proven smallest.' }),
    lowerBound: t.exposeFloat('lowerBound', {
      description: 'No allowed sheet with less area holds these pieces. Equals `area` when OPTIMAL.',
    }),
    gap: t.exposeFloat('gap', { description: '1 - lowerBound / area.' }),
    method: t.expose('method', { type: Method, description: 'The method that ran; never AUTO.' }),
    cached: t.exposeBoolean('cached', {
      description: 'True if this answer came from the store and nothing was solved.',
    }),
    solveMs: t.exposeFloat('solveMs', { description: 'How long the search that made it took.' }),
    placements: t.field({
      type: [Placement],
      description: 'One for each copy of each piece, in input order.',
      resolve: listing('placements'),
    }),
    stages: t.expose('stages', {
      type: [Stage],
      description: 'What each stage of THREE_STAGE reached; empty for other methods.',
    }),
    cuts: t.field({
      type: [Cut],
      description: 'The saw cuts of a guillotine layout, in an order that can be followed; otherwise empty.',
      resolve: listing('cuts'),
    }),
    warnings: t.exposeStringList('warnings', {
      description: 'What a person should know before using it, such as that it could not be saved.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first returned.' }),
  }),
});

builder.queryFields((t) => ({
  layout: t.field({
    type: Layout,
    nullable: true,
    description:
      "A layout exactly as it was first returned. Null if it is unknown, expired or someone else's.",
    args: { id: t.arg.id({ required: true, description: "The layout's `id`." }) },
    resolve: (_root, { id }, { service }) => service.layout(id),
  }),
  cachedLayout: t.field({
    type: Layout,
    nullable: true,
    description: 'The best stored layout for these pieces, without solving. Null if there is none.',
    args: { input: t.arg({ type: AssortmentInput, required: true, description: 'What to look for.' }) },
    resolve: (_root, { input }, { service, allowance }) => {
      const problem = prepare(input);
      allowance.list(input.pieces.reduce((sum, piece) => sum + piece.quantity, 0));
      return service.cachedLayout(problem);
    },
  }),
}));
