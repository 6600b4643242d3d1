import type { Unit } from '../../../solver/model/index.ts';
import { straightenMarks, unitNamed } from '../units.ts';
import {
  ASIDE_WORDS,
  AXIS_WORDS,
  BAN_WORDS,
  FILLER_WORDS,
  FINISHED_WORDS,
  NEGATION_WORDS,
  RAW_WORDS,
  ROLE_WORDS,
  TOTAL_WORDS,
  wordsOf,
} from '../vocabulary.ts';

export type Axis = keyof typeof AXIS_WORDS;
export type Role = keyof typeof ROLE_WORDS;

/** Of two headings for the same thing, the one of higher rank is read. */
export const RANK = { loose: 0, finished: 1, plain: 2, raw: 3 } as const;

/** What the text above a column says about it. */
export interface Heading {
  /** A column of lengths has the role "size". */
  role: Role;
  /** One for "Width", several for "L x W", none for "Size". */
  axes: Axis[];
  rank: number;
  unit?: Unit;
  /** "No rotation", "Ignore grain". */
  isNegated: boolean;
}

const LONGEST = 80;

/** Where a heading has words of several roles, as in "Material name" or "Part count", the first of these decides. */
const PRECEDENCE: Role[] = [
  'rotate',
  'grain',
  'enabled',
  'quantity',
  'unit',
  'material',
  'size',
  'name',
  'description',
  'id',
  'tally',
  'part',
  'board',
];

const axisOf = (word: string): Axis | undefined =>
  (Object.keys(AXIS_WORDS) as Axis[]).find((axis) => AXIS_WORDS[axis].has(word));
const roleOf = (word: string): Role | undefined => PRECEDENCE.find((role) => ROLE_WORDS[role].has(word));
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

const splitWords = (text: string): string[] =>
  wordsOf(
    text.replace(
      /(?<=\p{Ll})(?=\p{Lu}\p{Ll})|(?<=\b[LWHBTD])x(?=[LWHBTD])|(?<=x[LWHBTD])x(?=[LWHBTD]\b)/gu,
      ' ',
    ),
  ).flatMap(splitCompound);

/** The last unit named. In "Length in mm" that is not the inch. */
function unitIn(text: string, words: string[]): Unit | undefined {
  const named = words.map(unitNamed).findLast(Boolean);
  const isPreposition =
    named === 'IN' && words.includes('in') && words.at(-1) !== 'in' && !/[([]in\b/i.test(text);
  const mark = /(''|["'])[)\]]?$/.exec(straightenMarks(text))?.[1];
  return isPreposition && !unitNamed(words.at(-1) ?? '') ? undefined : (named ?? unitNamed(mark ?? ''));
}

function rankOf(words: string[], isLoose: boolean): number {
  if (isLoose) return RANK.loose;
  if (words.some((word) => RAW_WORDS.has(word))) return RANK.raw;
  return words.some((word) => FINISHED_WORDS.has(word)) ? RANK.finished : RANK.plain;
}

/** "Number of pieces" and "No. off" count; "Part number" and "No." name. */
function roleAmong(words: string[]): Role | undefined {
  const roles = words.map(roleOf);
  const [first] = words;
  const isNumberOf = first === 'number' || first === 'nombre' || roles[0] === 'id';
  if (isNumberOf && words.slice(1).some((word) => roleOf(word) === 'tally' || /^(off|req.*)$/.test(word)))
    return 'quantity';
  if (words.length > 1 && words.includes('number')) return 'id';
  if (words.length > 1 && first === 'nombre' && !roles.includes('material')) return 'name';
  if (roles.includes('board') && words.includes('type')) return 'material';
  return PRECEDENCE.find((role) => roles.includes(role));
}

export function readHeading(text: string): Heading | undefined {
  if (text.length > LONGEST) return undefined;
  // Brackets hold units, qualifiers and hints, as in "Length(w/Grain)", but never what the column is.
  const all = splitWords(text);
  if (!all.some((word) => KNOWN_WORDS.has(word))) return undefined;
  const main = splitWords(text.replace(/\(.*?\)|\[.*?\]/g, ' '));
  const role = roleAmong(main);
  // "Total length" is no piece's length, but "Total pieces" may be the only count there is.
  const isCount = role === 'quantity' || role === 'tally';
  const asides = main.filter((word) => ASIDE_WORDS.has(word));
  if (asides.some((word) => !(isCount && TOTAL_WORDS.has(word)))) return undefined;
  // "L1" and "W2" are edges.
  if (main.some((word) => /\d/.test(word)) && main.every((word) => word.length < 3)) return undefined;

  const named = role === 'size' && !main.some(axisOf) ? all : main;
  // In a longer heading a single letter is an axis only among other letters: not in "Q.tà" or "Nom d'élément".
  const isSpelledOut = named.some((word) => word.length > 1 && axisOf(word));
  const lettersCount = !isSpelledOut && (!role || role === 'size') && main.every(isKnown);
  const axes = named.filter((word) => word.length > 1 || lettersCount).flatMap((word) => axisOf(word) ?? []);
  const isAboutGrain = (role === 'grain' && roleOf(main[0]) === 'grain') || role === 'rotate';
  const isSize = axes.length > 0 && !isAboutGrain && role !== 'unit';
  if (!isSize && !role) return undefined;

  // "Sheet width" and "Stock length" are a piece's only if nothing else is.
  const isOfStock = isSize && main.some((word) => word === 'sheet' || word === 'stock');
  return {
    role: isSize || !role ? 'size' : role,
    axes: isSize ? distinctAxes(axes) : [],
    rank: rankOf(
      isSize || role === 'size' ? all : [],
      isOfStock || asides.length > 0 || !main.every(isKnown),
    ),
    unit: unitIn(text, all),
    isNegated:
      main.length > 1 &&
      main.some((word) => NEGATION_WORDS.has(word) || (role === 'rotate' && BAN_WORDS.has(word))),
  };
}

/** The French write "L x l" for length by width. */
const distinctAxes = (axes: Axis[]): Axis[] =>
  axes[0] === 'length' && axes[1] === 'length' ? axes.with(1, 'width') : axes;
