// How long a file takes to make, so that a service can refuse it in time. It loads no library.
import type { FileFormat, FileOptions } from './options.ts';
import { pieceCountOf, stationeryOf } from './pdf/label-sheets.ts';
import { SHAPED } from './pdf/scripts.ts';
import { type Answer, isPlan } from './sheets.ts';

/** In ms of processor time. `start` includes loading the format's code. */
const COSTS: Record<
  FileFormat,
  { start: number; sheet: number; piece: number; cut: number; character: number }
> = {
  SVG: { start: 60, sheet: 1, piece: 0.07, cut: 0.11, character: 0.0005 },
  DXF: { start: 80, sheet: 0.5, piece: 0.13, cut: 0.07, character: 0.0005 },
  PDF: { start: 600, sheet: 3, piece: 0.13, cut: 0.13, character: 0.002 },
  CSV: { start: 60, sheet: 0.05, piece: 0.018, cut: 0, character: 0.0002 },
};
/** For each row of a plan's input, even if only one pattern is drawn. */
const ROW_COST = 0.005;
/** A PDF's further costs: a sticker, each character the first time that it is set, and one that needs shaping. */
const PDF_COSTS = { sticker: 0.05, glyph: 0.3, shaped: 0.04 };

function letteringMs(texts: Set<string>): number {
  const characters = new Set<string>();
  let shaped = 0;
  for (const text of texts) {
    if (!/\P{ASCII}/u.test(text)) continue;
    for (const character of text) characters.add(character);
    if (SHAPED.test(text)) shaped += text.length;
  }
  return PDF_COSTS.glyph * characters.size + PDF_COSTS.shaped * shaped;
}

/** The processor time that `renderFile` or `renderSvg` will take, on the safe side. bench/files.bench.ts checks it. */
export function estimateRenderMs(answer: Answer, format: FileFormat, options: FileOptions = {}): number {
  const { pattern } = options;
  const costs = COSTS[format];
  const sheets = isPlan(answer)
    ? answer.patterns.filter((_, index) => (pattern ?? index) === index)
    : [answer];
  const texts = new Set<string>();
  let [ms, characters, placed] = [costs.start, 0, 0];
  for (const { placements, cuts } of sheets) {
    ms += costs.sheet + costs.piece * placements.length + costs.cut * cuts.length;
    placed += placements.length;
    for (const { piece, label } of placements) {
      const { material, edges } = isPlan(answer) ? answer.input.pieces[piece] : {};
      for (const text of [label, material, ...Object.values(edges ?? {})]) {
        characters += text?.length ?? 0;
        if (text) texts.add(text);
      }
    }
  }
  ms += costs.character * characters;
  if (isPlan(answer)) {
    ms += ROW_COST * answer.input.pieces.length;
    // The summary names each of these.
    const named =
      typeof pattern === 'number'
        ? []
        : [
            ...answer.unplaced.flatMap(({ piece }) => [
              answer.input.pieces[piece].label,
              answer.input.pieces[piece].material,
            ]),
            ...answer.input.stock.map(({ label }) => label),
          ];
    for (const text of named) {
      ms += costs.piece / 2 + costs.character * (text?.length ?? 0);
      if (text) texts.add(text);
    }
  }
  if (format !== 'PDF') return Math.ceil(ms);
  const stickers = stationeryOf(answer, options).stickers ? pieceCountOf(answer, pattern) : 0;
  const stickerMs = PDF_COSTS.sticker + (costs.character * characters) / Math.max(1, placed) / 2;
  return Math.ceil(ms + letteringMs(texts) + stickers * stickerMs);
}
