import type * as solver from '../solver/model/index.ts';
import { builder } from './builder.ts';
import type { PlanRecord } from './context.ts';
import { cutFields, placementFields } from './geometry.ts';

const PatternPlacement = builder.objectRef<solver.PatternPlacement>('PatternPlacement').implement({
  description: "Where a piece lies on each sheet of a pattern. The origin is the sheet's lower left corner.",
  fields: placementFields,
});

const PatternCut = builder.objectRef<solver.PatternCut>('PatternCut').implement({
  description: 'The centre line of one cut.',
  fields: (t) => ({
    ...cutFields(t),
    stage: t.exposeInt('stage', { description: 'Its round, from 1; 0 for a trim.' }),
  }),
});

const Offcut = builder.objectRef<solver.Offcut>('Offcut').implement({
  description: 'Waste worth keeping.',
  fields: (t) => ({
    x: t.exposeFloat('x', { description: 'Its left edge.' }),
    y: t.exposeFloat('y', { description: 'Its lower edge.' }),
    width: t.exposeFloat('width', { description: 'Along x.' }),
    height: t.exposeFloat('height', { description: 'Along y.' }),
  }),
});

/** A pattern is drawn as a part of its plan. */
export interface PatternOfPlan extends solver.Pattern {
  plan: PlanRecord;
  index: number;
}

export const Pattern = builder.objectRef<PatternOfPlan>('Pattern').implement({
  description: 'One way to cut a sheet, and how many sheets are cut so.',
  fields: (t) => ({
    stock: t.exposeInt('stock', { description: "Index into the input's `stock`." }),
    material: t.exposeString('material', { nullable: true, description: "Its pieces' material." }),
    repeats: t.exposeInt('repeats', { description: 'How many sheets are cut so.' }),
    width: t.exposeFloat('width', { description: "The sheet's size along x, margins included." }),
    height: t.exposeFloat('height', { description: "The sheet's size along y, margins included." }),
    fill: t.exposeFloat('fill', { description: "The pieces' area over the sheet's, 0 to 1." }),
    placements: t.expose('placements', { type: [PatternPlacement], description: 'The pieces on one sheet.' }),
    cuts: t.expose('cuts', {
      type: [PatternCut],
      description: 'With `guillotine`, in an order that can be followed.',
    }),
    offcuts: t.expose('offcuts', {
      type: [Offcut],
      description:
        'Rectangles worth keeping, largest first: inside the margins, and a kerf away from pieces and each other. With `guillotine`, the cuts leave each whole.',
    }),
  }),
});
