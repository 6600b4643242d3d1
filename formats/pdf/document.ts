import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Layout } from '../../solver/model/index.ts';
import { titleOf } from '../wording.ts';
import { addDrawings } from './drawing.ts';
import { Pages } from './pages.ts';
import { addCutsTable, addPartsTable, addPositionsTable } from './tables.ts';

/** For the shop floor: the drawing, the parts, and then the cuts or else where each piece lies. */
export function renderPdf(layout: Layout): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // No default font: PDFKit's own are not embedded, and are not in the bundle.
    font: '',
    // It would hold every word of every label.
    fontLayoutCache: false,
    info: { Title: titleOf(layout), Creator: 'assortment' },
  });
  const pages = new Pages(pdf, layout);
  addDrawings(pages, layout);
  addPartsTable(pages, layout);
  if (layout.cuts.length) addCutsTable(pages, layout);
  else addPositionsTable(pages, layout);
  pdf.end();
  return buffer(pdf);
}
