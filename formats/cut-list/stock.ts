import type { Unit } from '../../solver/model/index.ts';
import { isAmbiguous } from './decimal-mark.ts';
import type { Entry } from './entries.ts';
import { cellError, quote, type Warnings } from './messages.ts';
import { type Context, type Settled, settle } from './settle.ts';
import type { StockList } from './types.ts';
import { convert } from './units.ts';
import { fold } from './vocabulary/words.ts';

const PER_AREA: [Unit, RegExp][] = [
  ['M', /(?<![a-z])([mм]\^?2|qm|sqm|sq\.? ?m|square met|кв\.? ?м|平方米|平米)/],
  ['FT', /(?<![a-z])(ft\^?2|sq\.? ?f|square f|sf\b)/],
];
const PER_OTHER_MEASURE = /(\/|per |pro ) ?(kg|lb|m\^?3|m\b|ft\b|foot|met|bf|board f)/;

/** The price of one sheet. One by area needs the sizes' unit. */
function costOf(
  { entry: { cost }, width, height }: Settled,
  unit: Unit | null,
  context: Context,
  warnings: Warnings,
): number | null {
  if (!cost) return null;
  const values = Object.values(cost.readings);
  // Prices have two decimals at most, unless a program wrote them.
  const price =
    context.separator === ',' && !cost.text.includes(',') ? Math.min(...values) : Math.max(...values);
  if (!Number.isFinite(price)) throw cellError(cost, 'is not a price.');
  if (isAmbiguous(cost)) warnings.add(`the price ${quote(cost.text)} was read as ${price}.`, cost.row);
  const basis = fold(`${cost.column} ${cost.text}`).replaceAll('_', ' ');
  const [per] = PER_AREA.find(([, pattern]) => pattern.test(basis)) ?? [];
  if (!per && !PER_OTHER_MEASURE.test(basis)) return price;
  if (!per || !unit || unit === 'PX') {
    warnings.add(
      `${cost.column} was not read: it is not the price of a sheet${per ? ', and the sizes name no unit' : ''}.`,
      cost.row,
    );
    return null;
  }
  warnings.add(`${cost.column} is a price by area, and was worked out for one sheet.`, cost.row);
  return Number((price * convert(width, unit, per) * convert(height, unit, per)).toPrecision(10));
}

export function listStock(
  entries: Entry[],
  context: Context,
  warnings: Warnings,
): Pick<StockList, 'stock' | 'unit'> {
  const { rows, unit } = settle(entries, context, warnings);
  const stock = rows.map((row) => {
    const { entry, width, height, quantity, thickness } = row;
    if (entry.grain === 'across')
      warnings.add(
        'the grain runs along the second side. Swap the sides, if the grain of the pieces runs along their first.',
        entry.row,
      );
    const cost = costOf(row, unit, context, warnings);
    return {
      width,
      height,
      quantity,
      cost,
      label: entry.label,
      material: entry.material[0] || null,
      thickness,
    };
  });
  for (const [at, { cost }] of stock.some((sheet) => sheet.cost) ? stock.entries() : []) {
    if (cost === null)
      warnings.add(
        'no price is given. A plan needs one for all stock or none; write 0 for what is in hand.',
        rows[at].entry.row,
      );
  }
  return { stock, unit };
}
