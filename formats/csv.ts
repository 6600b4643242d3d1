import type { Layout } from '../solver/model/index.ts';
import { formatDecimal, markOf, oneLine } from './wording.ts';

const HEADER = 'piece,copy,label,x,y,width,height,rotated,mark,unit';

/** A spreadsheet runs a cell that starts like a formula, quoted or not. One that splits on ";" sees more starts. */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function textCell(text: string): string {
  const inert = oneLine(text).replace(FORMULA_START, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row for each placement, under the API's field names. */
export function renderCsv({ placements, unit }: Layout): string {
  const rows = placements.map((placement) => {
    const { piece, copy, label, x, y, width, height, rotated } = placement;
    const lengths = [x, y, width, height].map((length) => formatDecimal(length));
    return [piece, copy, textCell(label ?? ''), ...lengths, rotated, markOf(placement), unit?.toLowerCase()];
  });
  const text = `${[HEADER, ...rows].join('\r\n')}\r\n`;
  // Excel needs a byte-order mark to read UTF-8; scripts are spared it where plain ASCII will do.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
