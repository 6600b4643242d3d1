/** Lower case without accents, so that "Länge", "LANGE" and "lange" are one word. */
export function fold(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ł', 'l')
    .replaceAll('ß', 'ss')
    .replaceAll('ı', 'i');
}

/** Chinese and Japanese put no spaces between words. */
const UNSPACED_LETTERS = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー`;
const UNSPACED = new RegExp(`[${UNSPACED_LETTERS}]`, 'u');
const WORD = new RegExp(String.raw`[${UNSPACED_LETTERS}]+|[^\P{L}${UNSPACED_LETTERS}]+|\d+|#`, 'gu');
const LONGEST_UNSPACED = 6;
const unspacedWords = new Set<string>();

/** A list of words. Those of unspaced scripts also teach `wordsOf` where to split. */
export function words(list: string): ReadonlySet<string> {
  const folded = fold(list).trim().split(/\s+/);
  for (const word of folded) if (UNSPACED.test(word)) unspacedWords.add(word);
  return new Set(folded);
}

/** Takes the longest known word each time, or else one character. */
function splitUnspaced(run: string): string[] {
  const found: string[] = [];
  for (let start = 0; start < run.length; ) {
    let end = Math.min(run.length, start + LONGEST_UNSPACED);
    while (end > start + 1 && !unspacedWords.has(run.slice(start, end))) end--;
    found.push(run.slice(start, end));
    start = end;
  }
  return found;
}

export function wordsOf(text: string): string[] {
  const runs: string[] = fold(text).match(WORD) ?? [];
  return UNSPACED.test(runs.join(''))
    ? runs.flatMap((run) => (UNSPACED.test(run) ? splitUnspaced(run) : run))
    : runs;
}

export const hasWord = (text: string, list: ReadonlySet<string>): boolean =>
  wordsOf(text).some((word) => list.has(word));

/** An initial, such as the L of "L x W". One Chinese character is a whole word. */
export const isInitial = (word: string): boolean => word.length === 1 && !UNSPACED.test(word);

/** The first key whose list has the word. */
export function listWith<Key extends string>(
  lists: Record<Key, ReadonlySet<string>>,
  word: string,
): Key | undefined {
  for (const key in lists) if (lists[key].has(word)) return key;
  return undefined;
}
