import type { Layout, Placement } from '../../solver/model/index.ts';
import { colourPieces, INK, WASTE_HATCH } from '../colours.ts';
import { formatLength, markOf, oneLine } from '../wording.ts';
import type { Frame, Pages } from './pages.ts';

const FONT_SIZE = 9;
const LEADING = 11;
const PADDING = 5;
const GUTTER = 18;
/** The square before each row, to tick off. A part's is filled with its colour in the drawing. */
const BOX = 8;

interface Table {
  title: string;
  headings: string[];
  /** The column that holds words. It wraps if the page is too narrow; the others hold numbers. */
  wordsColumn: number;
  rows: string[][];
  colours?: string[];
}

function columnWidths({ type }: Pages, { headings, rows, wordsColumn }: Table, body: Frame): number[] {
  const widths = headings.map(
    (heading, column) =>
      1 +
      FONT_SIZE *
        rows.reduce((most, row) => Math.max(most, type.measure(row[column])), type.measure(heading)),
  );
  const excess = widths.reduce((sum, width) => sum + width + GUTTER, BOX) - body.width;
  return widths.with(wordsColumn, widths[wordsColumn] - Math.max(0, excess));
}

function addTable(pages: Pages, table: Table): void {
  const { pdf, type } = pages;
  const body = pages.add('portrait', table.title);
  const widths = columnWidths(pages, table, body);
  const right = widths.reduce((sum, width) => sum + width + GUTTER, body.left + BOX);
  let top = body.top;

  const linesOf = (cells: string[]): string[][] =>
    cells.map((cell, column) =>
      column === table.wordsColumn ? type.wrap(cell, FONT_SIZE, widths[column]) : [cell],
    );
  const heightOf = (cells: string[][]): number => PADDING + LEADING * cells[table.wordsColumn].length;
  const writeRow = (cells: string[][], rule: string): void => {
    let left = body.left + BOX + GUTTER;
    for (const [column, lines] of cells.entries()) {
      const anchor = column === table.wordsColumn ? 0 : 1;
      for (const [index, line] of lines.entries()) {
        type.write(line, left + anchor * widths[column], top + LEADING * (index + 1), {
          size: FONT_SIZE,
          anchor,
        });
      }
      left += widths[column] + GUTTER;
    }
    top += heightOf(cells);
    pdf.lineWidth(0.5).moveTo(body.left, top).lineTo(right, top).stroke(rule);
  };

  writeRow(linesOf(table.headings), INK);
  for (const [index, row] of table.rows.entries()) {
    const cells = linesOf(row);
    if (top + heightOf(cells) > body.top + body.height) {
      top = pages.add('portrait', `${table.title}, continued`).top;
      writeRow(linesOf(table.headings), INK);
    }
    pdf
      .rect(body.left, top + 4, BOX, BOX)
      .fillAndStroke(table.colours?.[index] ?? '#fff', INK)
      .fillColor(INK);
    writeRow(cells, WASTE_HATCH);
  }
}

const inUnit = (title: string, { unit }: Layout): string =>
  unit ? `${title}, in ${unit.toLowerCase()}` : title;
const lengths = (...values: number[]): string[] => values.map((value) => formatLength(value));

/** A row for each piece of the input, with its sides as they were typed. */
export function addPartsTable(pages: Pages, layout: Layout): void {
  const byPiece: Placement[][] = [];
  for (const placement of layout.placements) {
    byPiece[placement.piece] ??= [];
    byPiece[placement.piece].push(placement);
  }
  const rows = byPiece.map((copies) => {
    const [{ label, width, height, rotated }] = copies;
    return [
      markOf(copies[0]),
      oneLine(label ?? ''),
      ...(rotated ? lengths(height, width) : lengths(width, height)),
      String(copies.length),
      String(copies.filter((copy) => copy.rotated).length),
    ];
  });
  addTable(pages, {
    title: inUnit('Parts', layout),
    headings: ['Part', 'Label', 'Width', 'Height', 'Quantity', 'Turned'],
    wordsColumn: 1,
    rows,
    colours: colourPieces(byPiece.map(([first]) => first)),
  });
}

export function addCutsTable(pages: Pages, layout: Layout): void {
  const rows = layout.cuts.map(({ x1, y1, x2, y2 }, index) => {
    const [line, from, to] =
      x1 === x2
        ? [`Vertical, at x = ${formatLength(x1)}`, y1, y2]
        : [`Horizontal, at y = ${formatLength(y1)}`, x1, x2];
    return [String(index + 1), line, ...lengths(from, to)];
  });
  addTable(pages, {
    title: inUnit("Cuts in order: the blade's centre line, from the sheet's lower left corner", layout),
    headings: ['Cut', 'Line', 'From', 'To'],
    wordsColumn: 1,
    rows,
  });
}

/** For marking out a sheet that has no list of cuts. */
export function addPositionsTable(pages: Pages, layout: Layout): void {
  const rows = layout.placements.map((placement) => {
    const { copy, rotated, x, y, width, height } = placement;
    return [
      markOf(placement),
      `Copy ${copy + 1}${rotated ? ', turned' : ''}`,
      ...lengths(x, y, width, height),
    ];
  });
  addTable(pages, {
    title: inUnit("Positions: each piece's lower left corner, from the sheet's", layout),
    headings: ['Part', '', 'x', 'y', 'Width', 'Height'],
    wordsColumn: 1,
    rows,
    colours: colourPieces(layout.placements),
  });
}
