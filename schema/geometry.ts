import type * as solver from '../solver/model/index.ts';
import { builder, type ObjectFields } from './builder.ts';

export const placementFields = (t: ObjectFields<solver.PatternPlacement>) => ({
  piece: t.exposeInt('piece', { description: "Index into the input's `pieces`." }),
  label: t.exposeString('label', { nullable: true, description: "The piece's label." }),
  x: t.exposeFloat('x', { description: "Its left edge, along the sheet's width." }),
  y: t.exposeFloat('y', { description: "Its lower edge, along the sheet's height." }),
  width: t.exposeFloat('width', { description: 'Size along x as placed, after any turn.' }),
  height: t.exposeFloat('height', { description: 'Size along y as placed, after any turn.' }),
  rotated: t.exposeBoolean('rotated', { description: 'Whether it is turned by 90 degrees.' }),
});

export const Placement = builder.objectRef<solver.Placement>('Placement').implement({
  description: "Where one copy of a piece lies. The origin is the sheet's lower left corner.",
  fields: (t) => ({
    ...placementFields(t),
    copy: t.exposeInt('copy', { description: '0 to quantity - 1.' }),
  }),
});

export const cutFields = (t: ObjectFields<solver.Cut>) => ({
  x1: t.exposeFloat('x1', { description: 'Where it starts, along x.' }),
  y1: t.exposeFloat('y1', { description: 'Where it starts, along y.' }),
  x2: t.exposeFloat('x2', { description: 'Where it ends, along x.' }),
  y2: t.exposeFloat('y2', { description: 'Where it ends, along y.' }),
});

export const Cut = builder
  .objectRef<solver.Cut>('Cut')
  .implement({ description: 'The centre line of one cut.', fields: cutFields });
