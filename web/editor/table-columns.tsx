import type { VNode } from 'preact';
import { COLUMN_LABELS, type Column } from '../form/rows.ts';

export interface TableColumn<Kind> {
  name: Column & keyof Kind;
  heading?: string;
  hint?: string;
  /** In digits. A column grows to its longest text, so that no size is clipped. */
  width: number;
  isNumber?: boolean;
  placeholder?: string;
  /** The id of a datalist. */
  list?: string;
  /** In place of a text field. It takes the attributes that name it and tie it to a fault. */
  control?(row: Kind, edit: (change: Partial<Kind>) => void, attributes: object): VNode;
}

/** In digits: the swatch, and the remove button. */
export const ENDS = 3;
const [PADDING, LONGEST_NAME] = [1.7, 17];

export function widthOf<Kind>(rows: Kind[], { name, width, isNumber, control }: TableColumn<Kind>): number {
  if (control || name === 'label') return width;
  const longest = rows.reduce((most, row) => Math.max(most, String(row[name]).length), 0);
  return Math.max(width, PADDING + (isNumber ? longest : Math.min(LONGEST_NAME, longest)));
}

export const classOf = <Kind,>({ name, isNumber, control }: TableColumn<Kind>): string =>
  `${name} ${control ? 'control' : isNumber ? 'number' : 'words'}`;

const UnseenHeading = ({ words }: { words: string }): VNode => (
  <th>
    <span class="unseen">{words}</span>
  </th>
);

export function TableHead<Kind>(props: {
  columns: TableColumn<Kind>[];
  widths: number[];
  hasSwatches: boolean;
}): VNode {
  const { columns, widths, hasSwatches } = props;
  return (
    <>
      <colgroup>
        {hasSwatches && <col style={{ width: `${ENDS}ch` }} />}
        {columns.map(({ name }, at) => (
          <col key={name} style={name === 'label' ? {} : { width: `${widths[at]}ch` }} />
        ))}
        <col style={{ width: `${ENDS}ch` }} />
      </colgroup>
      <thead>
        <tr aria-rowindex={1}>
          {hasSwatches && <UnseenHeading words="Colour" />}
          {columns.map((column) => (
            <th key={column.name} class={classOf(column)} title={column.hint}>
              {column.heading ?? COLUMN_LABELS[column.name]}
            </th>
          ))}
          <UnseenHeading words="Remove" />
        </tr>
      </thead>
    </>
  );
}
