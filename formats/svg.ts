import type { Layout } from '../solver/model/index.ts';
import { CUT, colourPieces, INK, WASTE, WASTE_HATCH } from './colours.ts';
import { BASELINE_DROP, estimateWidth, fitCaption, lineOffset, typicalSide } from './drawing/captions.ts';
import { type CutMark, markCuts, roomBesideMarks } from './drawing/cut-marks.ts';
import { describeLayout, formatLength, formatSize, nameOf, titleOf, withUnit } from './wording.ts';

/** Room around the sheet, in pixels, for the heading and the sheet's dimensions. */
const BORDER = { left: 44, top: 68, right: 20, bottom: 40 };
const MIN_CANVAS_WIDTH = 560;
/** A piece with sides this long takes lines and letters of full size. */
const ROOMY_SIDE = 80;

const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const px = (value: number): number => Number(value.toFixed(2));

/** The layout in pixels. `detail` falls from 1 as pieces get small, and thins lines and letters with them. */
interface View {
  layout: Layout;
  scale: number;
  detail: number;
  /** The font size of the cuts' numbers; 0 if there are none. */
  markSize: number;
  x(x: number): number;
  y(y: number): number;
}

function viewOf(layout: Layout): View {
  const long = Math.max(layout.width, layout.height);
  const short = Math.min(layout.width, layout.height);
  const side = typicalSide(layout.placements);
  // Slivers and crowded sheets get a larger picture.
  const scale = Math.max(
    800 / long,
    Math.min(4000 / long, 160 / short),
    Math.min(1600 / long, ROOMY_SIDE / side),
  );
  return {
    layout,
    scale,
    detail: Math.max(0.25, Math.min(1, (side * scale) / ROOMY_SIDE)),
    markSize: layout.cuts.length ? Math.min(11, (side * scale) / 10) : 0,
    x: (x) => px(x * scale),
    y: (y) => px((layout.height - y) * scale),
  };
}

function drawPieces({ layout, scale, detail, x, y }: View): string[] {
  const colours = colourPieces(layout.placements);
  const rectangles = layout.placements.map((placement, index) => {
    const tip = `${nameOf(placement)}: ${formatSize(placement)} at ${formatLength(placement.x)}, ${formatLength(placement.y)}`;
    const box = `x="${x(placement.x)}" y="${y(placement.y + placement.height)}" width="${px(placement.width * scale)}" height="${px(placement.height * scale)}"`;
    return `<rect ${box} fill="${colours[index]}"><title>${escapeXml(tip)}</title></rect>`;
  });
  return [`<g class="pieces" stroke="${INK}" stroke-width="${px(detail)}">`, ...rectangles, '</g>'];
}

function drawCaptions({ layout, scale, detail, markSize, x, y }: View): string[] {
  const lettering = { measure: estimateWidth, smallest: 8 * detail, largest: 15 * detail };
  const room = (side: number): number => roomBesideMarks(side * scale, markSize);
  const texts = layout.placements.flatMap((placement) => {
    const caption = fitCaption(
      placement,
      { width: room(placement.width), height: room(placement.height) },
      lettering,
    );
    if (!caption) return [];
    const { lines, fontSize, isTurned } = caption;
    const [cx, cy] = [x(placement.x + placement.width / 2), y(placement.y + placement.height / 2)];
    const turn = isTurned ? ` transform="rotate(-90 ${cx} ${cy})"` : '';
    return lines.map((line, index) => {
      const baseline = cy + lineOffset(caption, index) + BASELINE_DROP * fontSize;
      return `<text x="${cx}" y="${px(baseline)}" font-size="${px(fontSize)}"${turn}>${escapeXml(line)}</text>`;
    });
  });
  return ['<g class="labels" text-anchor="middle" pointer-events="none">', ...texts, '</g>'];
}

