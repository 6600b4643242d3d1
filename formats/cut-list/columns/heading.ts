import type { Unit } from '../../../solver/model/index.ts';
import { straightenMarks, unitNamed } from '../units.ts';
import { TOTAL_WORDS } from '../vocabulary/cells.ts';
import {
  ASIDE_WORDS,
  AXIS_WORDS,
  BAN_WORDS,
  FILLER_WORDS,
  FINISHED_WORDS,
  NEGATION_WORDS,
  NOTE_WORDS,
  RAW_WORDS,
  ROLE_WORDS,
} from '../vocabulary/headings.ts';
import { isInitial, listWith, wordsOf } from '../vocabulary/words.ts';

export type Axis = keyof typeof AXIS_WORDS;
export type Role = keyof typeof ROLE_WORDS;

/** Of two headings for the same thing, the one of higher rank is read. "Sheet width" is of stock; the caller names. */
export const RANK = { loose: 0, ofStock: 1, finished: 2, plain: 3, raw: 4, named: 5 } as const;

/** What the text above a column says about it. */
export interface Heading {
  /** A column of lengths has the role "size". */
  role: Role;
  /** One for "Width", several for "L x W", none for "Size". */
  axes: Axis[];
  rank: number;
  unit?: Unit;
  /** "No rotation", "Ignore grain". */
  isNegated?: boolean;
}

export interface Column {
  index: number;
  /** Its heading; empty if it has none. */
  text: string;
  /** For messages: `column "Width"`, `column 2`. */
  name: string;
  unit?: Unit;
  isNegated?: boolean;
}

export type Headed = Heading & Column;

const LONGEST = 120;
const PRECEDENCE = Object.keys(ROLE_WORDS) as Role[];

export const axisOf = (word: string): Axis | undefined => listWith(AXIS_WORDS, word);
const roleOf = (word: string): Role | undefined => listWith(ROLE_WORDS, word);
const KNOWN_WORDS = new Set(
  [
    ...Object.values(AXIS_WORDS),
    ...Object.values(ROLE_WORDS),
    RAW_WORDS,
    FINISHED_WORDS,
    ASIDE_WORDS,
    FILLER_WORDS,
    NEGATION_WORDS,
    BAN_WORDS,
  ].flatMap((words) => [...words]),
);
const isKnown = (word: string): boolean => KNOWN_WORDS.has(word) || unitNamed(word) !== undefined;

/** "Zuschnittslänge", "Teilename", "canrotate", "widthmm". */
function splitCompound(word: string): string[] {
  if (isKnown(word)) return [word];
  for (let end = 3; end <= word.length - 2; end++) {
    const [head, tail] = [word.slice(0, end), word.slice(end)];
    const first = [head, head.replace(/[sn]$/, '')].find((part) => KNOWN_WORDS.has(part));
    if (first && isKnown(tail) && (tail.length > 2 || unitNamed(tail) || tail === 'nr')) return [first, tail];
  }
  return [word];
}

const INITIALS_JOINED = /(?<=(?<!\p{L})\p{Lu}|[xх]\p{Lu})[xх](?=\p{Lu}(?![^\P{L}xх]))/gu;

export const headingWords = (text: string): string[] =>
  wordsOf(
    text
      .slice(0, LONGEST)
      .replace(INITIALS_JOINED, ' x ')
      .replace(/(?<=\p{Ll})(?=\p{Lu}(?:\p{Ll}|\d?$))/gu, ' ')
      .replace(/(?<!\p{L})к-(?:с?ть|во)/giu, 'кол')
      // The "in" of "in mm" is also the initial of a side, in Polish and Russian.
      .replace(/(?<=\p{L}{3},? )[wв](?= (?:[mc]m|[мс]м))/gu, '')
      .replace(/[€$£¥₽]/g, ' eur '),
  ).flatMap(splitCompound);

/** Brackets hold units, qualifiers and hints, as in "Length(w/Grain)", but never what the column is. */
export const mainWords = (text: string): string[] =>
  headingWords(text.slice(0, LONGEST).replace(/[(（].*?[)）]|\[.*?\]/g, ' '));

/** Whether a text is mostly made of the words of headings, be its column one that is read or not. */
export function isFamiliar(text: string): boolean {
  const words = mainWords(text);
  const known = words.filter((word) => isKnown(word) || NOTE_WORDS.has(word));
  return known.length > words.length / 2;
}

