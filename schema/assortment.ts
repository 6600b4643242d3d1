// What a caller asks for: as an input, and as a layout gives it back.
import type * as solver from '../solver/model/index.ts';
import { builder, described, type InputFields, type ObjectFields } from './builder.ts';

export const Unit = builder.enumType('Unit', {
  description: 'A unit of length.',
  values: described<solver.Unit>({
    MM: 'Millimetres.',
    CM: 'Centimetres.',
    M: 'Metres.',
    IN: 'Inches.',
    FT: 'Feet.',
    PX: 'Pixels.',
  }),
});

const PIECE = {
  width: 'Along x, unless the piece is turned.',
  height: 'Along y, unless the piece is turned.',
  quantity: 'How many copies are needed.',
  label: 'Shown in drawings and returned with each placement.',
  canRotate: 'Overrides `allowRotation`, for grain or print direction.',
};

const SHEET_NUMBERS = Object.entries({
  width: 'Fixes the width, as on a roll.',
  height: 'Fixes the height.',
  minWidth: 'The least width.',
  maxWidth: 'The greatest width.',
  minHeight: 'The least height.',
  maxHeight: 'The greatest height.',
  maxAspectRatio:
    "Long side over short side, 1 or more. A side padded to meet it is rounded up to the input's finest decimal place, or to a whole number.",
}) as [Exclude<keyof solver.SheetInput, 'powerOfTwo'>, string][];
const POWER_OF_TWO = 'Both sides are powers of two, as texture atlases need.';

export const ASSORTMENT = {
  pieces: 'The rectangles to place.',
  allowRotation: 'Whether pieces may turn by 90 degrees, unless a piece says otherwise.',
  kerf: "The least distance between two pieces. None is added at the sheet's edge.",
  margin: "The clear border on all four sides. It counts toward the sheet's size.",
  guillotine: 'Only layouts that edge-to-edge cuts can take apart.',
  sheet: 'Limits on the sheet. Without them, any sheet may be chosen.',
  unit: 'Labels drawings and scales DXF files. It converts nothing.',
  name: 'Titles drawings and names files.',
};

export const pieceInputFields = (t: InputFields) => ({
  width: t.float({ required: true, description: PIECE.width }),
  height: t.float({ required: true, description: PIECE.height }),
  quantity: t.int({ required: true, defaultValue: 1, description: PIECE.quantity }),
  label: t.string({ description: PIECE.label }),
  canRotate: t.boolean({ description: PIECE.canRotate }),
});

type Rule = 'allowRotation' | 'kerf' | 'margin' | 'guillotine';

export const ruleInputFields = (t: InputFields, texts: Record<Rule, string>) => ({
  allowRotation: t.boolean({ required: true, defaultValue: true, description: texts.allowRotation }),
  kerf: t.float({ required: true, defaultValue: 0, description: texts.kerf }),
  margin: t.float({ required: true, defaultValue: 0, description: texts.margin }),
  guillotine: t.boolean({ required: true, defaultValue: false, description: texts.guillotine }),
});

const PieceInput = builder.inputType('PieceInput', {
  description: 'A rectangle to place, in one or more copies.',
  fields: pieceInputFields,
});

const SheetInput = builder.inputType('SheetInput', {
  description:
    'Which sheets may be chosen. `width` fixes that side, as on a roll; it excludes `minWidth` and `maxWidth`. So with `height`.',
  fields: (t) => ({
    ...Object.fromEntries(SHEET_NUMBERS.map(([name, description]) => [name, t.float({ description })])),
    powerOfTwo: t.boolean({ required: true, defaultValue: false, description: POWER_OF_TWO }),
  }),
});

export const AssortmentInput = builder.inputType('AssortmentInput', {
  description: 'The pieces, and the rules for placing them. Lengths are plain numbers in one unit.',
  fields: (t) => ({
    pieces: t.field({ type: [PieceInput], required: true, description: ASSORTMENT.pieces }),
    ...ruleInputFields(t, ASSORTMENT),
    sheet: t.field({ type: SheetInput, description: ASSORTMENT.sheet }),
    unit: t.field({ type: Unit, description: ASSORTMENT.unit }),
    name: t.string({ description: ASSORTMENT.name }),
  }),
});

export const sendable = (input: string): string => `Has ${input}'s fields, so it can be sent back as it is.`;

export const pieceFields = (t: ObjectFields<solver.PieceInput>) => ({
  width: t.exposeFloat('width', { description: PIECE.width }),
  height: t.exposeFloat('height', { description: PIECE.height }),
  quantity: t.int({ description: PIECE.quantity, resolve: (piece) => piece.quantity ?? 1 }),
  label: t.exposeString('label', { nullable: true, description: PIECE.label }),
  canRotate: t.exposeBoolean('canRotate', { nullable: true, description: PIECE.canRotate }),
});

export const ruleFields = (
  t: ObjectFields<Pick<solver.AssortmentInput, Rule>>,
  texts: Record<Rule, string>,
) => ({
  allowRotation: t.boolean({
    description: texts.allowRotation,
    resolve: (input) => input.allowRotation ?? true,
  }),
  kerf: t.float({ description: texts.kerf, resolve: (input) => input.kerf ?? 0 }),
  margin: t.float({ description: texts.margin, resolve: (input) => input.margin ?? 0 }),
  guillotine: t.boolean({ description: texts.guillotine, resolve: (input) => input.guillotine ?? false }),
});

export const Piece = builder
  .objectRef<solver.PieceInput>('Piece')
  .implement({ description: sendable('PieceInput'), fields: pieceFields });

const Sheet = builder.objectRef<solver.SheetInput>('Sheet').implement({
  description: sendable('SheetInput'),
  fields: (t) => ({
    ...Object.fromEntries(
      SHEET_NUMBERS.map(([name, description]) => [
        name,
        t.exposeFloat(name, { nullable: true, description }),
      ]),
    ),
    powerOfTwo: t.boolean({ description: POWER_OF_TWO, resolve: (sheet) => sheet.powerOfTwo ?? false }),
  }),
});

export const Assortment = builder.objectRef<solver.AssortmentInput>('Assortment').implement({
  description: sendable('AssortmentInput'),
  fields: (t) => ({
    pieces: t.expose('pieces', { type: [Piece], description: ASSORTMENT.pieces }),
    ...ruleFields(t, ASSORTMENT),
    sheet: t.expose('sheet', { type: Sheet, nullable: true, description: ASSORTMENT.sheet }),
    unit: t.expose('unit', { type: Unit, nullable: true, description: ASSORTMENT.unit }),
    name: t.exposeString('name', { nullable: true, description: ASSORTMENT.name }),
  }),
});
