import { cleanCell, type Row } from '../grid.ts';
import { CUT_LIST_LIMITS, checkCellCount, checkRowCount } from '../limits.ts';
import { unitNamed } from '../units.ts';
import { visit } from './xml.ts';

/** What the cells of every sheet refer to. */
export interface Shared {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
}

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** Excel writes control characters as `_x000D_`. */
export const unescapeString = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A number as its format shows it, as far as that changes its meaning: as a date, as a fraction, or with a unit. */
function showNumber(value: number, format = ''): string {
  const literals = /"[^"]*"|\\./g;
  const codes = format.replace(literals, '').replace(/\[[^\]]*\]|general/gi, '');
  if (/[dmy]/i.test(codes) && Math.abs(value) < 3e6)
    return new Date(DAY_ZERO + value * DAY_MS).toISOString().slice(0, 10);
  const suffix = (format.split(';')[0].match(literals) ?? [])
    .map((part) => (part[0] === '"' ? part.slice(1, -1) : part[1]))
    .join('');
  const unit = unitNamed(suffix)?.toLowerCase();
  // Excel keeps 15 digits; the rest is noise.
  const decimal = String(Number(value.toPrecision(15)));
  const parts = (value % 1) * 64;
  const isFraction = codes.includes('?/') && parts > 0 && Number.isInteger(parts);
  const digits = isFraction ? `${Math.floor(value)} ${parts}/64` : decimal;
  return unit ? `${digits} ${unit}` : digits;
}

/** A cell merged downwards, such as a material beside its pieces, holds for each of its rows. */
function fillMerged(rows: Row[], ranges: string[]): void {
  const indexByNumber = new Map(rows.map(({ number }, index) => [number, index]));
  let filled = 0;
  for (const range of ranges) {
    const [first, last] = (range.match(/\d+/g) ?? []).map(Number);
    const [start, column] = [indexByNumber.get(first), columnOf(range)];
    const cell = start === undefined ? undefined : rows[start].cells[column];
    if (start === undefined || !cell) continue;
    for (let index = start + 1; rows[index]?.number <= last; index++) {
      checkCellCount(++filled);
      const { cells, numeric } = rows[index];
      rows[index].cells = Array.from({ length: Math.max(cells.length, column + 1) }, (_, at) =>
        at === column ? cell : (cells[at] ?? ''),
      );
      if (rows[start].numeric?.has(column)) rows[index].numeric = new Set(numeric).add(column);
    }
  }
}

export function readWorksheet(xml: string, { strings, formats }: Shared): Row[] {
  const rows: Row[] = [];
  const merged: string[] = [];
  let row = { number: 0, cells: [] as string[], numeric: new Set<number>(), isHidden: false };
  let cell = { column: -1, type: '', style: 0, value: '', formula: '' };
  let isPhonetic = false;
  let filled = 0;

  const show = (): string => {
    const { type, value, formula, style, column } = cell;
    // A program that writes formulas may leave it to Excel to work them out.
    if (!value) return formula && type !== 'str' ? `=${formula}` : '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return unescapeString(value);
    row.numeric.add(column);
    return showNumber(Number(value), formats[style]);
  };

  visit(xml, {
    open(tag, attribute) {
      if (tag === 'row') {
        const number = Number(attribute('r') ?? row.number + 1);
        row = {
          number,
          cells: [],
          numeric: new Set(),
          isHidden: /^(1|true)$/.test(attribute('hidden') ?? ''),
        };
        cell.column = -1;
      } else if (tag === 'c') {
        const reference = attribute('r');
        const column = reference ? columnOf(reference) : cell.column + 1;
        cell = {
          column,
          type: attribute('t') ?? 'n',
          style: Number(attribute('s') ?? 0),
          value: '',
          formula: '',
        };
      } else if (tag === 'mergeCell') merged.push(attribute('ref') ?? '');
      else if (tag === 'rPh') isPhonetic = true;
    },
    close(tag, text) {
      if (tag === 'v' || (tag === 't' && !isPhonetic)) cell.value += text;
      else if (tag === 'f') cell.formula = text || '…';
      else if (tag === 'rPh') isPhonetic = false;
      else if (tag === 'c' && cell.column < CUT_LIST_LIMITS.columns) {
        const shown = cleanCell(show());
        if (!shown) return;
        row.cells[cell.column] = shown;
        checkCellCount(++filled);
      } else if (tag === 'row' && row.cells.length) {
        checkRowCount(rows.push({ ...row, cells: Array.from(row.cells, (text) => text ?? '') }));
      }
    },
  });
  fillMerged(rows, merged);
  return rows;
}
