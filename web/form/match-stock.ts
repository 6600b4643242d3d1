import { toPlanLists } from '../../formats/cut-list/plan-input.ts';
import type { Unit } from '../api/types.ts';
import { readTypedLength } from './numbers.ts';
import { materialOf, type StockRow } from './rows.ts';

const ENDS_IN_THICKNESS = /^(.*?)(?:^|[\s,]+)((?:\d+ )?\d+\/\d+ ?(?:in|")|[\d.,]+ ?(?:mm|cm|in|"))$/i;

/** "Birch 18 mm" as the material and the thickness that a list would give. */
function split(name: string, unit: Unit | ''): { material: string | null; thickness: number | null } {
  const [, material, typed = ''] = ENDS_IN_THICKNESS.exec(name) ?? [];
  const thickness = readTypedLength('thickness', typed, unit);
  if (typeof thickness === 'number') return { material: material || null, thickness };
  return { material: name || null, thickness: null };
}

/**
 * The stock with its materials spelt as the pieces spell theirs, by the rules for lists: "birch" and "18 mm" both
 * serve "Birch 18 mm". A row stands once for each material that it serves, and not at all if it serves none.
 */
export function matchedStock(stock: StockRow[], materials: string[], unit: Unit | ''): StockRow[] {
  const named = materials.filter(Boolean);
  const groups = named.map((name) => ({ ...split(name, unit), pieces: [{ width: 1, height: 1 }] }));
  return stock.flatMap((row) => {
    const name = materialOf(row);
    if (!name || named.includes(name)) return [row];
    if (!named.length) return [];
    const sheet = { width: 1, height: 1, ...split(name, unit) };
    const lists = toPlanLists({ groups, stock: [sheet], unit: unit || null });
    const served = named.filter((_, at) =>
      lists.stock.some(({ material }) => material === lists.pieces[at].material),
    );
    // Sheets that can be counted must not be promised to two materials.
    const isContested = served.length > 1 && row.quantity.trim();
    return isContested ? [] : served.map((material) => ({ ...row, material }));
  });
}