/** The last unit named. In "Length in mm" that is not the inch. */
export function unitIn(text: string, words = headingWords(text)): Unit | undefined {
  const named = words.map(unitNamed).findLast(Boolean);
  const isPreposition =
    named === 'IN' && words.includes('in') && words.at(-1) !== 'in' && !/[([]in\b/i.test(text);
  const mark = /(''|["'])[)\]]?$/.exec(straightenMarks(text))?.[1];
  return isPreposition && !unitNamed(words.at(-1) ?? '') ? undefined : (named ?? unitNamed(mark ?? ''));
}

const isOfStock = (word: string): boolean =>
  word === 'stock' || (word !== 'panel' && roleOf(word) === 'board');

function sizeRank(words: string[]): number {
  if (words.some((word) => RAW_WORDS.has(word))) return RANK.raw;
  if (words.some((word) => FINISHED_WORDS.has(word))) return RANK.finished;
  return words.some(isOfStock) ? RANK.ofStock : RANK.plain;
}

/** "Number of pieces" and "No. off" count; "Part number" and "No." name. */
function roleAmong(words: string[]): Role | undefined {
  const roles = words.map(roleOf);
  const [first] = words;
  const isNumberOf = first === 'number' || first === 'nombre' || roles[0] === 'id';
  if (
    isNumberOf &&
    words.slice(1).some((word) => roleOf(word) === 'tally' || /^(off|req.*|sheets)$/.test(word))
  )
    return 'quantity';
  if (words.length > 1 && words.includes('number')) return 'id';
  if (words.length > 1 && first === 'nombre' && !roles.includes('material')) return 'name';
  if (roles.includes('board') && roles.includes('kind')) return 'material';
  if (roles.includes('size') && words.includes('stock')) return 'size';
  return PRECEDENCE.find((role) => roles.includes(role));
}

/** The French write "L x l" for length by width. Initials that are not all known say nothing of the order. */
function axesOf(words: string[], countsInitials: boolean): Axis[] {
  const axes = words
    .filter((word) => countsInitials || !isInitial(word))
    .flatMap((word) => axisOf(word) ?? []);
  if (words.slice(1, -1).filter((word) => word === 'x').length >= axes.length) return [];
  return axes[0] === 'length' && axes[1] === 'length' ? axes.with(1, 'width') : axes;
}

export function readHeading(text: string): Heading | undefined {
  if (text.length > LONGEST) return undefined;
  const all = headingWords(text);
  if (!all.some((word) => KNOWN_WORDS.has(word))) return undefined;
  const main = /[([（]/.test(text) ? mainWords(text) : all;
  const role = roleAmong(main);
  // "Total length" is no piece's length, but "Total pieces" may be the only count there is.
  const isCount = role === 'quantity' || role === 'tally';
  const asides = main.filter((word) => ASIDE_WORDS.has(word));
  if (asides.some((word) => !(isCount && TOTAL_WORDS.has(word)))) return undefined;
  // "L1" and "W2" are edges.
  if (main.some((word) => /\d/.test(word)) && main.every((word) => /^(\p{L}|\d+)$/u.test(word)))
    return undefined;

  const named = role === 'size' && !main.some(axisOf) ? all : main;
  // In a longer heading a single letter is an axis only among other letters: not in "Q.tà" or "Nom d'élément".
  const isSpelledOut = named.some((word) => !isInitial(word) && axisOf(word));
  const axes = axesOf(named, !isSpelledOut && (!role || role === 'size') && main.every(isKnown));
  const isAboutGrain = (role === 'grain' && roleOf(main[0]) === 'grain') || role === 'rotate';
  const isSize = role === 'size' || (axes.length > 0 && !isAboutGrain && role !== 'unit' && role !== 'cost');
  if (isSize)
    return {
      role: 'size',
      axes,
      rank: main.every(isKnown) ? sizeRank(all) : RANK.loose,
      unit: unitIn(text, all),
    };
  if (!role) return undefined;

  // "Material type" and "Material description" name a material only if nothing else does.
  const isSecondary = main
    .map(roleOf)
    .some((other) => other !== role && (other === 'kind' || other === 'description'));
  return {
    role,
    axes: [],
    rank: isSecondary || asides.length > 0 || !main.every(isKnown) ? RANK.loose : RANK.plain,
    isNegated:
      main.length > 1 &&
      main.some((word) => NEGATION_WORDS.has(word) || (role === 'rotate' && BAN_WORDS.has(word))),
  };
}
