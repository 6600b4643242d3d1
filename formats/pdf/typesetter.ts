// PDFKit's own text takes most of a large file's time, and knows no fallback font. So it only embeds the glyphs.
import type { FontName } from './font-sources.ts';
import { loadFont } from './fonts.ts';
import { SHAPED } from './scripts.ts';

/** PDFKit's view of a font in one document. Lengths are in thousandths of the font size. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  encode(text: string, features?: string[]): [glyphs: string[], positions: Position[]];
}

interface Position {
  xAdvance: number;
  xOffset: number;
  yOffset: number;
  advanceWidth: number;
}

/** One character, or a stretch that is shaped as a whole, at font size 1. */
interface Run {
  font: EmbeddedFont;
  width: number;
  /** Hexadecimal glyph codes, or for a shaped stretch whole operators. */
  glyphs: string;
  isShaped: boolean;
}

const RIGHT_TO_LEFT = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
/** Hebrew or Arabic words, a word of another shaped script, or else one character with its accents. */
const STRETCH = new RegExp(`${RIGHT_TO_LEFT}+(?: +${RIGHT_TO_LEFT}+)*|${SHAPED.source}+|\\P{M}\\p{M}*`, 'gu');

const fontFor = (stretch: string): FontName =>
  [...stretch].every((character) => loadFont('text').hasGlyphForCodePoint(character.codePointAt(0) ?? 0))
    ? 'text'
    : 'fallback';

function placeGlyph(glyph: string, { xAdvance, xOffset, yOffset, advanceWidth }: Position): string {
  const [before, after] = [Math.round(-xOffset), Math.round(advanceWidth + xOffset - xAdvance)];
  const shown = before || after ? `[${before}<${glyph}>${after}]TJ` : `<${glyph}>Tj`;
  return yOffset ? ` ${Math.round(yOffset) / 1000} Ts${shown} 0 Ts` : shown;
}

/** Sets single lines in whichever embedded font has their characters. */
export class Typesetter {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly fonts = new Map<FontName, EmbeddedFont>();
  private readonly runs = new Map<string, Run>();
  /** By character code, for the characters that stand alone. It is the fast way for nearly all text. */
  private readonly letters: (Run | undefined)[] = new Array(0x10000);

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
  }

  /** The width at size 1. For scripts that join their letters it is an estimate. */
  measure = (text: string): number => {
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index) as number;
      width += ((code <= 0xffff && this.letters[code]) || this.runOf(String.fromCodePoint(code))).width;
      if (code > 0xffff) index++;
    }
    return width;
  };

  /** The operators that show a text at size 1, from the current point. */
  set(text: string): string {
    let operators = '';
    let last: Run | undefined;
    for (const stretch of SHAPED.test(text) ? (text.normalize('NFC').match(STRETCH) ?? []) : text) {
      const run = (stretch.length === 1 && this.letters[stretch.charCodeAt(0)]) || this.runOf(stretch);
      if (run.font !== last?.font || run.isShaped || last.isShaped) {
        if (last && !last.isShaped) operators += '>Tj';
        operators += `/${run.font.id} 1 Tf${run.isShaped ? '' : '<'}`;
      }
      operators += run.glyphs;
      last = run;
    }
    return last && !last.isShaped ? `${operators}>Tj` : operators;
  }

  /** Lets the current page use every font so far. */
  lendFonts(): void {
    for (const font of this.fonts.values()) this.pdf.page.fonts[font.id] = font.ref();
  }

  private runOf(stretch: string): Run {
    const known = this.runs.get(stretch);
    if (known) return known;
    const font = this.fontOf(fontFor(stretch));
    // Naming features makes PDFKit shape the stretch as a whole, which puts right-to-left words in their order.
    const [glyphs, positions] = font.encode(stretch, []);
    const isShaped = SHAPED.test(stretch);
    const run = {
      font,
      isShaped,
      width: positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0) / 1000,
      glyphs: glyphs.map((glyph, index) => (isShaped ? placeGlyph(glyph, positions[index]) : glyph)).join(''),
    };
    if (stretch.length === 1) this.letters[stretch.charCodeAt(0)] = run;
    else this.runs.set(stretch, run);
    return run;
  }

  private fontOf(name: FontName): EmbeddedFont {
    const font =
      this.fonts.get(name) ??
      (this.pdf.font(loadFont(name) as never) as unknown as { _font: EmbeddedFont })._font;
    this.fonts.set(name, font);
    return font;
  }
}
