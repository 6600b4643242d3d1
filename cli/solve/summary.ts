import { describeLayout, formatLength, markOf, oneLine, titleOf } from '../../formats/wording.ts';
import type { Layout } from '../../solver/model/index.ts';

/** More than a screenful or two is better read from a file. */
const MAX_LISTED = 100;

/** Right-aligns all but the last column. That one holds the words, whose width on a terminal is hard to know. */
function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column < widths.length - 1 ? cell.padStart(widths[column]) : cell;
  return ['', ...rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd())];
}

function listing({ placements, cuts }: Layout): string[] {
  if (placements.length > MAX_LISTED) return ['--json or --out gives the placements.'];
  const placed = placements.map((placement) => {
    const { x, y, width, height, rotated, label } = placement;
    return [
      markOf(placement),
      ...[x, y, width, height].map((length) => formatLength(length)),
      rotated ? 'yes' : 'no',
      oneLine(label ?? ''),
    ];
  });
  const sawn = cuts.map(({ x1, y1, x2, y2 }, index) =>
    [index + 1, x1, y1, x2, y2].map((value) => formatLength(value)).concat(''),
  );
  return [
    ...table([['piece', 'x', 'y', 'width', 'height', 'turned', 'label'], ...placed]),
    ...(cuts.length ? table([['cut', 'x1', 'y1', 'x2', 'y2', ''], ...sawn]) : []),
  ];
}

export function summarize(layout: Layout & { id?: string }): string {
  return [
    `${titleOf(layout)}, area ${formatLength(layout.area)}`,
    describeLayout(layout),
    ...(layout.id ? [`Layout id: ${oneLine(layout.id)}`] : []),
    ...listing(layout),
  ].join('\n');
}
