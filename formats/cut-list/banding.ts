// Reads which edges of a piece are banded. It changes no size, so what cannot be read is a warning.
import { LIMITS } from '../../solver/model/index.ts';
import { type Banding, type EdgeColumn, type Run, runAlong, SIDE_PLACES } from './columns/edges.ts';
import { yesOrNo } from './flags.ts';
import { cellAt, isUnsaid, type Row } from './grid.ts';
import type { Lengths } from './lengths.ts';
import { quote, shorten, type Warnings } from './messages.ts';
import { roughValues } from './numbers.ts';
import type { Edges } from './types.ts';
import { ALL_WORDS } from './vocabulary/cells.ts';
import { EDGE_DIRECTIONS, EDGE_SIDES, EDGE_WORDS } from './vocabulary/headings.ts';
import { fold, listWith, wordsOf } from './vocabulary/words.ts';

/** One edge: the side that it runs along, and which of the two. */
type Place = readonly [Run, 0 | 1];

/** The name of banding that is only ticked or counted. */
const UNNAMED = 'Banding';
const FILLERS = /^(and|x|sides?|only|both|four|und|et|y|e)$/;

const some = (run: Run, count: number): Place[] => ([0, 1] as const).slice(0, count).map((at) => [run, at]);
const ALL = [...some('first', 2), ...some('second', 2)];

function runOf(word: string, words: string[], { sides }: Banding): Run | undefined {
  const direction = listWith(EDGE_DIRECTIONS, word);
  if (direction === 'longer' || direction === 'shorter') return direction;
  // With no length among the sides, "L" is long.
  const [long, short]: Run[] =
    sides[0] === 'length' || !sides.length ? ['first', 'second'] : ['longer', 'shorter'];
  if (word === 'l')
    return words.includes('c') ? short : words.includes('w') ? runAlong('length', sides) : long;
  if (/^(length|c|d|д)$/.test(word)) return long;
  if (/^(w|width|b|ш)$/.test(word)) return runAlong('width', sides);
  return /^[sk]$/.test(word) ? short : undefined;
}

/** "2L 1W" counts edges, "L1 W2" numbers them, and "front, left" names them. Nothing if any word is unknown. */
function placesInWords(text: string, banding: Banding): Place[] | undefined {
  const words = wordsOf(text)
    .flatMap((word) => (/^[lws]{2,4}$/.test(word) ? [...word] : word))
    .filter((word) => !FILLERS.test(word) && !EDGE_WORDS.has(word));
  if (words.some((word) => ALL_WORDS.has(word)) || words.join() === '4')
    return words.length < 3 ? ALL : undefined;
  const isCounted = /^\d/.test(words[0] ?? '');
  const places: Place[] = [];
  for (let at = 0; at < words.length; at++) {
    const count = isCounted && /^[0-2]$/.test(words[at]) ? Number(words[at++]) : undefined;
    const [side, run] = [listWith(EDGE_SIDES, words[at]), runOf(words[at] ?? '', words, banding)];
    if (side && count === undefined) places.push(SIDE_PLACES[side]);
    else if (!run) return undefined;
    else if (count !== undefined || /both/i.test(text)) places.push(...some(run, count ?? 2));
    else if (/^[12]$/.test(words[at + 1])) places.push([run, words[++at] === '1' ? 0 : 1]);
    else places.push([run, places.some(([other]) => other === run) ? 1 : 0]);
  }
  return words.length ? places : undefined;
}

function placesIn(text: string, { run, position }: EdgeColumn, banding: Banding): Place[] | undefined {
  if (run && position !== undefined) return [[run, position]];
  if (run)
    return /^[\d.,]+$/.test(text) && text !== '1' ? (text === '2' ? some(run, 2) : undefined) : some(run, 1);
  const counts = /^([0-2]) ?[/x+] ?([0-2])$/.exec(text);
  if (counts) return [...some('first', Number(counts[1])), ...some('second', Number(counts[2]))];
  return /^[01]{4}$/.test(text) ? ALL.filter((_, at) => text[at] === '1') : placesInWords(text, banding);
}

/** Cutlist Evo gives one value for each copy: "N,N". */
const isBare = (text: string): boolean =>
  text.split(/,(?!\d)/).every((part) => isUnsaid(part) || yesOrNo(part) === false);

export function edgesAt(
  row: Row,
  banding: Banding,
  { width, height }: Lengths,
  warnings: Warnings,
): Edges | null {
  const edges: Edges = { top: null, bottom: null, left: null, right: null };
  for (const column of banding.columns) {
    const text = cellAt(row, column);
    if (isBare(text)) continue;
    const places = placesIn(text.slice(0, LIMITS.characters), column, banding);
    if (!places) {
      warnings.add(
        `${column.name} was not read: ${quote(text)} does not say which edges. Write "2L 1W", for example.`,
        row.number,
      );
      continue;
    }
    const isNumber = /^[\d.,]+$/.test(text);
    const isName =
      column.run && (isNumber ? column.position !== undefined && banding.hasNumberNames : !yesOrNo(text));
    const name = shorten((isName ? text : cellAt(row, banding.material)) || UNNAMED, LIMITS.characters);
    const [first, second] = roughValues([width, height]);
    for (const [run, position] of places) {
      const isAlongWidth = run === 'first' || run === (first >= second ? 'longer' : 'shorter');
      const edge = (isAlongWidth ? (['top', 'bottom'] as const) : (['left', 'right'] as const))[position];
      edges[edge] = name;
      const isWord = !column.run && wordsOf(fold(text)).some((word) => listWith(EDGE_SIDES, word));
      if (column.isAssumed)
        warnings.add(
          `${column.name} was taken to run along ${(isAlongWidth ? width : height).column}.`,
          row.number,
        );
      else if (isWord)
        warnings.add(
          `in ${column.name}, front, back, top and bottom were taken to run along ${width.column}.`,
          row.number,
        );
    }
  }
  return Object.values(edges).some(Boolean) ? edges : null;
}
