// From a parsed list to the form.
import { toPlanLists } from '../../formats/cut-list/plan-input.ts';
import type { CutList, StockList, Unit } from '../api/types.ts';
import { counted, type Size } from '../wording.ts';
import { isImperial } from './boards.ts';
import { rowInUnit, stockInUnit, withLengthsKept } from './change-unit.ts';
import { type Draft, withEditedStock, withRows, withSettings, withStock } from './draft.ts';
import { pieceRowOf, stockRowOf } from './draft-of.ts';
import { countCopies, filled, materialOf, materialsOf, type PieceRow } from './rows.ts';

/** The form with the list in place of its table and, if the table has something to keep, added to it. */
export interface Imported {
  /** What was read: "12 pieces". */
  summary: string;
  /** What its sizes were taken to be in, if it names no unit. */
  assumedUnit?: Unit | '';
  replacing: { draft: Draft; warnings: string[] };
  adding?: { draft: Draft; warnings: string[] };
}

/** No board is longer, so a list with such a side is not in inches or feet. */
const LONGEST_INCHES = 240;

/** A list that names no unit is in the one that the user gave it, or else in the form's if it can be. */
function unitOf(list: StockList, sizes: Size[], { settings }: Draft, given?: Unit): Unit | '' {
  const isTooLong = sizes.some(({ width, height }) => Math.max(width, height) > LONGEST_INCHES);
  return list.unit ?? given ?? (isImperial(settings.unit) && isTooLong ? 'MM' : settings.unit);
}

/** Pieces that name no material take that of the row above, as typed ones do. */
function added(before: Draft, rows: PieceRow[], unit: Unit | ''): Draft {
  const earlier = filled(before.rows);
  const above = materialOf(earlier[earlier.length - 1]);
  const joining = rows.map((row) => ({
    ...rowInUnit(row, unit, before.settings.unit),
    material: row.material || above,
  }));
  return withRows(before, [...earlier, ...joining]);
}

export function importCutList(
  before: Draft,
  list: CutList,
  given: { fileName?: string; unit?: Unit } = {},
): Imported {
  const unit = unitOf(
    list,
    list.groups.flatMap(({ pieces }) => pieces),
    before,
    given.unit,
  );
  const { draft: kept, warnings } = unit ? withLengthsKept(before, unit) : { draft: before, warnings: [] };
  const lists = toPlanLists({ ...list, unit: unit || null });
  const rows = lists.pieces.map((piece) => pieceRowOf(piece, unit));
  const stock = lists.stock.map((sheet) => stockRowOf(sheet, unit));
  const named = withSettings(withRows(kept, rows), { name: given.fileName?.replace(/\.\w+$/, '') ?? '' });
  const draft = stock.length ? withStock({ ...named, question: 'plan' }, stock, 'job') : named;

  const materials = materialsOf(rows).length;
  const canAdd = filled(before.rows).length > 0 && !stock.length && (!unit || before.settings.unit);
  return {
    summary: [
      counted(countCopies(rows), 'piece'),
      materials > 1 && ` in ${materials} materials`,
      stock.length && `, and ${counted(stock.length, 'size')} of stock`,
    ]
      .filter(Boolean)
      .join(''),
    assumedUnit: list.unit ? undefined : unit,
    replacing: { draft, warnings: [...list.warnings, ...lists.warnings, ...warnings] },
    adding: canAdd ? { draft: added(before, rows, unit), warnings: list.warnings } : undefined,
  };
}

/** Stock keeps its own names for materials, since it outlasts this job. They are matched when the form is read. */
export function importStockList(before: Draft, list: StockList, given: { unit?: Unit } = {}): Imported {
  const unit = unitOf(list, list.stock, before, given.unit);
  const sheets = toPlanLists({ groups: [], stock: list.stock, unit: unit || null }).stock;
  const read = sheets.map((sheet) => stockRowOf(sheet, unit));
  const inUnit = before.settings.unit ? before : withSettings(before, { unit });
  const rows = stockInUnit(read, unit, inUnit.settings.unit);
  const { warnings } = list;
  const earlier = filled(before.stock);
  return {
    summary: `${counted(rows.length, 'size')} of stock`,
    assumedUnit: list.unit ? undefined : unit,
    replacing: { draft: withEditedStock(inUnit, rows), warnings },
    adding: earlier.length ? { draft: withEditedStock(inUnit, [...earlier, ...rows]), warnings } : undefined,
  };
}
