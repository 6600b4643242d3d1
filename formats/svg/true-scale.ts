import type { Unit } from '../../solver/model/index.ts';
import { spreadOut } from '../drawing/spread.ts';
import type { Rectangle } from '../saw/parts.ts';
import type { Sheet } from '../sheets.ts';
import { formatDecimal, nameOf } from '../wording.ts';
import { escapeXml } from './canvas.ts';

/** SVG's name for a unit, how many of those make one of ours, and a hairline in ours: a thousandth of an inch. */
const SVG_UNITS: Record<Unit, [name: string, size: number, hairline: number]> = {
  MM: ['mm', 1, 0.0254],
  CM: ['cm', 1, 0.00254],
  M: ['mm', 1000, 0.0000254],
  IN: ['in', 1, 0.001],
  FT: ['in', 12, 0.00008],
  PX: ['px', 1, 0.096],
};

/** A laser cuts or engraves all that it is given, so there are no words or fills, and no border around one sheet. */
export function renderTrueScale(sheets: Sheet[], title: string, unit: Unit | null): string {
  const [name, size, hairline] = SVG_UNITS[unit ?? 'PX'];
  const spread = spreadOut(sheets);
  const groups = spread.places.map(({ sheet, x: start }) => {
    const outline = ({ x, y, width, height }: Rectangle, tip: string): string =>
      `<rect x="${formatDecimal(start + x)}" y="${formatDecimal(Math.max(0, spread.height - y - height), 13)}" width="${formatDecimal(width)}" height="${formatDecimal(height)}"><title>${escapeXml(tip)}</title></rect>`;
    const whole = outline(
      { x: 0, y: 0, width: sheet.width, height: sheet.height },
      `${sheet.title}. ${sheet.facts[0]}`,
    );
    return [
      ...(sheets.length > 1 ? [`<g class="sheet" stroke="#0000ff">${whole}</g>`] : []),
      '<g class="pieces" stroke="#ff0000">',
      ...sheet.placements.map((placed) => outline(placed, nameOf(placed))),
      '</g>',
    ].join('\n');
  });
  const { width, height } = spread;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${formatDecimal(size * width)}${name}" height="${formatDecimal(size * height)}${name}" viewBox="0 0 ${formatDecimal(width)} ${formatDecimal(height)}" fill="none" stroke-width="${hairline}">`,
    `<title>${escapeXml(title)}</title>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
