import type { Column } from '../form/rows.ts';

/** The cell that a key leads to, as in a spreadsheet: [rows down, column]. */
export function cellAfter(event: KeyboardEvent, columns: Column[], column: Column): [number, Column] | null {
  const input = event.target as HTMLInputElement;
  const isText = input.type === 'text';
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return null;
  if (event.key === 'Enter') return input.type === 'button' ? null : [event.shiftKey ? -1 : 1, column];
  if (event.shiftKey) return null;
  if (event.key === 'ArrowDown') return [1, column];
  if (event.key === 'ArrowUp') return [-1, column];
  const index = columns.indexOf(column);
  if (event.key === 'ArrowLeft' && (!isText || input.selectionEnd === 0))
    return [0, columns[index - 1] ?? column];
  const isAtEnd = !isText || input.selectionStart === input.value.length;
  return event.key === 'ArrowRight' && isAtEnd ? [0, columns[index + 1] ?? column] : null;
}
