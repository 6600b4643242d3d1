import type { Frame } from '../drawing/canvas.ts';
import { shorten, wrap } from '../drawing/text.ts';
import type { Paper } from '../options.ts';
import type { Size } from '../wording.ts';
import type { PdfCanvas } from './canvas.ts';

/** Upright, in points. */
export const PAPER_SIZES: Record<Paper, Size> = {
  A4: { width: 595.28, height: 841.89 },
  LETTER: { width: 612, height: 792 },
};
const MARGIN = 36;
const FOOT_HEIGHT = 8;
const LEADING = 1.35;

export type Orientation = 'portrait' | 'landscape';

/** Pages that fill from the top. Each names its job and carries its number, since a printout gets taken apart. */
export class Pages {
  readonly canvas: PdfCanvas;
  private readonly paper: Size;
  private readonly job: string;
  /** What heads a page that takes the overflow of this one. */
  private title = '';
  count = 0;
  body: Frame;
  /** How far down the page is filled. */
  top = 0;

  constructor(canvas: PdfCanvas, paper: Paper, job: string) {
    this.canvas = canvas;
    this.paper = PAPER_SIZES[paper];
    this.job = shorten(job, 60);
    this.body = this.bodyOf('portrait');
  }

  bodyOf(orientation: Orientation): Frame {
    const { width, height } = this.sizeOf(orientation);
    return {
      left: MARGIN,
      top: MARGIN,
      width: width - 2 * MARGIN,
      height: height - 2 * MARGIN - FOOT_HEIGHT,
    };
  }

  get room(): number {
    return this.body.top + this.body.height - this.top;
  }

  add(title: string, orientation: Orientation = 'portrait'): void {
    this.title = title;
    this.begin(orientation);
    this.write(title, 14, true);
    this.top += 2;
  }

  /** Turns the page unless it has this much room left. True if it did. */
  need(height: number): boolean {
    if (height <= this.room && this.body.width < this.body.height) return false;
    this.turn();
    return true;
  }

  /** A heading, on a page that has room for what follows it. */
  heading(text: string, roomBelow = 45): void {
    if (!this.need(30 + roomBelow)) this.top += 10;
    this.write(text, 11, true);
    this.top += 2;
  }

  write(text: string, size = 9, isBold = false): void {
    for (const line of wrap(text, this.body.width / size, this.canvas.measure)) {
      if (LEADING * size > this.room) this.turn();
      this.canvas.text(line, this.body.left, this.top + size, { size, isBold });
      this.top += LEADING * size;
    }
  }

  private turn(): void {
    this.begin('portrait');
    this.write(`${shorten(this.title, 90)}, continued`);
    this.top += 6;
  }

  private begin(orientation: Orientation): void {
    this.canvas.addPage(this.sizeOf(orientation));
    this.body = this.bodyOf(orientation);
    this.top = this.body.top;
    const { left, top, width, height } = this.body;
    const foot = top + height + FOOT_HEIGHT + 8;
    this.canvas.text(this.job, left, foot, { size: 7.5 });
    this.canvas.text(`Page ${++this.count}`, left + width, foot, { size: 7.5, anchor: 1 });
  }

  private sizeOf(orientation: Orientation): Size {
    return orientation === 'portrait' ? this.paper : { width: this.paper.height, height: this.paper.width };
  }
}
