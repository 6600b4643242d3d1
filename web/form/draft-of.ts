// From the API's values to the form's text.
import type { PlanPieceInput, StockInput } from '../../solver/model/index.ts';
import type { Input, Unit } from '../api/types.ts';
import { usualStock } from './boards.ts';
import { type Draft, withRows, withStock } from './draft.ts';
import { lengthText, numberText } from './numbers.ts';
import { MARGIN_SIDES, newPieceRow, newStockRow, type PieceRow, type StockRow } from './rows.ts';
import { NO_SETTINGS, type Settings, SHEET_SIDES } from './settings.ts';

type AnyUnit = Unit | '' | null | undefined;

export const pieceRowOf = (piece: PlanPieceInput, unit: AnyUnit): PieceRow =>
  newPieceRow({
    label: piece.label ?? '',
    width: lengthText(piece.width, unit),
    height: lengthText(piece.height, unit),
    quantity: numberText(piece.quantity),
    canRotate: piece.canRotate ?? null,
    material: piece.material ?? '',
    edges: Object.fromEntries(Object.entries(piece.edges ?? {}).filter(([, banding]) => banding)),
  });

export function stockRowOf({ margins, ...stock }: StockInput, unit: AnyUnit): StockRow {
  const sides = margins ? MARGIN_SIDES.map((side) => lengthText(margins[side] ?? 0, unit)) : [''];
  return newStockRow({
    label: stock.label ?? '',
    width: lengthText(stock.width, unit),
    height: lengthText(stock.height, unit),
    quantity: numberText(stock.quantity),
    cost: numberText(stock.cost),
    material: stock.material ?? '',
    margins: new Set(sides).size === 1 ? sides[0] : sides.join('; '),
  });
}

function settingsOf(input: Input): Settings {
  const length = (value: number | null | undefined): string => lengthText(value || null, input.unit);
  const shared = {
    ...NO_SETTINGS,
    name: input.name ?? '',
    unit: input.unit ?? ('' as const),
    kerf: length(input.kerf),
    margin: length(input.margin),
    allowRotation: input.allowRotation ?? true,
    guillotine: input.guillotine ?? false,
  };
  if ('stock' in input) {
    return {
      ...shared,
      maxStages: numberText(input.maxStages),
      firstCut: input.firstCut ?? '',
      maxStockSizes: numberText(input.maxStockSizes),
      allowUnplaced: input.allowUnplaced ?? false,
      minOffcutWidth: length(input.minOffcut?.width),
      minOffcutHeight: length(input.minOffcut?.height),
    };
  }
  return {
    ...shared,
    ...Object.fromEntries(SHEET_SIDES.map((name) => [name, length(input.sheet?.[name])])),
    maxAspectRatio: numberText(input.sheet?.maxAspectRatio),
    powerOfTwo: input.sheet?.powerOfTwo ?? false,
  };
}

export function draftOf(input: Input): Draft {
  const settings = settingsOf(input);
  const empty: Draft = {
    question: 'stock' in input ? 'plan' : 'layout',
    rows: [],
    material: '',
    stock: [],
    stockSource: 'usual',
    isKerfUsual: false,
    settings,
  };
  const draft = withRows(
    empty,
    input.pieces.map((piece) => pieceRowOf(piece, input.unit)),
  );
  if (!('stock' in input)) return withStock(draft, usualStock(settings.unit), 'usual');
  return withStock(
    draft,
    input.stock.map((stock) => stockRowOf(stock, input.unit)),
    'job',
  );
}
