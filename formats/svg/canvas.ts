import { INK, PAPER, WASTE, WASTE_HATCH } from '../colours.ts';
import { type Canvas, type Frame, type Pen, rounded, type TextStyle } from '../drawing/canvas.ts';
import { estimateWidth } from '../drawing/text.ts';

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const ANCHORS = { 0: '', 0.5: ' text-anchor="middle"', 1: ' text-anchor="end"' };

const placeOf = ({ left, top, width, height }: Frame): string =>
  `x="${rounded(left)}" y="${rounded(top)}" width="${rounded(width)}" height="${rounded(height)}"`;

const element = (tag: string, attributes: string, tip?: () => string): string =>
  tip ? `<${tag} ${attributes}><title>${escapeXml(tip())}</title></${tag}>` : `<${tag} ${attributes}/>`;

/** A picture in pixels. It has no scripts or styles, so it can be inlined under a strict security policy. */
export class SvgCanvas implements Canvas {
  readonly measure = estimateWidth;
  private readonly elements: string[] = [];

  group(name: string, { colour, width, dashes }: Pen, draw: () => void): void {
    const dashing = dashes?.length ? ` stroke-dasharray="${dashes.map(rounded).join(' ')}"` : '';
    // Words would hide the tips of the pieces beneath them.
    const pointing = name === 'labels' ? ' pointer-events="none"' : '';
    this.elements.push(
      `<g class="${name}" fill="${colour}" stroke="${colour}" stroke-width="${rounded(width)}"${dashing}${pointing}>`,
    );
    draw();
    this.elements.push('</g>');
  }

  box(frame: Frame, fill: string | null, { isRounded, tip }: Parameters<Canvas['box']>[2] = {}): void {
    const corners = isRounded ? ` rx="${rounded(Math.min(frame.width, frame.height) / 2)}"` : '';
    this.elements.push(element('rect', `${placeOf(frame)}${corners} fill="${fill ?? 'none'}"`, tip));
  }

  hatch(frame: Frame): void {
    this.elements.push(`<rect ${placeOf(frame)} fill="url(#assortment-waste)" stroke="none"/>`);
  }

  line(points: readonly number[], tip?: () => string): void {
    const inside = points.length > 4 ? ' fill="none"' : '';
    this.elements.push(element('path', `d="M${points.map(rounded).join(' ')}"${inside}`, tip));
  }

  text(text: string, x: number, baseline: number, { size, anchor = 0, isTurned, isBold }: TextStyle): void {
    const [left, top] = [rounded(x), rounded(baseline)];
    const style = `${ANCHORS[anchor]}${isTurned ? ` transform="rotate(-90 ${left} ${top})"` : ''}${isBold ? ' font-weight="bold"' : ''}`;
    this.elements.push(
      `<text x="${left}" y="${top}" font-size="${rounded(size)}" stroke="none"${style}>${escapeXml(text)}</text>`,
    );
  }

  document(width: number, height: number, title: string, description: string): string {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" fill="${INK}">`,
      `<title>${escapeXml(title)}</title><desc>${escapeXml(description)}</desc>`,
      '<defs><pattern id="assortment-waste" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">',
      `<path d="M0 0h7v7H0z" fill="${WASTE}"/><path d="M3 0v7" stroke="${WASTE_HATCH}"/></pattern></defs>`,
      `<path d="M0 0H${width}V${height}H0z" fill="${PAPER}"/>`,
      this.elements.join('\n'),
      '</svg>\n',
    ].join('\n');
  }
}
