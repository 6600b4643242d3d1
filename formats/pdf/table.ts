import { INK } from '../colours.ts';
import type { Measure, Pen } from '../drawing/canvas.ts';
import { wrap } from '../drawing/text.ts';
import type { Pages } from './pages.ts';

const FONT_SIZE = 8.5;
const LEADING = 10;
const PADDING = 3.5;
const GUTTER = 8;
/** In font sizes. A cell longer than this wraps in any case. */
const LONG_CELL = 30;
/** The square before each row, to tick off. */
const BOX = 7.5;
const RULE: Pen = { colour: '#999999', width: 0.4 };
const HEADING_RULE: Pen = { colour: INK, width: 0.6 };
/** Such as "(34 9/16 × 11)". It is never broken. */
const SIZE = /\([\d ./]+×[\d ./]+\),?/g;

export interface Table {
  headings: string[];
  /** A letter for each column: `w` for words, which wrap; `n` for numbers; `N` for numbers in bold. */
  kinds: string;
  /** A column that is empty in all of them is left out. */
  rows: string[][];
  /** The fill of each row's square, if they are not to be left blank. */
  colours?: string[];
  /** The last row sums up, and has no square. */
  hasTotal?: boolean;
}

interface Column {
  index: number;
  kind: string;
  width: number;
}

/** A heading wraps before it widens its column. If the page is too narrow, columns of words share it by how much they say. */
function columnsOf(measure: Measure, pageWidth: number, { headings, kinds, rows }: Table): Column[] {
  const columns = headings.flatMap((heading, index) => {
    const widths = rows.map((row) => measure(row[index]));
    const widest = widths.reduce((most, width) => Math.max(most, width), 0);
    const unbroken = [...heading.split(' '), ...rows.flatMap((row) => row[index].match(SIZE) ?? [])];
    const least = unbroken.reduce((most, text) => Math.max(most, measure(text)), measure(heading) / 1.6);
    const weight =
      least / 2 + widths.reduce((sum, width) => sum + Math.min(width, LONG_CELL), 0) / rows.length;
    return widest
      ? { index, kind: kinds[index], least, weight, width: 1 + FONT_SIZE * Math.max(widest, least) }
      : [];
  });
  const words = columns
    .filter(({ kind }) => kind === 'w')
    .sort((a, b) => a.width / a.weight - b.width / b.weight);
  let room = columns.reduce(
    (rest, { kind, width }) => rest - GUTTER - (kind === 'w' ? 0 : width),
    pageWidth - BOX,
  );
  let weights = words.reduce((sum, { weight }) => sum + weight, 0);
  for (const column of words) {
    const share = (room * column.weight) / weights;
    column.width = Math.min(column.width, Math.max(1 + FONT_SIZE * column.least, share));
    room -= column.width;
    weights -= column.weight;
  }
  return columns;
}

/** A list of things with their sizes breaks between them, if it must break. */
function linesOf(row: string[], columns: Column[], measure: Measure): string[][] {
  return columns.map(({ index, width }) =>
    FONT_SIZE * measure(row[index]) <= width
      ? [row[index]]
      : row[index].split(/(?<=\),) /).flatMap((item) => wrap(item, width / FONT_SIZE, measure)),
  );
}

const heightOf = (cells: string[][]): number =>
  cells.reduce((most, lines) => Math.max(most, lines.length), 0);

/** How much of an upright page it takes. */
export function tableHeight(pages: Pages, table: Table): number {
  const { measure } = pages.canvas;
  const columns = columnsOf(measure, pages.bodyOf('portrait').width, table);
  return [table.headings, ...table.rows].reduce(
    (sum, row) => sum + PADDING + LEADING * heightOf(linesOf(row, columns, measure)),
    0,
  );
}

export function addTable(pages: Pages, table: Table): void {
  const { canvas } = pages;
  const { left, width } = pages.bodyOf('portrait');
  const columns = columnsOf(canvas.measure, width, table);
  const right = columns.reduce((sum, column) => sum + GUTTER + column.width, left + BOX);
  const headings = linesOf(table.headings, columns, canvas.measure);

  const writeRow = (cells: string[][], box?: { fill: string | null }): void => {
    const count = heightOf(cells);
    // A row stays on one page, unless it is very long.
    if (pages.need(PADDING + LEADING * Math.min(count, 12))) writeRow(headings);
    if (box)
      canvas.group('box', RULE, () =>
        canvas.box({ left, top: pages.top + 3.5, width: BOX, height: BOX }, box.fill),
      );
    for (let line = 0; line < count; line++) {
      if (line && pages.need(PADDING + LEADING)) writeRow(headings);
      pages.top += LEADING;
      let x = left + BOX + GUTTER;
      for (const [index, { kind, width }] of columns.entries()) {
        const anchor = kind === 'w' ? 0 : 1;
        const style = { size: FONT_SIZE, anchor, isBold: kind === 'N' } as const;
        canvas.text(cells[index][line] ?? '', x + anchor * width, pages.top, style);
        x += width + GUTTER;
      }
    }
    pages.top += PADDING;
    canvas.group('rule', cells === headings ? HEADING_RULE : RULE, () =>
      canvas.line([left, pages.top, right, pages.top]),
    );
  };

  pages.need(2 * PADDING + LEADING * (heightOf(headings) + 1));
  writeRow(headings);
  for (const [index, row] of table.rows.entries()) {
    const isTotal = table.hasTotal && index === table.rows.length - 1;
    writeRow(
      linesOf(row, columns, canvas.measure),
      isTotal ? undefined : { fill: table.colours?.[index] ?? null },
    );
  }
}
