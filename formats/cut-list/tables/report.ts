// What is told of the tables: in the result, in warnings, and in the refusal of a file with none to read.
import type { AssortmentError } from '../../../solver/model/index.ts';
import { isFamiliar } from '../columns/heading.ts';
import { looksLikePiece } from '../columns/headless.ts';
import { roleOfAxes, rolesOf } from '../columns/roles.ts';
import { cellAt, filledCells, textOf } from '../grid.ts';
import { quote, rowError, shorten } from '../messages.ts';
import type { ListTable } from '../types.ts';
import { firstRowOf } from './find.ts';
import type { Reading } from './reading.ts';

const SAMPLE_ROWS = 4;
const MOST_QUOTED = 12;
const ADVICE = 'Say which column is which, or head them "Label, Width, Height, Quantity", for example.';

export function reportOn(reading: Reading): ListTable {
  const { kind, title, body, clues, columns } = reading;
  const roles = rolesOf(columns);
  // One side is worth showing even before the other is named.
  for (const { index, role, axes } of columns.sizes.length ? [] : clues.headings)
    if (role === 'size' && !roles.has(index)) roles.set(index, roleOfAxes(axes));
  const full = body.filter((row) => filledCells(row).length > 1);
  const samples = (full.length ? full : body).slice(0, SAMPLE_ROWS);
  const count = Math.max(clues.cells.length, ...samples.map(({ cells }) => cells.length));
  const reported = Array.from({ length: count }, (_, index) => ({
    number: index + 1,
    heading: shorten(clues.cells[index] ?? '') || null,
    role: roles.get(index) ?? 'IGNORED',
    samples: samples.map((row) => shorten(cellAt(row, { index }))),
  }));
  return {
    kind,
    title: shorten(title?.text ?? '') || null,
    row: firstRowOf(reading),
    columns: reported.filter(({ heading, samples }) => heading || samples.some(Boolean)),
  };
}

/** "the table "Hardware", down to row 12," */
export function describe({ title, header, body }: Reading): string {
  const name = title?.subject ? title.text : textOf(header?.rows[0] ?? body[0]);
  return `the table ${quote(name)}${body.length ? `, down to row ${body[body.length - 1].number},` : ''}`;
}

export function noSidesIn(reading: Reading): AssortmentError {
  const { header, body, clues } = reading;
  if (!header) {
    const first = body.find(looksLikePiece);
    const fault = first
      ? `with no header, it is not clear what each cell of ${quote(textOf(first))} means.`
      : `no sizes were found in ${quote(textOf(body[0]))} or below it.`;
    return rowError((first ?? body[0]).number, `${fault} ${ADVICE}`, 'columns');
  }
  const unknown = clues.cells.filter((text, index) => text && !isFamiliar(text) && !clues.named.has(index));
  const listed = unknown.length ? ` Not known: ${unknown.slice(0, MOST_QUOTED).map(quote).join(', ')}.` : '';
  const fault = `the headings ${quote(textOf(header.rows[0]))} do not name two sides.`;
  return rowError(header.rows[0].number, `${fault}${listed} ${ADVICE}`, 'columns');
}
