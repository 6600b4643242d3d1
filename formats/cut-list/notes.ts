// What titles and notes say of the rows around them.
import type { Unit } from '../../solver/model/index.ts';
import type { Entry } from './entries.ts';
import { filledCells, type Row, textOf } from './grid.ts';
import { quote, type Warnings } from './messages.ts';
import { bareTitle } from './tables/titles.ts';
import { unitNamed } from './units.ts';
import { MATERIAL_NAMES } from './vocabulary/cells.ts';
import { ASIDE_WORDS, AXIS_WORDS, ROLE_WORDS } from './vocabulary/headings.ts';
import { hasWord, wordsOf } from './vocabulary/words.ts';

/** A longer line is a sentence. */
const MOST_WORDS = 12;
/** "18 mm", or "3/4 inch", with no other number. */
const THICKNESS_ALONE = /^\D*(\d\d?(?:[.,]\d)? ?(?:mm|мм)|\d\/\d+ ?(?:"|″|in\b|inch))\D*$/i;

/** "Units: mm". */
export function unitStatedIn(row: Row): Unit | undefined {
  const [first = '', ...rest] = wordsOf(textOf(row).slice(0, 200));
  return (ROLE_WORDS.unit.has(first) || first === 'units') && rest.length === 1
    ? unitNamed(rest[0])
    : undefined;
}

/** That, or "All sizes in mm". */
export function unitNotedIn(row: Row): Unit | undefined {
  const named = /(?:(?<!\p{L})(?:in|en|em|i|u|v|w|в|у) |[([（])(\p{L}{2,})[.)\]）*_]*(?:$|[,.;])/iu.exec(
    textOf(row).slice(0, 200),
  );
  return unitStatedIn(row) ?? (named ? unitNamed(named[1]) : undefined);
}

/** A material's name, with at most a thickness or more words in a second cell. */
export function isMaterialLine(row: Row): boolean {
  const [first, second = '', ...others] = filledCells(row);
  const isBeside = THICKNESS_ALONE.test(second.slice(0, 100)) || hasWord(second, MATERIAL_NAMES);
  return !others.length && isBeside && hasWord(`${first} ${second}`, MATERIAL_NAMES);
}

function materialIn(row: Row, needsThickness: boolean): { name: string; isStated: boolean } | undefined {
  const text = bareTitle(textOf(row).replaceAll('**', '')).replace(/^(cut )?from /i, '');
  const [first, ...rest] = text.split(/[:,：] */);
  const [word, ...others] = wordsOf(first);
  if (rest.length && !others.length && ROLE_WORDS.material.has(word))
    return { name: rest.join(' '), isStated: true };
  if (isMaterialLine(row)) return { name: filledCells(row).join(' '), isStated: false };
  if (filledCells(row).length > 1 || wordsOf(text).length > MOST_WORDS) return undefined;
  const isOtherMeasure = [ASIDE_WORDS, AXIS_WORDS.length, AXIS_WORDS.width].some((words) =>
    hasWord(text, words),
  );
  const isThickness =
    needsThickness &&
    THICKNESS_ALONE.test(text) &&
    !isOtherMeasure &&
    !/blade|saw|margin|gap|[.!]$/i.test(text);
  return hasWord(first, MATERIAL_NAMES) || isThickness ? { name: text, isStated: false } : undefined;
}

/** Gives rows the material that a line above them names, in a list with no column for it. */
export function applyMaterialLines(entries: Entry[], notes: Row[], warnings: Warnings): void {
  if (!entries.length || entries.some(({ material }) => material.length)) return;
  const needsThickness = entries.every(({ thickness }) => !thickness);
  const lines = notes.flatMap((row) => {
    const material = materialIn(row, needsThickness);
    return material ? [{ ...material, row: row.number }] : [];
  });
  // One line at the top, such as "Oak bookcase", is a title.
  if (lines.length === 1 && !lines[0].isStated && lines[0].row < entries[0].row) return;
  let next = 0;
  for (const entry of entries) {
    while (lines[next]?.row < entry.row) next++;
    if (!next) continue;
    const { name, row } = lines[next - 1];
    entry.material = [name];
    warnings.add(`${quote(name)} was taken as the material of the rows below it.`, row);
  }
}
