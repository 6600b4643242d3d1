import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { FileOptions } from '../options.ts';
import { type Answer, headingOf, isPlan, sheetsOf } from '../sheets.ts';
import { counted, oneLine } from '../wording.ts';
import { PdfCanvas } from './canvas.ts';
import { addSheet } from './drawing.ts';
import { pieceCountOf, type Stickers, stationeryOf } from './label-sheets.ts';
import { addLabels } from './labels.ts';
import { addPieces } from './lists.ts';
import { Pages } from './pages.ts';
import { addSummary } from './summary.ts';

function openDocument(title: string): PDFKit.PDFDocument {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // No default font: PDFKit's own are not embedded, and are not in the bundle.
    font: '',
    info: { Title: title, Creator: 'assortment', CreationDate: new Date(0) },
  });
  // PDFKit needs a date, but writes only what it can list. Without one, the same answer gives the same bytes.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  return pdf;
}

function describeLabels({ name, columns, rows }: Stickers, pieces: number): string {
  const pages = Math.ceil(pieces / (columns * rows));
  return `print the last ${pages > 1 ? counted(pages, 'page') : 'page'} at actual size, on Avery ${name} or the like (${columns * rows} to a sheet)`;
}

/** For the shop floor: what to buy and the pieces, then each sheet with how to cut it, then the labels. */
export function renderPdf(answer: Answer, options: FileOptions): Promise<Uint8Array> {
  const { pattern, labelsOnly } = options;
  const { paper, stickers } = stationeryOf(answer, options);
  const [sheets, pieces] = [sheetsOf(answer, pattern), pieceCountOf(answer, pattern)];
  const pdf = openDocument(headingOf(answer));
  const canvas = new PdfCanvas(pdf);
  const pages = new Pages(canvas, paper, headingOf(answer));
  if (!labelsOnly) {
    const isWholePlan = isPlan(answer) && typeof pattern !== 'number';
    if (isWholePlan) {
      addSummary(pages, answer, stickers && pieces ? [['Labels', describeLabels(stickers, pieces)]] : []);
      addPieces(pages, sheets, answer.unit);
    }
    for (const sheet of sheets) addSheet(pages, sheet);
    if (!isWholePlan) addPieces(pages, sheets, answer.unit);
  }
  if (stickers && (pieces || labelsOnly)) addLabels(canvas, sheets, stickers, oneLine(answer.name ?? ''));
  canvas.endPage();
  pdf.end();
  return buffer(pdf);
}
