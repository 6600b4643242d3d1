import { INK, WASTE, WASTE_HATCH } from '../colours.ts';
import {
  type Canvas,
  type Frame,
  type Measure,
  type Pen,
  rounded,
  type TextStyle,
} from '../drawing/canvas.ts';
import type { Size } from '../wording.ts';
import { Typesetter } from './typesetter.ts';

const HATCH_PITCH = 6;
/** The outline that makes letters bold, in font sizes. It saves embedding a second face. */
const BOLDNESS = 0.035;

const rectangle = ({ left, top, width, height }: Frame): string =>
  `${rounded(left)} ${rounded(top)} ${rounded(width)} ${rounded(height)} re`;

/** Pages in points. It gathers a page's operators and hands them over at once, many times faster than PDFKit's calls. */
export class PdfCanvas implements Canvas {
  readonly measure: Measure;
  private readonly pdf: PDFKit.PDFDocument;
  private readonly type: Typesetter;
  private readonly channels = new Map<string, string>();
  private operators: string[] = [];
  private pen: Pen = { colour: INK, width: 1 };
  /** What the page was last told to use, unless a restore has put that in doubt. */
  private current: { fill?: string; pen?: Pen } = {};

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
    this.type = new Typesetter(pdf);
    this.measure = this.type.measure;
  }

  addPage({ width, height }: Size): void {
    this.endPage();
    this.pdf.addPage({ size: [width, height], margin: 0 });
    this.current = {};
  }

  endPage(): void {
    if (!this.operators.length) return;
    this.type.lendFonts();
    this.pdf.addContent(Buffer.from(`${this.operators.join('\n')}\n`, 'latin1') as never);
    this.operators = [];
  }

  group(_name: string, pen: Pen, draw: () => void): void {
    const outer = this.pen;
    this.pen = pen;
    draw();
    this.pen = outer;
  }

  /** Runs `draw` with everything outside the frame cut away. */
  clipped(frame: Frame, draw: () => void): void {
    this.operators.push(`q ${rectangle(frame)} W n`);
    draw();
    this.operators.push('Q');
    this.current = {};
  }

  box(frame: Frame, fill: string | null, { isRounded }: Parameters<Canvas['box']>[2] = {}): void {
    this.takePen();
    if (isRounded && fill) {
      // Two thick lines with round ends, one within the other, are shorter to write than four arcs.
      const radius = Math.min(frame.width, frame.height) / 2;
      const { left, top, width, height } = frame;
      const axis = `${rounded(left + radius)} ${rounded(top + radius)} m ${rounded(left + width - radius + 0.01)} ${rounded(top + height - radius)} l S`;
      const [outer, inner] = [rounded(2 * radius + this.pen.width), rounded(2 * radius - this.pen.width)];
      this.operators.push(`q 1 J ${outer} w ${axis} ${this.rgb(fill)} RG ${inner} w ${axis} Q`);
      return;
    }
    if (fill) this.fillWith(fill);
    this.operators.push(`${rectangle(frame)} ${fill ? 'B' : 'S'}`);
  }

  hatch(frame: Frame): void {
    const { left, top, width, height } = frame;
    this.clipped(frame, () => {
      this.fillWith(WASTE);
      // One slanting stroke, as wide as the frame is across, whose dashes are the lines.
      const [reach, step] = [(width + height) / 2, HATCH_PITCH / Math.SQRT2];
      const across = `${rounded(left)} ${rounded(top)} m ${rounded(left + reach)} ${rounded(top + reach)} l`;
      const pen = `${this.rgb(WASTE_HATCH)} RG ${rounded(Math.SQRT2 * Math.max(width, height))} w [0.5 ${rounded(step - 0.5)}] 0 d`;
      this.operators.push(`${rectangle(frame)} f ${pen} ${across} S`);
    });
  }

  line(points: readonly number[]): void {
    this.takePen();
    let path = `${rounded(points[0])} ${rounded(points[1])} m`;
    for (let index = 2; index < points.length; index += 2)
      path += ` ${rounded(points[index])} ${rounded(points[index + 1])} l`;
    this.operators.push(`${path} S`);
  }

  text(text: string, x: number, baseline: number, { size, anchor = 0, isTurned, isBold }: TextStyle): void {
    if (!text) return;
    const [scale, back] = [rounded(size), anchor && anchor * size * this.measure(text)];
    const matrix = isTurned
      ? `0 -${scale} -${scale} 0 ${rounded(x)} ${rounded(baseline + back)}`
      : `${scale} 0 0 -${scale} ${rounded(x - back)} ${rounded(baseline)}`;
    const shown = `BT ${matrix} Tm${this.type.set(text)} ET`;
    this.fillWith(this.pen.colour);
    this.operators.push(
      isBold
        ? `q ${this.rgb(this.pen.colour)} RG ${rounded(BOLDNESS * size)} w [] 0 d 2 Tr ${shown} Q`
        : shown,
    );
  }

  private takePen(): void {
    if (this.pen === this.current.pen) return;
    const { colour, width, dashes = [] } = this.pen;
    this.operators.push(`${this.rgb(colour)} RG ${rounded(width)} w [${dashes.map(rounded).join(' ')}] 0 d`);
    this.current.pen = this.pen;
  }

  private fillWith(colour: string): void {
    if (colour !== this.current.fill) this.operators.push(`${this.rgb(colour)} rg`);
    this.current.fill = colour;
  }

  /** From `#rrggbb`. */
  private rgb(colour: string): string {
    const known = this.channels.get(colour);
    if (known) return known;
    const levels = [1, 3, 5].map((at) => rounded(Number.parseInt(colour.slice(at, at + 2), 16) / 255));
    this.channels.set(colour, levels.join(' '));
    return levels.join(' ');
  }
}
