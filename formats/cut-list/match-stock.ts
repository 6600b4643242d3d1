// Which stock a material's pieces may be cut from. Safe in a browser.
import { MATERIAL_NAMES } from './vocabulary/cells.ts';
import { fold, hasWord, wordsOf } from './vocabulary/words.ts';

export interface Material {
  material?: string | null;
  thickness?: number | null;
  label?: string | null;
}

/** The indexes of the groups that a sheet serves, and whether their names are only alike. */
export interface Match {
  groups: number[];
  isNear: boolean;
}

/** A name taken apart: "18 mm Birch" and a birch of thickness 18 are alike. */
interface Name {
  words: string[];
  numbers: number[];
}

/** 3/4 in and 19 mm are one board; 18 mm is another. */
const TOLERANCE = 0.005;
const NUMBER = /\d+\/\d+|\d+(?:[.,]\d+)?/g;

export const numbersIn = (name: string): number[] =>
  (fold(name).replaceAll('⁄', '/').match(NUMBER) ?? []).map((text) => {
    const [above, below = 1] = text.replace(',', '.').split('/').map(Number);
    return above / below;
  });

const nameOf = (text: string, thickness?: number | null): Name => ({
  words: wordsOf(text).filter((word) => !/^(\d+|[mc]m|мм|in|inch)$/.test(word)),
  numbers: [...numbersIn(text), ...(thickness ? [thickness] : [])],
});

/** Larger numbers are codes, and the next one is another decor. */
const isClose = (a: number, b: number): boolean => a === b || (a < 100 && Math.abs(a - b) <= TOLERANCE * a);
const isAsThick = ({ thickness: a }: Material, { thickness: b }: Material): boolean =>
  !a || !b || isClose(a, b);

/** Whether all that one name says is said by another. */
const isWithin = (part: Name, whole: Name): boolean =>
  part.words.every((word) => whole.words.includes(word)) &&
  part.numbers.every((number) => whole.numbers.some((other) => isClose(number, other)));

const isSame = (a: Name, b: Name): boolean => isWithin(a, b) && isWithin(b, a);

/** For each sheet, the groups that may be cut from it. */
export function matchStock(sheets: readonly Material[], groups: readonly Material[]): Match[] {
  const namesOf = (text: string, { thickness }: Material): Name[] => [nameOf(text), nameOf(text, thickness)];
  const groupNames = groups.map((group) => (group.material ? namesOf(group.material, group) : []));
  const sheetNames = sheets.map((sheet) => namesOf(sheet.material || sheet.label || '', sheet));
  const asThick = sheets.map((sheet) =>
    [...groups.keys()].filter((index) => isAsThick(sheet, groups[index])),
  );
  const exact = sheets.map(({ material, label }, at) =>
    asThick[at].filter(
      (index) =>
        (material || label) &&
        groupNames[index].some((name) => sheetNames[at].some((own) => isSame(own, name))),
    ),
  );
  const served = new Set(exact.flat());
  // Pieces that name no material take the stock's, if that leaves no choice.
  const takesAny = groups.map((group) => {
    const named = group.material ? [] : sheets.filter((sheet) => sheet.material && isAsThick(sheet, group));
    return (
      groups.every(({ material }) => !material) &&
      new Set(named.map(({ material }) => fold(material ?? ''))).size === 1
    );
  });

  return sheets.map(({ material, label }, at): Match => {
    if (exact[at].length) return { groups: exact[at], isNear: false };
    // Stock is often labelled with its material, and then must not serve another.
    const isLabelled = label && hasWord(label, MATERIAL_NAMES) && groups.some((group) => group.material);
    if (!material && !isLabelled) return { groups: asThick[at], isNear: false };
    const [, own] = sheetNames[at];
    const near = asThick[at].filter((index) => {
      const [, name] = groupNames[index];
      if (!name?.words.length || !own.words.length || served.has(index)) return false;
      return isWithin(own, name) || isWithin(name, own);
    });
    return near.length
      ? { groups: near, isNear: true }
      : { groups: asThick[at].filter((index) => takesAny[index]), isNear: false };
  });
}
