import { LIMITS } from '../../solver/model/index.ts';
import type { Entry } from './entries.ts';
import { pastLimit } from './limits.ts';

import type { Warnings } from './messages.ts';
import { type Context, settle, thicknessOf } from './settle.ts';
import type { CutList, CutListGroup } from './types.ts';

/** Equal for two spellings of one material: letter case, spaces and a final full stop do not count. */
const materialKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|\.$/g, '');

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

/** Sorts the pieces by material and thickness. */
export function groupPieces(
  entries: Entry[],
  context: Context,
  warnings: Warnings,
): Pick<CutList, 'groups' | 'unit'> {
  const { rows, unit } = settle(entries, context, warnings);
  warnOfOddities(entries, warnings);
  const groups = new Map<string, CutListGroup>();
  for (const { entry, width, height, thickness, quantity } of rows) {
    const key = JSON.stringify([
      thicknessOf(entry, { unit: unit ?? 'MM' }),
      entry.material.map(materialKey).join('\n').trimEnd(),
    ]);
    const group = groups.get(key) ?? {
      material: entry.material[0] || null,
      thickness,
      pieces: [],
      edges: [],
    };
    group.pieces.push({
      width,
      height,
      quantity: quantity ?? 1,
      label: entry.label,
      canRotate: entry.canRotate,
    });
    group.edges.push(entry.edges);
    groups.set(key, group);
  }
  for (const { pieces } of groups.values()) {
    if (pieces.reduce((sum, { quantity }) => sum + quantity, 0) <= LIMITS.planPieces) continue;
    throw pastLimit(
      `One material has more than ${LIMITS.planPieces.toLocaleString('en-US')} pieces, counting copies.`,
    );
  }
  return { groups: [...groups.values()], unit };
}
