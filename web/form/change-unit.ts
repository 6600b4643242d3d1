import type { Unit } from '../api/types.ts';
import { usualKerf, usualStock } from './boards.ts';
import { type Draft, withStock } from './draft.ts';
import { carriedOver } from './numbers.ts';
import type { Row, StockRow } from './rows.ts';
import { LENGTH_SETTINGS, type Settings } from './settings.ts';

export const rowInUnit = <Kind extends Row>(row: Kind, from: Unit | '', to: Unit | ''): Kind => ({
  ...row,
  width: carriedOver(row.width, from, to),
  height: carriedOver(row.height, from, to),
});

export const stockInUnit = (stock: StockRow[], from: Unit | '', to: Unit | ''): StockRow[] =>
  stock.map((row) => ({
    ...rowInUnit(row, from, to),
    margins: row.margins.replace(/[^; ][^;]*/g, (margin) => carriedOver(margin, from, to)),
  }));

/** Says what the typed numbers mean. Boards keep their true size, and the page's suggestions follow the unit. */
export function withUnitChosen(draft: Draft, unit: Unit | ''): Draft {
  const { settings, stockSource } = draft;
  if (unit === settings.unit) return draft;
  const kerf = draft.isKerfUsual ? usualKerf(unit) : settings.kerf;
  const stock = stockSource === 'usual' ? usualStock(unit) : stockInUnit(draft.stock, settings.unit, unit);
  return withStock({ ...draft, settings: { ...settings, unit, kerf } }, stock, stockSource);
}

/** For a list in another unit. The service converts nothing, so a kerf of 3 mm would otherwise become 3 inches. */
export function withLengthsKept(draft: Draft, unit: Unit): { draft: Draft; warnings: string[] } {
  const from = draft.settings.unit;
  const next = withUnitChosen(draft, unit);
  const typed = LENGTH_SETTINGS.filter(
    (name) => draft.settings[name].trim() && !(name === 'kerf' && draft.isKerfUsual),
  );
  if (!from || from === unit || !typed.length) return { draft: next, warnings: [] };
  const settings: Settings = { ...next.settings };
  for (const name of typed) settings[name] = carriedOver(settings[name], from, unit);
  const change = `The unit changed from ${from.toLowerCase()} to ${unit.toLowerCase()}.`;
  const effect = [from, unit].includes('PX')
    ? 'Check kerf, margin and limits.'
    : 'Kerf, margin and limits keep their size.';
  return { draft: { ...next, settings }, warnings: [`${change} ${effect}`] };
}
