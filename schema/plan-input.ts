// What a caller asks a plan for: as an input, and as a plan gives it back.
import type * as solver from '../solver/model/index.ts';
import {
  ASSORTMENT,
  pieceFields,
  pieceInputFields,
  ruleFields,
  ruleInputFields,
  sendable,
  Unit,
} from './assortment.ts';
import { builder, described, type InputFields, type ObjectFields } from './builder.ts';
import { Edges } from './cut-list.ts';

const CutDirection = builder.enumType('CutDirection', {
  description: 'Which way a cut runs.',
  values: described<solver.CutDirection>({
    ALONG_WIDTH: "Parallel to the sheet's width: on a board that is wider than high, a rip cut.",
    ALONG_HEIGHT: "Parallel to the sheet's height.",
  }),
});

const SIDES = ['left', 'right', 'bottom', 'top'] as const;
const bySide = <Field>(fieldOf: (side: (typeof SIDES)[number]) => Field) =>
  Object.fromEntries(SIDES.map((side) => [side, fieldOf(side)]));

const PLAN_PIECE = {
  material: 'Pieces of different materials never share a sheet. No material is a material of its own.',
  edges:
    'Marked on drawings and labels, and summed in `banding`. It changes no size: a piece is given as it is cut.',
};

const SIZE = { width: 'Along x.', height: 'Along y.' };

const STOCK = {
  quantity: 'How many sheets there are; no limit if left out.',
  cost: 'Of one sheet; its area if left out. Price all stock or none, except that 0 may stand beside none, for offcuts in hand.',
  label: 'Shown in drawings and in what to buy.',
  material:
    'Serves only pieces of this material. Stock with none serves any; with a `quantity` it then needs the pieces to be of one material.',
  margins: 'Overrides `margin` for this stock.',
};

const PLAN = {
  ...ASSORTMENT,
  pieces: 'The rectangles to cut.',
  stock: 'The sheets on offer.',
  allowRotation: `${ASSORTMENT.allowRotation} A locked piece keeps its width along the stock's width.`,
  margin: 'The border trimmed from all four sides of each sheet, unless its stock says otherwise.',
  guillotine: 'Only patterns that edge-to-edge cuts can take apart.',
  maxStages:
    'The most rounds of parallel cuts, 2 or more, each across the one before. After them every part holds at most one piece; the trims that free it, and those of the margin, are not counted. Needs `guillotine`.',
  firstCut:
    'The direction of the first round. If none is given, each sheet takes the better one. Needs `maxStages`.',
  maxStockSizes:
    'Uses at most this many entries of `stock` for each material: which sizes are worth keeping?',
  allowUnplaced:
    'Whether a plan may leave pieces out when the stock cannot hold them all, even every piece. If not, that is DOES_NOT_FIT.',
  minOffcut:
    "Waste that holds this size, either way round, is listed in `offcuts`. By default a square, of a tenth of the sheet's short side.",
};

const EdgesInput = builder.inputType('EdgesInput', {
  description: "The banding on each edge, by name. `top` and `bottom` run along the piece's width.",
  fields: (t) => bySide((side) => t.string({ description: `Leave it out if the ${side} edge is bare.` })),
});

const PlanPieceInput = builder.inputType('PlanPieceInput', {
  description: 'A rectangle to cut, in one or more copies.',
  fields: (t) => ({
    ...pieceInputFields(t),
    material: t.string({ description: PLAN_PIECE.material }),
    edges: t.field({ type: EdgesInput, description: PLAN_PIECE.edges }),
  }),
});

const MarginsInput = builder.inputType('MarginsInput', {
  description: 'The border trimmed from each side of a sheet.',
  fields: (t) =>
    bySide((side) => t.float({ required: true, defaultValue: 0, description: `At the ${side}.` })),
});

const sizeInputFields = (t: InputFields) => ({
  width: t.float({ required: true, description: SIZE.width }),
  height: t.float({ required: true, description: SIZE.height }),
});

const SizeInput = builder.inputType('SizeInput', {
  description: "A rectangle's sides.",
  fields: sizeInputFields,
});

