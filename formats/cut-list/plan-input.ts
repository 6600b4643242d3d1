// Safe in a browser: the command and the page both turn lists into a plan's input here.
import { LIMITS, type PlanPieceInput, type StockInput, type Unit } from '../../solver/model/index.ts';
import { formatLength, formatSize, withUnit } from '../wording.ts';
import { materialKey } from './material-key.ts';
import { stockInUnit, unitBeside } from './stock-units.ts';
import type { CutListGroup } from './types.ts';

/** 3/4 in and 19 mm are one board; 18 mm is another. */
const THICKNESS_TOLERANCE = 0.01;

type Sheet = Omit<StockInput, 'margins'> & { thickness?: number | null };
type Group = Pick<CutListGroup, 'material' | 'thickness'> & {
  pieces: readonly PlanPieceInput[];
  edges?: CutListGroup['edges'];
};
type Material = Pick<Sheet, 'material' | 'thickness'>;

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
  const numbers: string[] = material?.match(/\d+(?:\.\d+)?/g) ?? [];
  const isNew = thickness && !numbers.includes(formatLength(thickness));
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

/** "Birch" of thickness 18 is also "Birch 18" and "18 mm birch". */
function spellingsOf({ material, thickness }: Material, unit: Unit | null): string[] {
  if (!material) return [];
  const sizes = thickness ? ['', unit ?? 'mm'].map((suffix) => formatLength(thickness) + suffix) : [];
  return [material, ...sizes.flatMap((size) => [material + size, size + material])].map(materialKey);
}

const isAsThick = ({ thickness: a }: Material, { thickness: b }: Material): boolean =>
  !a || !b || Math.abs(a - b) <= THICKNESS_TOLERANCE * a;

/** For each sheet, the indexes of the groups that may be cut from it. */
function matchStock(sheets: Sheet[], groups: readonly Group[], unit: Unit | null): number[][] {
  const spellings = groups.map((group) => new Set(spellingsOf(group, unit)));
  // Pieces that name no material take the stock's, if that leaves no choice.
  const hasOneMaterial = groups.map((group) => {
    const named = group.material ? [] : sheets.filter((sheet) => sheet.material && isAsThick(sheet, group));
    return (
      new Set(named.map(({ material, thickness }) => materialKey(`${material}|${thickness}`))).size === 1
    );
  });
  const isAnyNamed = groups.some(({ material }) => material);
  return sheets.map((sheet) => {
    const asThick = [...groups.keys()].filter((index) => isAsThick(sheet, groups[index]));
    const own = spellingsOf({ ...sheet, material: sheet.material ?? sheet.label }, unit);
    const named = asThick.filter((index) => own.some((spelling) => spellings[index].has(spelling)));
    if (named.length) return named;
    return sheet.material ? asThick.filter((index) => !isAnyNamed && hasOneMaterial[index]) : asThick;
  });
}

/** A plan's pieces and stock, from a cut list and any further stock. Materials are named with their thickness. */
export function toPlanLists(
  list: { groups: readonly Group[] } & Partial<StockSource>,
  moreStock: readonly StockSource[] = [],
): PlanLists {
  const { groups } = list;
  const sources = [{ stock: list.stock ?? [], unit: list.unit }, ...moreStock];
  const unit = list.unit ?? unitBeside(groups, sources);
  const warnings = new Set<string>();
  if (unit && !list.unit && groups.length)
    warnings.add(`The pieces name no unit, and were taken to be in ${unit.toLowerCase()} as the stock is.`);

  const names = distinctNames(groups, unit);
  const pieces = groups.flatMap((group, index) =>
    group.pieces.map((piece, row) => {
      const edges = group.edges?.[row];
      return { ...piece, material: names[index], ...(edges && { edges }) };
    }),
  );

  const sheets = sources.flatMap((source) =>
    source.stock.map((sheet) => stockInUnit(sheet, source.unit, unit)),
  );
  const matches = matchStock(sheets, groups, unit);
  const served = new Set(
    matches.flatMap((indexes, at) => (sheets[at].quantity && indexes.length > 1 ? [] : indexes)),
  );
  const stock = sheets.flatMap(({ thickness, ...sheet }, at): StockInput[] => {
    const [indexes, own] = [matches[at], materialName({ ...sheet, thickness }, unit)];
    const named = `The stock ${formatSize(sheet)}${own && ` of "${own}"`}`;
    if (!groups.length) return [{ ...sheet, material: own || null }];
    if (!indexes.length) warnings.add(`${named} matches no pieces, and was left out.`);
    if (!own && !sheet.quantity && indexes.length === groups.length) return [{ ...sheet, material: null }];
    if (!sheet.quantity || indexes.length < 2)
      return indexes.map((index) => ({ ...sheet, material: names[index] }));
    // Sheets that can be counted must not be promised to two materials.
    const index = indexes.find((candidate) => !served.has(candidate)) ?? indexes[0];
    served.add(index);
    warnings.add(
      `${named} suits several materials, and was given to "${names[index]}". Name its material and thickness.`,
    );
    return [{ ...sheet, material: names[index] }];
  });
  for (const [index, name] of names.entries()) {
    if (sheets.length && !served.has(index))
      warnings.add(`No stock matches ${name ? `"${name}"` : 'the pieces, which name no material'}.`);
  }
  return { pieces, stock, unit, warnings: [...warnings] };
}
