import type { Entry } from './entries.ts';
import type { Separator } from './grid.ts';
import type { Figure, Length } from './lengths.ts';
import { cellError, quote, type Warnings } from './messages.ts';
import { DECIMAL_MARKS, type DecimalMark } from './numbers.ts';
import { convert } from './units.ts';

/** One reading is believed if it leaves the longest and shortest sides this many times closer than the other. */
const CLEARLY = 20;
/** In millimetres, or with no unit. */
const USUAL = { shortest: 10, longest: 20_000 };

export const isAmbiguous = ({ readings }: Figure): boolean =>
  readings['.'] !== undefined && readings[','] !== undefined && readings['.'] !== readings[','];

export const worth = ({ readings }: Figure, mark: DecimalMark): number =>
  readings[mark] ?? readings['.'] ?? readings[','] ?? Number.NaN;

const only = (marks: DecimalMark[]): DecimalMark | undefined => (marks.length === 1 ? marks[0] : undefined);

/** The mark that gives sizes of a likely scale, if just one does. */
function markBySizes(sides: Length[]): DecimalMark | undefined {
  const unitOf = ({ unit, statedUnit }: Length): Length['unit'] =>
    (unit ?? statedUnit) === 'PX' ? 'MM' : (unit ?? statedUnit);
  const scaled = (side: Length, mark: DecimalMark): number =>
    convert(worth(side, mark), unitOf(side) ?? 'MM', 'MM');
  const doubtful = sides.filter(isAmbiguous);
  const isUsual = (mark: DecimalMark): boolean =>
    doubtful.every(
      (side) =>
        scaled(side, mark) <= USUAL.longest && (!unitOf(side) || scaled(side, mark) >= USUAL.shortest),
    );
  const spread = (mark: DecimalMark): number => {
    const lengths = Float64Array.from(sides, (side) => scaled(side, mark)).sort();
    return lengths[lengths.length - 1] / lengths[0];
  };
  const byUnit = only(DECIMAL_MARKS.filter(isUsual));
  const bySpread = only(
    DECIMAL_MARKS.filter((mark) => CLEARLY * spread(mark) < spread(mark === '.' ? ',' : '.')),
  );
  // Eighths of an inch.
  const byEighths =
    doubtful.length && doubtful.every(({ text }) => /\.[1368][27]5\b/.test(text)) ? '.' : undefined;
  return byEighths ?? (doubtful.some(unitOf) ? (byUnit ?? bySpread) : (bySpread ?? byUnit));
}

/** Decides whether "1,200" is 1200 or 1.2: by the list's other numbers, its separator, and last the sizes themselves. */
export function findDecimalMark(
  own: Entry[],
  others: Entry[],
  separator: Separator | undefined,
  warnings: Warnings,
): DecimalMark {
  const figuresOf = ({ width, height, quantity }: Entry): Figure[] => [width, height, quantity ?? []].flat();
  const doubtful = own.flatMap(figuresOf).filter(isAmbiguous);
  if (!doubtful.length) return '.';

  const entries = [...own, ...others];
  const sides = entries.flatMap(({ width, height }) => [width, height]);
  const witnesses = entries.flatMap((entry) =>
    [figuresOf(entry), entry.thickness ?? [], entry.cost ?? []].flat(),
  );
  const shown = DECIMAL_MARKS.filter((mark) =>
    witnesses.some(({ readings }) => readings[mark === '.' ? ',' : '.'] === undefined),
  );
  const hasCommas = doubtful.some(({ text }) => text.includes(','));
  const customary = separator === ',' ? '.' : separator === ';' && hasCommas ? ',' : undefined;
  const bySizes = markBySizes(sides);
  // A quantity is whole, so "1.250" pieces are not one and a quarter.
  const byCounts = only(
    DECIMAL_MARKS.filter((mark) =>
      entries.every(({ quantity }) => !quantity || Number.isInteger(worth(quantity, mark))),
    ),
  );

  const sure = only(shown) ?? (!shown.length && separator === ',' && !hasCommas ? '.' : undefined);
  const mark = sure ?? (shown.length ? undefined : (byCounts ?? bySizes ?? customary));
  const [first] = doubtful;
  const [low, high] = Object.values(first.readings).sort((a, b) => a - b);
  if (!mark)
    throw cellError(
      first,
      `may be ${high} or ${low}. Write it without a thousands separator or trailing zeros.`,
    );
  if (!sure || (bySizes ?? mark) !== mark) {
    const value = worth(first, mark);
    const rest = doubtful.length > 1 ? ', and others like it in the same way' : '';
    warnings.add(
      `${quote(first.text)} was read as ${value}, not ${value === low ? high : low}${rest}.`,
      first.row,
    );
  }
  return mark;
}
