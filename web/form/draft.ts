import type { Question } from '../api/types.ts';
import {
  endingInBlank,
  filled,
  materialOf,
  materialsOf,
  newPieceRow,
  newStockRow,
  type PieceRow,
  type StockRow,
} from './rows.ts';
import type { Settings } from './settings.ts';

/** Everything in the form. Both questions share it, so switching between them loses nothing. */
export interface Draft {
  question: Question;
  rows: PieceRow[];
  /** A layout is of one material. */
  material: string;
  stock: StockRow[];
  /** The page's suggestion, the user's own that is kept between visits, or what came with a link or a list. */
  stockSource: 'usual' | 'own' | 'job';
  /** The kerf is still the page's suggestion, so it may follow the unit. */
  isKerfUsual: boolean;
  settings: Settings;
}

export const withRows = (draft: Draft, rows: PieceRow[]): Draft => ({
  ...draft,
  rows: endingInBlank(rows, newPieceRow),
});

export const withStock = (draft: Draft, stock: StockRow[], stockSource: Draft['stockSource']): Draft => ({
  ...draft,
  stock: endingInBlank(stock, newStockRow),
  stockSource,
});

/** A change makes the suggested stock the user's own. A job's stock stays the job's. */
export const withEditedStock = (draft: Draft, stock: StockRow[]): Draft =>
  withStock(draft, stock, draft.stockSource === 'job' ? 'job' : 'own');

export const withSettings = (draft: Draft, change: Partial<Settings>): Draft => ({
  ...draft,
  isKerfUsual: draft.isKerfUsual && change.kerf === undefined,
  settings: { ...draft.settings, ...change },
});

export function chosenMaterial({ rows, material }: Draft): string {
  const materials = materialsOf(rows);
  return materials.includes(material) ? material : (materials[0] ?? '');
}

/** The pieces that the question is about. */
export function askedRows(draft: Draft): PieceRow[] {
  if (draft.question === 'plan') return filled(draft.rows);
  const material = chosenMaterial(draft);
  return filled(draft.rows).filter((row) => materialOf(row) === material);
}

/** An earlier form with the options that were set since, unless they are in another unit. */
export function withOptionsOf(draft: Draft, { settings, isKerfUsual }: Draft): Draft {
  if (settings.unit !== draft.settings.unit) return draft;
  return { ...draft, isKerfUsual, settings: { ...settings, name: draft.settings.name } };
}
