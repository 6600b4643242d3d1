// From the form's text to the API's values.
import type {
  AssortmentInput,
  CuttingPlanInput,
  Input,
  PieceInput,
  PlanPieceInput,
  SolveOptions,
  StockInput,
  Unit,
} from '../api/types.ts';
import { askedRows, chosenMaterial, type Draft } from './draft.ts';
import type { Fault } from './faults.ts';
import { matchedStock } from './match-stock.ts';
import {
  asInt,
  asLength,
  asNumber,
  cell,
  type Field,
  ifGiven,
  refusal,
  setting,
  Unreadable,
} from './read-field.ts';
import { filled, materialOf, materialsOf, type PieceRow, type StockRow } from './rows.ts';
import { type LengthSetting, type Settings, SHEET_SIDES } from './settings.ts';

/** A request, and the rows that it came from: `rowIds[i]` for `input.pieces[i]`, and so `stockIds`. */
export interface Asked {
  input: Input;
  options: SolveOptions;
  rowIds: number[];
  stockIds: number[];
}

const readPiece = (row: PieceRow, unit: Unit | ''): PieceInput => ({
  width: asLength(cell(row, 'width'), 'piece', unit),
  height: asLength(cell(row, 'height'), 'piece', unit),
  quantity: ifGiven(cell(row, 'quantity'), asInt) ?? 1,
  label: row.label || null,
  canRotate: row.canRotate,
});

function readPlanPiece(row: PieceRow, unit: Unit | ''): PlanPieceInput {
  const edges = Object.entries(row.edges).flatMap(([edge, name]) =>
    name.trim() ? [[edge, name.trim()]] : [],
  );
  return {
    ...readPiece(row, unit),
    material: materialOf(row) || null,
    edges: edges.length ? Object.fromEntries(edges) : null,
  };
}

function readMargins(field: Field, unit: Unit | ''): StockInput['margins'] {
  const sides = field.text.split(';').map((text) => asLength({ ...field, text }, 'margin', unit));
  if (sides.length !== 1 && sides.length !== 4) {
    throw refusal(field, 'must be one length, or four: left; right; bottom; top');
  }
  const [left, right = left, bottom = left, top = left] = sides;
  return { left, right, bottom, top };
}

const readStock = (row: StockRow, unit: Unit | ''): StockInput => ({
  width: asLength(cell(row, 'width'), 'stock', unit),
  height: asLength(cell(row, 'height'), 'stock', unit),
  quantity: ifGiven(cell(row, 'quantity'), asInt),
  cost: ifGiven(cell(row, 'cost'), asNumber),
  label: row.label || null,
  material: materialOf(row) || null,
  margins: ifGiven(cell(row, 'margins'), (field) => readMargins(field, unit)),
});

const lengthAt = (settings: Settings, name: LengthSetting): number | null =>
  ifGiven(setting(settings, name), (field) => asLength(field, name, settings.unit));

const readRules = (settings: Settings): Omit<AssortmentInput, 'pieces' | 'sheet' | 'name'> => ({
  unit: settings.unit || null,
  kerf: lengthAt(settings, 'kerf') ?? 0,
  margin: lengthAt(settings, 'margin') ?? 0,
  allowRotation: settings.allowRotation,
  guillotine: settings.guillotine,
});

function readSheet(settings: Settings): AssortmentInput['sheet'] {
  const numbers = {
    ...Object.fromEntries(SHEET_SIDES.map((name) => [name, lengthAt(settings, name)])),
    maxAspectRatio: ifGiven(setting(settings, 'maxAspectRatio'), asNumber),
  };
  if (!settings.powerOfTwo && Object.values(numbers).every((value) => value === null)) return null;
  return { ...numbers, powerOfTwo: settings.powerOfTwo };
}

const readLayoutInput = (draft: Draft, rows: PieceRow[]): AssortmentInput => ({
  pieces: rows.map((row) => readPiece(row, draft.settings.unit)),
  name: [draft.settings.name, chosenMaterial(draft)].filter(Boolean).join(', ') || null,
  ...readRules(draft.settings),
  sheet: readSheet(draft.settings),
});

/** One side alone stands for a square. */
function readMinOffcut(settings: Settings): CuttingPlanInput['minOffcut'] {
  const [width, height] = [lengthAt(settings, 'minOffcutWidth'), lengthAt(settings, 'minOffcutHeight')];
  const either = width ?? height;
  return either === null ? null : { width: either, height: height ?? either };
}

const readPlanInput = ({ settings }: Draft, rows: PieceRow[], stock: StockRow[]): CuttingPlanInput => ({
  pieces: rows.map((row) => readPlanPiece(row, settings.unit)),
  stock: stock.map((row) => readStock(row, settings.unit)),
  name: settings.name || null,
  ...readRules(settings),
  maxStages: ifGiven(setting(settings, 'maxStages'), asInt),
  firstCut: settings.firstCut || null,
  maxStockSizes: ifGiven(setting(settings, 'maxStockSizes'), asInt),
  allowUnplaced: settings.allowUnplaced,
  minOffcut: readMinOffcut(settings),
});

function readMilliseconds(field: Field): number {
  const seconds = asNumber(field);
  if (seconds <= 0) throw refusal(field, 'must be greater than 0');
  return asInt(field, Math.max(1, Math.round(seconds * 1000)));
}

/** Only what differs from the service's defaults. */
function readOptions({ question, settings }: Draft): SolveOptions {
  const timeLimitMs = ifGiven(setting(settings, 'timeLimitMs'), readMilliseconds);
  const seed = ifGiven(setting(settings, 'seed'), asInt);
  return {
    ...(question === 'layout' && settings.method !== 'AUTO' && { method: settings.method }),
    ...(timeLimitMs !== null && { timeLimitMs }),
    ...(seed !== null && { seed }),
    ...(!settings.useCache && { useCache: false }),
  };
}

/** Stock kept for other jobs stays out of this one. If none serves, the service is left to say what is missing. */
function askedStock({ stock, rows, settings }: Draft): StockRow[] {
  const matched = matchedStock(filled(stock), materialsOf(rows), settings.unit);
  return matched.length ? matched : filled(stock);
}

/** The form as a request, or the first field that cannot be read. */
export function readDraft(draft: Draft): Asked | { fault: Fault } {
  const isPlan = draft.question === 'plan';
  const rows = askedRows(draft);
  const stock = isPlan ? askedStock(draft) : [];
  if (!rows.length) return { fault: { section: 'pieces', message: 'Add at least one piece.' } };
  if (isPlan && !stock.length) return { fault: { section: 'stock', message: 'Add a sheet to cut from.' } };
  try {
    return {
      input: isPlan ? readPlanInput(draft, rows, stock) : readLayoutInput(draft, rows),
      options: readOptions(draft),
      rowIds: rows.map((row) => row.id),
      stockIds: stock.map((row) => row.id),
    };
  } catch (error) {
    if (error instanceof Unreadable) return { fault: error.fault };
    throw error;
  }
}
