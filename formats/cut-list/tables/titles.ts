import { filledCells, type Row } from '../grid.ts';
import { unitNamed } from '../units.ts';
import { SUBJECT_WORDS, TITLE_FILLERS } from '../vocabulary/titles.ts';
import { listWith, wordsOf } from '../vocabulary/words.ts';

export type Subject = keyof typeof SUBJECT_WORDS;

/** What the line above a table says that it lists. */
export interface Title {
  text: string;
  subject?: Subject;
  /** Whether it says nothing else: "Stock sheets", but not "Oak stock". */
  isSure: boolean;
}

/** A longer line is a sentence. */
const MOST_WORDS = 8;
/** "Parts from stock" are pieces, and a "Parts summary" may be the only list of them. */
const PRECEDENCE: Subject[] = ['pieces', 'hardware', 'summary', 'stock', 'sheets'];

/** Without the marks of Markdown, INI files and reports. */
export const bareTitle = (text: string): string =>
  text.slice(0, 400).replace(/^[\s#*=_[<-]+|(?<![\s#*=_\]>:{-])[\s#*=_\]>:{-]+$/g, '');

export function readTitle(line: string): Title {
  const text = bareTitle(line);
  const words = wordsOf(
    text.replace(/\(.*?\)|^\d+[.)] /g, '').replace(/stock (piece|item)s?|cutting stock/i, 'stock'),
  );
  const subjects = words
    .filter((word) => !TITLE_FILLERS.has(word) && !unitNamed(word))
    .map((word) => listWith(SUBJECT_WORDS, word));
  const subject = words.length > MOST_WORDS ? undefined : PRECEDENCE.find((one) => subjects.includes(one));
  return { text, subject, isSure: subject !== undefined && subjects.every(Boolean) };
}

export function titleIn(row: Row): Title | undefined {
  const cells = filledCells(row);
  return cells.length === 1 && /\p{L}/u.test(cells[0]) ? readTitle(cells[0]) : undefined;
}

/** Of the lines above a table, the last that names a subject, or else the last of all. */
export function titleAmong(rows: Row[]): Title | undefined {
  const titles = rows.flatMap((row) => titleIn(row) ?? []);
  return titles.findLast(({ subject }) => subject) ?? titles.at(-1);
}
