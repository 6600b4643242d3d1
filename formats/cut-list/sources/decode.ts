import { isFamiliar } from '../columns/heading.ts';
import { fileError, Warnings } from '../messages.ts';

/** A word of ASCII letters and one language's own. Those never come five in a row, nor capital after small. */
function spelledWith(...alphabets: string[]): RegExp {
  const spellings = alphabets.map((small) => {
    const capital = small.replace('ß', '').toUpperCase();
    return `(?![${small}${capital}]{5})(?!.*[a-z${small}][${capital}])(?=.*[a-zA-Z]|.$)[a-zA-Z${small}${capital}]+`;
  });
  // The byte of Polish "ś" is French "œ", which stands before u or i.
  return new RegExp(`^(?!.*[œŒ](?![uiUI]))(?:${spellings.join('|')})$`);
}

const WESTERN = spelledWith('äöüß', 'àâçéèêëîïôùûüœ', 'áéíóúüñ', 'àèéìòù', 'ãõáâàçéêíóôú', 'åäöæøé');

/** Each code page with what a word in it looks like. The first of those that read best is taken. */
const CODE_PAGES: { encoding: string; name: string; word: RegExp }[] = [
  { encoding: 'windows-1252', name: 'Western European (Windows-1252)', word: WESTERN },
  {
    encoding: 'windows-1250',
    name: 'Central European (Windows-1250)',
    word: spelledWith('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áéíóöőúüű'),
  },
  {
    encoding: 'windows-1251',
    name: 'Cyrillic (Windows-1251)',
    word: /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)$/,
  },
  {
    encoding: 'windows-1254',
    name: 'Turkish (Windows-1254)',
    word: /^İ?(?=.*[a-zA-Z])[A-ZÇĞİÖŞÜ]*[a-zçğıöşü]*$/,
  },
  { encoding: 'macintosh', name: 'Mac Roman', word: WESTERN },
  { encoding: 'euc-kr', name: 'Korean (Windows-949)', word: /^[A-Z]*[가-힣]+[A-Z]*$/ },
  {
    encoding: 'shift_jis',
    name: 'Japanese (Windows-932)',
    word: /^[A-Z]*[\u3000-\u30ff\u4e00-\u9fff]+[A-Z]*$/,
  },
  { encoding: 'gbk', name: 'Chinese (Windows-936)', word: /^[A-Z]*[\u4e00-\u9fff（）]+[A-Z]*$/ },
  { encoding: 'big5', name: 'Chinese (Windows-950)', word: /^[A-Z]*[\u4e00-\u9fff（）]+[A-Z]*$/ },
];

const HEADING_WORDS = 40;
const SAMPLE_BYTES = 64 * 1024;
const WORD = /(?:[a-zA-Z]|[^\p{ASCII}\s’–]){1,60}/gu;
/** Signs that lists often have before or after a word. They say nothing of its language. */
const SIGNS = /^[×°²¼½¾“”„‘—…€·«»№ºØ]+|[×°²¼½¾“”„‘—…€·«»№ºØ]+$/g;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const OTHER_FORMATS: [string, string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel file (.xls), or one with a password'],
  ['%PDF', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

// Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses its quotation marks and "œ".
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, digits and separators still leave every other byte zero.
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => !byte && index % 2 === parity).length;
  if (Math.abs(zeros(0) - zeros(1)) <= head.length / 5) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function plausibility(text: string, word: RegExp): number {
  const telling = (text.match(WORD) ?? [])
    .map((found) => found.replace(SIGNS, ''))
    .filter((found) => /\P{ASCII}/u.test(found));
  const plausible = telling.filter((found) => word.test(found));
  // Several code pages give words of a likely shape, but only one gives headings that we know.
  const known = plausible.slice(0, HEADING_WORDS).filter((found) => found.length > 1 && isFamiliar(found));
  return telling.length ? (plausible.length + known.length / 2) / telling.length : 1;
}

/** UTF-8 into which another program wrote a few bytes of its own code page, if that is what this is. */
function mendUtf8(bytes: Uint8Array): string | undefined {
  const raw = latin1(bytes);
  const strays = raw.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xff]/g, '').length;
  if ((raw.match(UTF8_SEQUENCE) ?? []).length < 2 * strays) return undefined;
  return raw
    .replace(/^\xef\xbb\xbf/, '')
    .replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g'), (found) =>
      decodeAs(found.length > 1 ? 'utf-8' : 'windows-1252', Buffer.from(found, 'latin1')),
    );
}

function guessCodePage(bytes: Uint8Array, warnings: Warnings): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const scores = CODE_PAGES.map(({ encoding, word }) => plausibility(decodeAs(encoding, sample), word));
  const { encoding, name } = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  const mended = mendUtf8(bytes);
  const guess = mended ? 'UTF-8 with some Windows-1252' : name;
  warnings.add(
    `The file does not name its encoding and was read as ${guess}. If labels look wrong, save it as UTF-8.`,
  );
  return mended ?? decodeAs(encoding, bytes);
}

export function decode(bytes: Uint8Array, warnings: Warnings): string {
  const wide = wideEncoding(bytes);
  const head = latin1(bytes.subarray(0, 1000));
  const other = OTHER_FORMATS.find(([signature]) => head.startsWith(signature))?.[1];
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
  const isBinary = !wide && (head.match(/[\x01-\x08\x0e-\x19]/g) ?? []).length > head.length / 50;
  if (other || isBinary)
    throw fileError(`This is ${other ?? 'not a text file'}. Save the list as CSV or xlsx.`);
  if (wide) return decodeAs(wide, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return guessCodePage(bytes, warnings);
  }
}

/** The text of a file that starts as JSON does, in whatever encoding it was saved. */
export function decodeJson(bytes: Uint8Array): { text: string; warnings: string[] } | undefined {
  const head = latin1(bytes.subarray(0, 1000)).replace(/[\0\s\xef\xbb\xbf\xfe\xff]/g, '');
  if (!/^(\{|\[[{[])/.test(head)) return undefined;
  const warnings = new Warnings();
  return { text: decode(bytes, warnings), warnings: warnings.list() };
}
