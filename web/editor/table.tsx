import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Fault } from '../form/faults.ts';
import { COLUMN_LABELS, type Column, isBlank, type Row } from '../form/rows.ts';
import { IconButton } from '../shell/icon.tsx';
import { FaultMessage, invalidIf } from './fault-message.tsx';
import { classOf, ENDS, type TableColumn, TableHead, widthOf } from './table-columns.tsx';
import { cellAfter } from './table-keys.ts';
import { ROW_HEIGHT, useRowWindow } from './use-row-window.ts';

/** Ties rows, by id, to their pieces in the drawing. */
export interface Lighting {
  litRow: number | null;
  selectedRow: number | null;
  onHover(row: number | null): void;
  onSelect(row: number | null): void;
}

interface TableProps<Kind> {
  name: string;
  /** What a cell's name calls its row: "row" 3. */
  rowName: string;
  addWords: string;
  rows: Kind[];
  columns: TableColumn<Kind>[];
  fault: Fault | null;
  /** By row id, for the rows that are in the drawing. */
  colours?: Map<number, string>;
  lighting?: Lighting;
  /** Why a row has no part in the question, if it has none. */
  whyIdle(row: Kind): string | undefined;
  onChange(rows: Kind[], edited?: number): void;
}

function Spacer({ rows }: { rows: number }): VNode | null {
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a table row takes no focus, and this one is empty
  return rows ? <tr aria-hidden="true" style={{ height: `${rows * ROW_HEIGHT}px` }} /> : null;
}

/** Pieces or stock. Tab passes through one row and the arrows reach the rest, so a long table is no long way. */
export function Table<Kind extends Row>(props: TableProps<Kind>): VNode {
  const { rows, columns, fault, lighting, onChange } = props;
  const { scroller, first, end, onScroll, scrollToRow } = useRowWindow(rows.length);
  const [focused, setFocused] = useState(0);
  const tabRow = focused >= first && focused < end ? focused : first;
  const names = columns.map(({ name }) => name);
  const widths = useMemo(() => columns.map((column) => widthOf(rows, column)), [rows, names.join()]);

  function reveal(id: number | null | undefined): void {
    const index = rows.findIndex((row) => row.id === id);
    if (index >= 0) scrollToRow(index);
  }
  useLayoutEffect(() => reveal(lighting?.selectedRow), [lighting?.selectedRow]);
  useLayoutEffect(() => reveal(fault?.row), [fault]);

  function focusCell(row: Row | undefined, column: Column): void {
    const cell = scroller.current?.querySelector<HTMLElement>(`[name="${column}-${row?.id}"]`);
    if (cell === document.activeElement) return;
    cell?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
  }

  function navigate(event: KeyboardEvent, index: number, column: Column): void {
    const step = cellAfter(event, names, column);
    if (!step) return;
    event.preventDefault();
    const next = rows[index + step[0]];
    // Enter at the end of a row starts the next one from its first cell.
    focusCell(next, event.key === 'Enter' && next && isBlank(next) ? 'label' : step[1]);
  }

  function renderCell(row: Kind, index: number, column: TableColumn<Kind>): VNode | null {
    const { name, isNumber, control } = column;
    const isNew = index === rows.length - 1;
    const edit = (change: Partial<Kind>): void => onChange(rows.with(index, { ...row, ...change }), index);
    const leadsOn = isNew && name === 'label' && index === tabRow + 1;
    const attributes = {
      name: `${name}-${row.id}`,
      'aria-label': `${COLUMN_LABELS[name]}, ${props.rowName} ${index + 1}`,
      tabIndex: index === tabRow || leadsOn ? 0 : -1,
      onKeyDown: (event: KeyboardEvent) => navigate(event, index, name),
      ...invalidIf(fault?.row === row.id && (fault.column ?? 'width') === name),
    };
    if (control) return isNew ? null : control(row, edit, attributes);
    return (
      <input
        type="text"
        list={column.list}
        inputMode={name === 'quantity' ? 'numeric' : undefined}
        title={isNumber ? undefined : String(row[name])}
        placeholder={isNew ? (name === 'label' ? props.addWords : '') : column.placeholder}
        value={String(row[name])}
        onInput={(event) => edit({ [name]: event.currentTarget.value } as Partial<Kind>)}
        {...attributes}
      />
    );
  }

  function renderRow(row: Kind, index: number): VNode {
    const isNew = index === rows.length - 1;
    const whyIdle = isBlank(row) ? undefined : props.whyIdle(row);

    function focus(): void {
      setFocused(index);
      lighting?.onSelect(row.id);
    }

    function remove(): void {
      focusCell(rows[index + 1], 'label');
      setFocused(index);
      onChange(rows.toSpliced(index, 1));
    }

    return (
      <Fragment key={row.id}>
        <tr
          class={[isNew && 'new', whyIdle && 'idle', row.id === lighting?.litRow && 'lit']
            .filter(Boolean)
            .join(' ')}
          title={whyIdle}
          aria-rowindex={index + 2}
          onPointerEnter={() => lighting?.onHover(row.id)}
          onPointerLeave={() => lighting?.onHover(null)}
          onFocusIn={focus}
          onFocusOut={() => lighting?.onSelect(null)}
        >
          {props.colours && (
            <td>
              <span class="swatch" style={{ background: props.colours.get(row.id) }} />
            </td>
          )}
          {columns.map((column) => (
            <td key={column.name} class={classOf(column)}>
              {renderCell(row, index, column)}
            </td>
          ))}
          <td>
            {!isNew && (
              <IconButton
                icon="close"
                label={`Remove ${props.rowName} ${index + 1}`}
                tabIndex={index === tabRow ? 0 : -1}
                onClick={remove}
              />
            )}
          </td>
        </tr>
        {fault?.row === row.id && (
          <tr>
            <td colSpan={columns.length + (props.colours ? 2 : 1)} class="row-fault">
              <FaultMessage fault={fault} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  }

  const leastWidth = widths.reduce((sum, width) => sum + width, props.colours ? 2 * ENDS : ENDS);
  return (
    <div class="table" ref={scroller} onScroll={onScroll} style={{ '--row': `${ROW_HEIGHT}px` }}>
      <table
        aria-label={props.name}
        aria-rowcount={rows.length + 1}
        style={{ minWidth: `calc(${leastWidth}ch + var(--spare, 0ch))` }}
      >
        <TableHead columns={columns} widths={widths} hasSwatches={Boolean(props.colours)} />
        <tbody>
          <Spacer rows={first} />
          {rows.slice(first, end).map((row, offset) => renderRow(row, first + offset))}
          <Spacer rows={rows.length - end} />
        </tbody>
      </table>
    </div>
  );
}
