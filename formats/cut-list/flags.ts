import { isUnsaid } from './grid.ts';
import { cellError, type Spot, type Warnings } from './messages.ts';
import { FREE_WORDS, GRAIN_DIRECTIONS, NO_WORDS, YES_WORDS } from './vocabulary/cells.ts';
import { fold, listWith, wordsOf } from './vocabulary/words.ts';

export type GrainDirection = keyof typeof GRAIN_DIRECTIONS;

/** MaxCut's 2, and its words for it, leave turning to the material. */
const AS_MATERIAL = /^(2|same ?as.*|default|auto)$/i;

export function yesOrNo(text: string): boolean | undefined {
  const word = fold(text).replace(/[.,]0+$|°$/, '');
  if (YES_WORDS.has(word)) return true;
  return NO_WORDS.has(word) ? false : undefined;
}

/** Null for an empty cell. */
export function readFlag(spot: Spot): boolean | null {
  if (isUnsaid(spot.text)) return null;
  const flag = yesOrNo(spot.text) ?? (FREE_WORDS.has(fold(spot.text)) || undefined);
  if (flag === undefined) throw cellError(spot, 'is neither yes nor no.');
  return flag;
}

/** Yes or no, or the direction in which a piece is held. Cutlist Evo gives one for each copy: "L,L". */
export function readTurning(spot: Spot, warnings: Warnings): boolean | GrainDirection | null {
  const isList = /^\p{L}*(,\p{L}*)+$/u.test(spot.text);
  const values = [...new Set(isList ? spot.text.split(',') : [spot.text])].map((text) => {
    if (AS_MATERIAL.test(text)) return null;
    // In Japanese lists a cross means no.
    if (text === '×') return false;
    return (
      (yesOrNo(text) === undefined && listWith(GRAIN_DIRECTIONS, fold(text))) || readFlag({ ...spot, text })
    );
  });
  if (new Set(values).size === 1) return values[0];
  warnings.add(`${spot.column} differs from copy to copy, so none of them may turn.`, spot.row);
  return false;
}

/** Whether a piece has a grain to keep, and which way it runs if the cell says. Null for an empty cell. */
export function readGrain(spot: Spot): boolean | GrainDirection | null {
  if (isUnsaid(spot.text)) return null;
  const flag = yesOrNo(spot.text);
  if (flag !== undefined) return flag;
  if (/^[↔→←↕↑↓]/.test(spot.text)) return /^[↔→←]/.test(spot.text) ? 'along' : 'across';
  const words = wordsOf(spot.text);
  if (words.some((word) => NO_WORDS.has(word) || FREE_WORDS.has(word))) return false;
  // The last word decides: "along the width".
  const direction = words.map((word) => listWith(GRAIN_DIRECTIONS, word)).findLast(Boolean);
  if (!direction) throw cellError(spot, 'is not a grain. Write yes, no, length or width.');
  return direction;
}
