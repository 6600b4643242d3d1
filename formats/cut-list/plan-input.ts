// Safe in a browser: the command and the page both turn lists into a plan's input here.
import {
  AssortmentError,
  LIMITS,
  type PlanPieceInput,
  type StockInput,
  type Unit,
} from '../../solver/model/index.ts';
import { formatLength, formatSize, withUnit } from '../wording.ts';
import { type Material, matchStock, numbersIn } from './match-stock.ts';
import { assumedUnit, isOversize, stockInUnit, thicknessIn, unitBeside } from './stock-units.ts';
import type { CutListGroup } from './types.ts';

/** Of a material and a sheet. Far more than a plan takes. */
const MOST_PAIRS = 500_000;

type Sheet = Omit<StockInput, 'margins'> & { thickness?: number | null };
type Group = Pick<CutListGroup, 'material' | 'thickness'> & {
  pieces: readonly PlanPieceInput[];
  edges?: CutListGroup['edges'];
};

/** A parsed stock list, or stock from elsewhere. With no unit, it has that of the pieces. */
export interface StockSource {
  stock: readonly Sheet[];
  unit?: Unit | null;
}

export interface PlanLists {
  pieces: PlanPieceInput[];
  stock: StockInput[];
  /** That of the pieces, or else of the stock. */
  unit: Unit | null;
  warnings: string[];
}

/** "Birch 18 mm". A name that already has the thickness does not get it twice. */
function materialName({ material, thickness }: Material, unit: Unit | null): string {
  const isNew = thickness && !numbersIn(material ?? '').includes(thickness);
  const name = [...(material ?? '')].slice(0, LIMITS.characters - 30).join('');
  return [isNew ? name : material, isNew && withUnit(formatLength(thickness), { unit })]
    .filter(Boolean)
    .join(' ');
}

/** Groups may differ in nothing that their names show, such as the type of material. */
function distinctNames(groups: readonly Group[], unit: Unit | null): (string | null)[] {
  const counts = new Map<string, number>();
  return groups.map((group) => {
    const name = materialName(group, unit) || (groups.length > 1 ? 'No material' : '');
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${[...name].slice(0, LIMITS.characters - 10).join('')} (${count})` : name || null;
  });
}

/** Offers each sheet to the materials that it matches. */
function offerStock(
  sheets: Sheet[],
  groups: readonly Group[],
  names: (string | null)[],
  unit: Unit | null,
  warnings: Set<string>,
): StockInput[] {
  const matches = matchStock(sheets, groups);
  const isShared = (at: number): boolean => Boolean(sheets[at].quantity) && matches[at].groups.length > 1;
  const served = new Set(matches.flatMap((match, at) => (isShared(at) ? [] : match.groups)));
  const thicknesses = groups.map(() => new Set<number>());
  const stock = sheets.flatMap(({ thickness, ...sheet }, at): StockInput[] => {
    const { groups: matched, isNear } = matches[at];
    const name = materialName({ material: sheet.material ?? sheet.label, thickness }, unit);
    const named = `The stock ${formatSize(sheet)}${name && ` ("${name}")`}`;
    // Sheets that can be counted must not be promised to two materials.
    const indexes = isShared(at) ? [matched.find((index) => !served.has(index)) ?? matched[0]] : matched;
    const given = indexes.map((index) => `"${names[index]}"`).join(', ');
    if (!indexes.length) warnings.add(`${named} matches no pieces, and was left out.`);
    else if (isShared(at))
      warnings.add(
        `${named} suits several materials, and was given to ${given}. Name its material and thickness.`,
      );
    else if (isNear) warnings.add(`${named} was taken to be of ${given}.`);
    for (const index of indexes) {
      served.add(index);
      if (thickness && !groups[index].thickness) thicknesses[index].add(thickness);
    }
    const servesAny = !sheet.material && !thickness && !isNear && indexes.length === groups.length;
    return servesAny
      ? [{ ...sheet, material: null }]
      : indexes.map((index) => ({ ...sheet, material: names[index] }));
  });
  for (const [index, name] of sheets.length ? names.entries() : []) {
    if (!served.has(index))
      warnings.add(`No stock matches ${name ? `"${name}"` : 'the pieces, which name no material'}.`);
    if (thicknesses[index].size > 1)
      warnings.add(
        `The pieces${name ? ` of "${name}"` : ''} give no thickness, and may be cut from stock of any.`,
      );
  }
  return stock;
}

/** A plan's pieces and stock, from a cut list and any further stock. Materials are named with their thickness. */
export function toPlanLists(
  list: { groups: readonly Group[] } & Partial<StockSource>,
  moreStock: readonly StockSource[] = [],
): PlanLists {
  const sources = [{ stock: list.stock ?? [], unit: list.unit }, ...moreStock];
  const unit = list.unit ?? unitBeside(list.groups, sources);
  const groups = list.groups.map((group) => ({
    ...group,
    thickness: thicknessIn(group.thickness, unit, unit),
  }));
  const sheets = sources.flatMap((source) =>
    source.stock.map((sheet) => stockInUnit(sheet, source.unit ?? unit, unit)),
  );
  if (!groups.length) {
    const stock = sheets.map(({ thickness, ...sheet }) => ({
      ...sheet,
      material: materialName({ ...sheet, thickness }, unit) || null,
    }));
    return { pieces: [], stock, unit, warnings: [] };
  }
  if (groups.length * sheets.length > MOST_PAIRS)
    throw new AssortmentError(
      'LIMIT_EXCEEDED',
      'There are too many materials and sizes of stock to match. Split the list.',
    );

  const warnings = new Set<string>();
  if (unit && !list.unit) warnings.add(assumedUnit(unit));
  if (unit && sources.some((source) => !source.unit && source.stock.some((sheet) => isOversize(sheet, unit))))
    warnings.add(
      `The stock names no unit, and was taken to be in ${unit.toLowerCase()} as the pieces are. It is then very large.`,
    );
  const names = distinctNames(groups, unit);
  const pieces = groups.flatMap((group, index) =>
    group.pieces.map((piece, row) => {
      const edges = group.edges?.[row];
      return { ...piece, material: names[index], ...(edges && { edges }) };
    }),
  );
  const stock = offerStock(sheets, groups, names, unit, warnings);
  return { pieces, stock, unit, warnings: [...warnings] };
}