const StockInput = builder.inputType('StockInput', {
  description: 'One size of sheet to cut from.',
  fields: (t) => ({
    ...sizeInputFields(t),
    quantity: t.int({ description: STOCK.quantity }),
    cost: t.float({ description: STOCK.cost }),
    label: t.string({ description: STOCK.label }),
    material: t.string({ description: STOCK.material }),
    margins: t.field({ type: MarginsInput, description: STOCK.margins }),
  }),
});

export const CuttingPlanInput = builder.inputType('CuttingPlanInput', {
  description: 'The pieces, the stock, and the rules for cutting. Lengths are plain numbers in one unit.',
  fields: (t) => ({
    pieces: t.field({ type: [PlanPieceInput], required: true, description: PLAN.pieces }),
    stock: t.field({ type: [StockInput], required: true, description: PLAN.stock }),
    ...ruleInputFields(t, PLAN),
    maxStages: t.int({ description: PLAN.maxStages }),
    firstCut: t.field({ type: CutDirection, description: PLAN.firstCut }),
    maxStockSizes: t.int({ description: PLAN.maxStockSizes }),
    allowUnplaced: t.boolean({ required: true, defaultValue: false, description: PLAN.allowUnplaced }),
    minOffcut: t.field({ type: SizeInput, description: PLAN.minOffcut }),
    unit: t.field({ type: Unit, description: PLAN.unit }),
    name: t.string({ description: PLAN.name }),
  }),
});

const PlanPiece = builder.objectRef<solver.PlanPieceInput>('PlanPiece').implement({
  description: sendable('PlanPieceInput'),
  fields: (t) => ({
    ...pieceFields(t),
    material: t.exposeString('material', { nullable: true, description: PLAN_PIECE.material }),
    edges: t.field({
      type: Edges,
      nullable: true,
      description: PLAN_PIECE.edges,
      resolve: ({ edges }) => edges as typeof Edges.$inferType | undefined,
    }),
  }),
});

const Margins = builder.objectRef<solver.MarginsInput>('Margins').implement({
  description: sendable('MarginsInput'),
  fields: (t) =>
    bySide((side) => t.float({ description: `At the ${side}.`, resolve: (all) => all[side] ?? 0 })),
});

const sizeFields = (t: ObjectFields<{ width: number; height: number }>) => ({
  width: t.exposeFloat('width', { description: SIZE.width }),
  height: t.exposeFloat('height', { description: SIZE.height }),
});

const Size = builder
  .objectRef<{ width: number; height: number }>('Size')
  .implement({ description: sendable('SizeInput'), fields: sizeFields });

const PlanStock = builder.objectRef<solver.StockInput>('PlanStock').implement({
  description: sendable('StockInput'),
  fields: (t) => ({
    ...sizeFields(t),
    quantity: t.exposeInt('quantity', { nullable: true, description: STOCK.quantity }),
    cost: t.exposeFloat('cost', { nullable: true, description: STOCK.cost }),
    label: t.exposeString('label', { nullable: true, description: STOCK.label }),
    material: t.exposeString('material', { nullable: true, description: STOCK.material }),
    margins: t.expose('margins', { type: Margins, nullable: true, description: STOCK.margins }),
  }),
});

export const PlanRequest = builder.objectRef<solver.CuttingPlanInput>('PlanRequest').implement({
  description: sendable('CuttingPlanInput'),
  fields: (t) => ({
    pieces: t.expose('pieces', { type: [PlanPiece], description: PLAN.pieces }),
    stock: t.expose('stock', { type: [PlanStock], description: PLAN.stock }),
    ...ruleFields(t, PLAN),
    maxStages: t.exposeInt('maxStages', { nullable: true, description: PLAN.maxStages }),
    firstCut: t.expose('firstCut', { type: CutDirection, nullable: true, description: PLAN.firstCut }),
    maxStockSizes: t.exposeInt('maxStockSizes', { nullable: true, description: PLAN.maxStockSizes }),
    allowUnplaced: t.boolean({
      description: PLAN.allowUnplaced,
      resolve: (input) => input.allowUnplaced ?? false,
    }),
    minOffcut: t.expose('minOffcut', { type: Size, nullable: true, description: PLAN.minOffcut }),
    unit: t.expose('unit', { type: Unit, nullable: true, description: PLAN.unit }),
    name: t.exposeString('name', { nullable: true, description: PLAN.name }),
  }),
});
