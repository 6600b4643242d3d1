import {
  describeLayout,
  formatArea,
  formatLength,
  markOf,
  oneLine,
  titleOf,
} from '../../../formats/wording.ts';
import type { Layout } from '../../../solver/model/index.ts';
import { MAX_LISTED, table } from '../table.ts';

function listing({ placements, cuts, unit }: Layout): string[] {
  if (placements.length > MAX_LISTED) return ['--json or --out gives the placements.'];
  const lengths = (...values: number[]): string[] => values.map((length) => formatLength(length, unit));
  const placed = placements.map((placement) => {
    const { x, y, width, height, rotated, label } = placement;
    return [markOf(placement), ...lengths(x, y, width, height), rotated ? 'yes' : 'no', oneLine(label ?? '')];
  });
  const sawn = cuts.map(({ x1, y1, x2, y2 }, index) => [String(index + 1), ...lengths(x1, y1, x2, y2), '']);
  return [
    ...table([['piece', 'x', 'y', 'width', 'height', 'turned', 'label'], ...placed]),
    ...(cuts.length ? table([['cut', 'x1', 'y1', 'x2', 'y2', ''], ...sawn]) : []),
  ];
}

export function summarizeLayout(layout: Layout & { id?: string }): string {
  return [
    `${titleOf(layout)}, area ${formatArea(layout.area, layout.unit)}`,
    describeLayout(layout),
    ...(layout.id ? [`Layout id: ${oneLine(layout.id)}`] : []),
    ...listing(layout),
  ].join('\n');
}
