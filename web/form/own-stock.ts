// The user's stock, kept on this device between visits, with the saw's settings that go with it.
import { LIMITS } from '../../solver/model/index.ts';
import type { Plan, StockInput } from '../api/types.ts';
import { isSame } from '../same.ts';
import { readStored, readStoredJson, writeStored } from '../storage.ts';
import { stockInUnit } from './change-unit.ts';
import { type Draft, withSettings, withStock } from './draft.ts';
import { draftOf, stockRowOf } from './draft-of.ts';
import { matchedStock } from './match-stock.ts';
import { readTypedLength } from './numbers.ts';
import { filled, materialOf, newStockRow, type StockRow } from './rows.ts';
import type { Settings } from './settings.ts';

interface Kept {
  stock: Omit<StockRow, 'id'>[];
  settings: Pick<Settings, 'unit' | 'kerf' | 'margin' | 'guillotine'>;
}

const readKept = (): Kept | null => readStoredJson<Kept>('localStorage', 'stock');

const cellsOf = (stock: StockRow[]): Kept['stock'] => filled(stock).map(({ id: _, ...cells }) => cells);

export const hasOwnStock = (): boolean => readKept() !== null;

/** As it is stored, for Undo to put back. */
export const copyOwnStock = (): string | null => readStored('localStorage', 'stock');

export const restoreOwnStock = (copy: string | null): void => writeStored('localStorage', 'stock', copy);

export function keepOwnStock({ stock, settings: { unit, kerf, margin, guillotine } }: Draft): void {
  const kept: Kept = { stock: cellsOf(stock), settings: { unit, kerf, margin, guillotine } };
  writeStored('localStorage', 'stock', JSON.stringify(kept));
}

/** The form with the kept stock, if there is any. */
export function withOwnStock(draft: Draft): Draft {
  const kept = readKept();
  if (!kept) return draft;
  return withStock(
    draft,
    stockInUnit(kept.stock.map(newStockRow), kept.settings.unit, draft.settings.unit),
    'own',
  );
}

/** An empty form for someone who has been here before. */
export function returningDraft(): Draft | null {
  const kept = readKept();
  return kept && withOwnStock(withSettings(draftOf({ pieces: [], stock: [] }), kept.settings));
}

/** For a form from the past. Its stock may be older than the kept one, and must then not overwrite that. */
export function besideOwnStock(draft: Draft): Draft {
  if (!hasOwnStock()) return draft;
  const own = withOwnStock(draft);
  if (draft.question === 'layout' && draft.stockSource !== 'job') return own;
  return { ...draft, stockSource: isSame(cellsOf(own.stock), cellsOf(draft.stock)) ? 'own' : 'job' };
}

/** The stock once a plan is cut: counted sheets that it used are gone, and its offcuts are there, at no cost. */
export function withPlanCut(draft: Draft, plan: Plan): Draft {
  // The form's unit may have changed since.
  const [unit, formUnit] = [plan.unit ?? '', draft.settings.unit] as const;
  const materials = [...new Set(plan.input.pieces.map((piece) => piece.material ?? ''))];
  const isRowOf = (row: StockRow, stock: StockInput): boolean =>
    readTypedLength('stock', row.width, unit) === stock.width &&
    readTypedLength('stock', row.height, unit) === stock.height &&
    matchedStock([row], materials, unit).some((matched) => materialOf(matched) === (stock.material ?? '')) &&
    row.label === (stock.label ?? '');

  const { stock } = draft.stockSource === 'job' ? withOwnStock(draft) : draft;
  let rows = stockInUnit(filled(stock), formUnit, unit);
  for (const use of plan.stockUsed) {
    let sheets = plan.input.stock[use.stock].quantity === null ? 0 : use.sheets;
    rows = rows.flatMap((row) => {
      const taken = isRowOf(row, plan.input.stock[use.stock]) && Math.min(sheets, Number(row.quantity));
      if (!taken) return [row];
      sheets -= taken;
      const left = Number(row.quantity) - taken;
      return left ? [{ ...row, quantity: String(left) }] : [];
    });
  }
  // An offcut's edges are already trimmed.
  const offcuts = offcutsOf(plan)
    .slice(0, Math.max(0, LIMITS.stockEntries - rows.length))
    .map((offcut) => stockRowOf({ ...offcut, cost: 0, margins: {} }, unit));
  return withStock(draft, stockInUnit([...rows, ...offcuts], unit, formUnit), 'own');
}

/** Largest first. Equal offcuts are one entry. */
export function offcutsOf(plan: Plan): (StockInput & { quantity: number })[] {
  const bySize = new Map<string, StockInput & { quantity: number }>();
  for (const { offcuts, material, repeats } of plan.patterns) {
    for (const { width, height } of offcuts) {
      const key = JSON.stringify([width, height, material]);
      const quantity = (bySize.get(key)?.quantity ?? 0) + repeats;
      bySize.set(key, { label: 'Offcut', width, height, material, quantity });
    }
  }
  return [...bySize.values()].sort((a, b) => b.width * b.height - a.width * a.height);
}