function drawCuts({ layout, scale, detail, markSize, x, y }: View): string[] {
  if (!layout.cuts.length) return [];
  const drawMark = (mark: CutMark): string => {
    const [cx, cy, fontSize] = [x(mark.x), y(mark.y), mark.fontSize * scale];
    const [width, height] = [px(mark.width * scale), px(mark.height * scale)];
    const box = `x="${px(cx - width / 2)}" y="${px(cy - height / 2)}" width="${width}" height="${height}" rx="${px(Math.min(width, height) / 2)}"`;
    const turn = mark.isTurned ? ` transform="rotate(-90 ${cx} ${cy})"` : '';
    return `<rect ${box} fill="#fff" stroke="${CUT}"/><text x="${cx}" y="${px(cy + BASELINE_DROP * fontSize)}" font-size="${px(fontSize)}"${turn}>${mark.number}</text>`;
  };
  return [
    `<g class="cuts" stroke="${CUT}" stroke-width="${px(1.5 * detail)}">`,
    ...layout.cuts.map(
      (cut, index) =>
        `<path d="M${x(cut.x1)} ${y(cut.y1)}L${x(cut.x2)} ${y(cut.y2)}"><title>Cut ${index + 1}</title></path>`,
    ),
    `</g><g class="cut-numbers" fill="${CUT}" stroke-width="${px(markSize / 12)}" text-anchor="middle">`,
    ...markCuts(layout.cuts, markSize / scale, markSize / scale / 4).map(drawMark),
    '</g>',
  ];
}

function drawDimensions({ layout, x, y }: View): string[] {
  const [width, height] = [x(layout.width), y(0)];
  const text = (length: number): string => withUnit(formatLength(length), layout);
  return [
    `<path d="M0 ${px(height + 6)}v8m0-4H${width}m0-4v8M-14 0h8m-4 0V${height}m-4 0h8" fill="none" stroke="${INK}" stroke-width="0.7"/>`,
    `<text x="${px(width / 2)}" y="${px(height + 28)}" font-size="14" text-anchor="middle">${text(layout.width)}</text>`,
    `<text transform="translate(-18 ${px(height / 2)}) rotate(-90)" font-size="14" text-anchor="middle">${text(layout.height)}</text>`,
  ];
}

/** A standalone picture. It has no scripts or styles, so it can also be inlined under a strict security policy. */
export function renderSvg(layout: Layout): string {
  const view = viewOf(layout);
  const sheet = `width="${view.x(layout.width)}" height="${view.y(0)}"`;
  const width = Math.ceil(Math.max(MIN_CANVAS_WIDTH, BORDER.left + view.x(layout.width) + BORDER.right));
  const height = Math.ceil(BORDER.top + view.y(0) + BORDER.bottom);
  const heading = (text: string, baseline: number, largest: number): string => {
    const fontSize = Math.min(largest, (width - BORDER.left - BORDER.right) / estimateWidth(text));
    return `<text x="${BORDER.left}" y="${baseline}" font-size="${px(fontSize)}">${escapeXml(text)}</text>`;
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" fill="${INK}">`,
    `<title>${escapeXml(titleOf(layout))}</title><desc>${describeLayout(layout)}</desc>`,
    '<defs><pattern id="assortment-waste" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">',
    `<path d="M0 0h7v7H0z" fill="${WASTE}"/><path d="M3 0v7" stroke="${WASTE_HATCH}"/></pattern></defs>`,
    `<path d="M0 0H${width}V${height}H0z" fill="#fff"/>`,
    heading(titleOf(layout), 30, 20),
    heading(describeLayout(layout), 52, 14),
    `<g transform="translate(${BORDER.left} ${BORDER.top})">`,
    `<rect class="sheet" ${sheet} fill="url(#assortment-waste)" stroke="${INK}" stroke-width="1.5"/>`,
    ...drawDimensions(view),
    ...drawPieces(view),
    ...drawCaptions(view),
    ...drawCuts(view),
    '</g></svg>\n',
  ].join('\n');
}
