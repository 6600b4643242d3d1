import { prepare } from '../solver/index.ts';
import { answerFields, detailPart, findCached, Status } from './answer.ts';
import { Assortment, AssortmentInput } from './assortment.ts';
import { builder } from './builder.ts';
import type { LayoutRecord } from './context.ts';
import { Cut, Placement } from './geometry.ts';
import { mutate } from './mutations.ts';
import { Method, SolveOptionsInput } from './options.ts';
import { selectedIn } from './selection.ts';
import { Stage } from './stage.ts';

export const Layout = builder.objectRef<LayoutRecord>('Layout').implement({
  description: 'A sheet, and where each piece lies on it. Once returned, it never changes.',
  fields: (t) => ({
    ...answerFields(t, 'layout'),
    instanceHash: t.exposeString('instanceHash', {
      description:
        'Equal for inputs that differ only in order, labels, name, unit, how quantities are split, or which way round a piece that may turn was typed.',
    }),
    input: t.field({ type: Assortment, description: 'What was asked for.', resolve: detailPart('input') }),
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
    placements: t.field({
      type: [Placement],
      description: 'One for each copy of each piece, in input order.',
      resolve: async (layout, _args, { allowance }, info) =>
        (await allowance.detailOf(layout, selectedIn(info.fieldNodes, info).length)).placements,
    }),
    stages: t.expose('stages', {
      type: [Stage],
      description: 'What each stage of THREE_STAGE reached; empty for other methods.',
    }),
    cuts: t.field({
      type: [Cut],
      description: 'The saw cuts of a guillotine layout, in an order that can be followed; otherwise empty.',
      resolve: detailPart('cuts'),
    }),
  }),
});

builder.queryFields((t) => ({
  layout: t.field({
    type: Layout,
    nullable: true,
    description:
      "A layout exactly as it was first returned. Null if it is unknown, expired or someone else's.",
    args: { id: t.arg.id({ required: true, description: "The layout's `id`." }) },
    resolve: (_root, { id }, { service }) => service.layouts.get(id),
  }),
  cachedLayout: t.field({
    type: Layout,
    nullable: true,
    description: 'The best stored layout for these pieces, without solving. Null if there is none.',
    args: { input: t.arg({ type: AssortmentInput, required: true, description: 'What to look for.' }) },
    resolve: (_root, { input }, { service, allowance }) =>
      findCached(service.layouts, prepare, input, allowance),
  }),
}));

builder.mutationField('solveAssortment', (t) =>
  t.field({
    type: Layout,
    description: 'Places every piece on the smallest sheet found within the time limit.',
    args: {
      input: t.arg({ type: AssortmentInput, required: true, description: 'What to place.' }),
      options: t.arg({ type: SolveOptionsInput, description: 'How to search.' }),
    },
    resolve: mutate<LayoutRecord>,
  }),
);
