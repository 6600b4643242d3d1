import type { Layout } from '../../solver/model/index.ts';
import { INK } from '../colours.ts';
import { titleOf } from '../wording.ts';
import { Typesetter } from './typesetter.ts';

/** A rectangle on a page, in points from its top left corner. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type Orientation = 'portrait' | 'landscape';

const A4 = { short: 595.28, long: 841.89 };
const MARGIN = 36;
const HEADING_HEIGHT = 44;

/** What a page has left below its heading. */
export function bodyOf(orientation: Orientation): Frame {
  const [width, height] = orientation === 'portrait' ? [A4.short, A4.long] : [A4.long, A4.short];
  const top = MARGIN + HEADING_HEIGHT;
  return { left: MARGIN, top, width: width - 2 * MARGIN, height: height - top - MARGIN };
}

/** Pages that each name their layout and carry their number, since a printout gets taken apart. */
export class Pages {
  readonly pdf: PDFKit.PDFDocument;
  readonly type: Typesetter;
  private readonly title: string;
  count = 0;

  constructor(pdf: PDFKit.PDFDocument, layout: Layout) {
    this.pdf = pdf;
    this.type = new Typesetter(pdf);
    this.title = titleOf(layout);
  }

  add(orientation: Orientation, subtitle: string): Frame {
    const body = bodyOf(orientation);
    this.count++;
    this.pdf.addPage({ size: 'A4', layout: orientation, margin: 0 }).fillColor(INK);
    const heading = (text: string, baseline: number, largest: number): void => {
      const size = Math.min(largest, body.width / this.type.measure(text));
      this.type.write(text, body.left, baseline, { size });
    };
    heading(this.title, MARGIN + 12, 15);
    heading(subtitle, MARGIN + 29, 10);
    const foot = body.top + body.height + 14;
    this.type.write(`Page ${this.count}`, body.left + body.width, foot, { size: 8, anchor: 1 });
    return body;
  }
}
