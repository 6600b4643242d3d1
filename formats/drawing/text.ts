import type { Measure } from './canvas.ts';

export const LINE_HEIGHT = 1.2;
/** How far a line's baseline lies below its middle, in font sizes. */
export const BASELINE_DROP = 0.35;

/** After a space, unless it lies within a size such as "34 9/16 × 11". */
const BREAK = /(?<=[^\d× ] )|(?<=\d )(?![\d×])/;

/** For formats whose viewer picks the font. It errs on the wide side for common sans-serif faces. */
export function estimateWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character >= '\u2e80' || 'MWmw@%ЖШЩЮМжшщю'.includes(character)) width += 1;
    else if (" .,:;'!|iIjlft()/-".includes(character)) width += 0.38;
    else width += character === character.toLowerCase() ? 0.64 : 0.76;
  }
  return width;
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = [...text];
  if (characters.length <= length) return text;
  const kept = characters.slice(0, length - 1).join('');
  return `${kept.trimEnd()}…`;
}

/** Breaks a text into lines of at most `width` font sizes, at spaces where it can. */
export function wrap(text: string, width: number, measure: Measure): string[] {
  if (measure(text) <= width) return [text];
  const lines: string[] = [];
  let [line, used] = ['', 0];
  const add = (part: string): void => {
    if (line && used + measure(part.trimEnd()) > width) {
      lines.push(line.trimEnd());
      [line, used] = ['', 0];
    }
    line += part;
    used += measure(part);
  };
  for (const word of text.split(BREAK)) {
    if (measure(word.trimEnd()) <= width) add(word);
    else for (const character of word) add(character);
  }
  return [...lines, line];
}
