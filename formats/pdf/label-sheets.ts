// Which paper and which stickers a PDF is for. It loads no drawing code.
import type { FileOptions, LabelSheet, Paper } from '../options.ts';
import { type Answer, isPlan } from '../sheets.ts';

/** Stickers in a grid that is centred on its paper, with no gap between rows. In millimetres. */
export interface Stickers {
  name: string;
  paper: Paper;
  columns: number;
  rows: number;
  width: number;
  height: number;
  /** From one column to the next. */
  pitch: number;
}

const STICKERS: Record<Exclude<LabelSheet, 'NONE'>, Stickers> = {
  L7160: { name: 'L7160', paper: 'A4', columns: 3, rows: 7, width: 63.5, height: 38.1, pitch: 66.04 },
  L7159: { name: 'L7159', paper: 'A4', columns: 3, rows: 8, width: 63.5, height: 33.9, pitch: 66.04 },
  L7163: { name: 'L7163', paper: 'A4', columns: 2, rows: 7, width: 99.1, height: 38.1, pitch: 101.6 },
  AVERY_5160: {
    name: '5160',
    paper: 'LETTER',
    columns: 3,
    rows: 10,
    width: 66.675,
    height: 25.4,
    pitch: 69.85,
  },
  AVERY_5163: {
    name: '5163',
    paper: 'LETTER',
    columns: 2,
    rows: 5,
    width: 101.6,
    height: 50.8,
    pitch: 106.36,
  },
};

/** Beyond this many pieces, a plan gets labels only if they are asked for. */
const MOST_UNASKED = 1000;

export function pieceCountOf(answer: Answer, pattern: FileOptions['pattern']): number {
  if (!isPlan(answer)) return answer.placements.length;
  const patterns = answer.patterns.filter((_, index) => (pattern ?? index) === index);
  return patterns.reduce((sum, { repeats, placements }) => sum + repeats * placements.length, 0);
}

export function stationeryOf(answer: Answer, options: FileOptions): { paper: Paper; stickers?: Stickers } {
  const { labels, labelsOnly, pattern } = options;
  const asked = labels && labels !== 'NONE' ? STICKERS[labels] : undefined;
  const paper =
    options.paper ?? asked?.paper ?? (answer.unit === 'IN' || answer.unit === 'FT' ? 'LETTER' : 'A4');
  const getsUsual =
    !labels && (labelsOnly || (isPlan(answer) && pieceCountOf(answer, pattern) <= MOST_UNASKED));
  return { paper, stickers: getsUsual ? STICKERS[paper === 'A4' ? 'L7160' : 'AVERY_5160'] : asked };
}
