import { LIMITS } from '../../solver/model/index.ts';
import { findDecimalMark, worth } from './decimal-mark.ts';
import type { Entry, Length } from './entries.ts';
import { pastLimit } from './limits.ts';
import { findUnit, type ListUnit, writtenUnit } from './list-unit.ts';
import { cellError, fileError, type Warnings } from './messages.ts';
import type { DecimalMark } from './numbers.ts';
import type { Contents } from './rows.ts';
import type { Separator } from './table.ts';
import type { CutList, CutListGroup } from './types.ts';
import { convert } from './units.ts';

function sideOf(side: Length, entry: Entry, mark: DecimalMark, { unit, unitOf }: ListUnit): number {
  const from = unitOf(side, entry);
  const value = from && unit ? convert(worth(side, mark), from, unit) : worth(side, mark);
  if (!(value > 0)) throw cellError(side, 'must be greater than 0.');
  if (value <= LIMITS.length) return value;
  throw cellError(side, `is above the limit of ${LIMITS.length.toLocaleString('en-US')}.`, 'LIMIT_EXCEEDED');
}

function thicknessOf({ thickness }: Entry, { unit }: Pick<ListUnit, 'unit'>): number | null {
  if (!thickness) return null;
  // No sheet is a thousand thick, so "1.125" is always the smaller reading.
  const value = Math.min(...Object.values(thickness.readings));
  if (!Number.isFinite(value)) throw cellError(thickness, 'is not a length.');
  const from = writtenUnit(thickness);
  return (from && unit && convert(value, from, unit)) || value || null;
}

function quantityOf({ quantity }: Entry, mark: DecimalMark): number {
  if (!quantity) return 1;
  const value = worth(quantity, mark);
  if (value > LIMITS.pieces) {
    throw cellError(
      quantity,
      `is above the limit of ${LIMITS.pieces.toLocaleString('en-US')} pieces.`,
      'LIMIT_EXCEEDED',
    );
  }
  if (!Number.isInteger(value)) throw cellError(quantity, 'is not a whole number.');
  return value;
}

/** What is odd about an entry beside the others, though it can be read. */
function warnOfOddities(entries: Entry[], warnings: Warnings): void {
  const hasMaterials = entries.some(({ material }) => material[0]);
  const hasThicknesses = entries.some(({ thickness }) => thickness);
  const hasGrainAlong = entries.some(({ grain }) => grain === 'along');
  for (const { row, width, height, material, thickness, grain } of entries) {
    if (width.isRounded || height.isRounded)
      warnings.add('"~" marks a size that the design tool has rounded.', row);
    if (hasMaterials && !material[0])
      warnings.add('no material is given, so these pieces get a sheet of their own.', row);
    if (hasThicknesses && !thickness)
      warnings.add('no thickness is given, so these pieces get a sheet of their own.', row);
    if (hasGrainAlong && grain === 'across') {
      warnings.add(
        'the grain runs the other way. The piece was locked as it is written; swap its sides if it should lie across.',
        row,
      );
    }
  }
}

/** Settles every number, and sorts the pieces by material and thickness. */
export function groupPieces(
  { entries, notedUnit }: Contents,
  separator: Separator | undefined,
  warnings: Warnings,
): Pick<CutList, 'groups' | 'unit'> {
  const mark = findDecimalMark(entries, separator, warnings);
  const listUnit = findUnit(entries, notedUnit, warnings);
  warnOfOddities(entries, warnings);

  const groups = new Map<string, CutListGroup>();
  for (const entry of entries) {
    const quantity = quantityOf(entry, mark);
    if (!quantity) {
      warnings.add('left out, as its quantity is 0.', entry.row);
      continue;
    }
    const [width, height] = [entry.width, entry.height].map((side) => sideOf(side, entry, mark, listUnit));
    const thickness = thicknessOf(entry, listUnit);
    if (listUnit.unit || !entry.thickness?.statedUnit) {
      if (thickness && thickness > Math.min(width, height))
        warnings.add('the thickness is greater than a side. Check which column is which.', entry.row);
    }
    const key = JSON.stringify([
      thicknessOf(entry, { unit: listUnit.unit ?? 'MM' }),
      entry.material.map((text) =>
        text
          .normalize('NFKC')
          .toLowerCase()
          .replace(/\s+|\.$/g, ''),
      ),
    ]);
    const group = groups.get(key) ?? {
      material: entry.material[0] || null,
      thickness,
      pieces: [],
      edges: [],
    };
    group.pieces.push({ width, height, quantity, label: entry.label, canRotate: entry.canRotate });
    group.edges.push(null);
    groups.set(key, group);
  }

  if (!groups.size) throw fileError(['The list has no pieces.', ...warnings.list().slice(0, 3)].join(' '));
  for (const { pieces } of groups.values()) {
    if (pieces.reduce((sum, { quantity }) => sum + quantity, 0) <= LIMITS.pieces) continue;
    throw pastLimit(
      `One sheet would get more than ${LIMITS.pieces.toLocaleString('en-US')} pieces, counting copies.`,
    );
  }
  return { groups: [...groups.values()], unit: listUnit.unit };
}
