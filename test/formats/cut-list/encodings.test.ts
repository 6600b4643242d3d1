import { expect, it } from 'vitest';
import { refusalOf, sketch, warningsOf } from './read.ts';

const LIST = 'Nazwa\tDługość\tSzerokość\r\nPółka\t720\t560\r\n';
const listWith = (hex) =>
  Buffer.concat([Buffer.from('name,w,h\n'), Buffer.from(hex, 'hex'), Buffer.from(',1,2\n')]);

it.each([
  ['UTF-8', Buffer.from(LIST)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${LIST}`)],
  ['decomposed accents', Buffer.from(LIST.normalize('NFD'))],
  ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${LIST}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(LIST, 'utf16le')],
  ['old Mac line ends', Buffer.from(LIST.replaceAll('\n', ''))],
])('reads %s', async (_, bytes) => {
  expect(await sketch(bytes)).toBe('Półka 720x560');
  expect(await warningsOf(bytes)).toBe('');
});

it.each([
  ['Rückwand', '52fc636b77616e64'],
  ['Côté cœur', '43f474e920639c7572'],
  ['Cajón pequeño', '43616af36e207065717565f16f'],
  ['Größe Ø 5 – 12”', '4772f6df6520d82035209620313294'],
  ['Półka górna', '50f3b36b612067f3726e61'],
  ['Ścianka', '8c6369616e6b61'],
  ['Dvířka', '4476edf86b61'],
  ['Боковина левая', 'c1eeeaeee2e8ede020ebe5e2e0ff'],
  ['Tür Côté', '549f72204399748e'],
  ['선반 옆판', 'bcb1b9dd20bfb7c6c7'],
  ['棚板 たな', '924994c22082bd82c8'],
  ['左侧板', 'd7f3b2e0b0e5'],
  ['Côté Tür', '43c3b474c3a92054fc72'],
])('guesses the code page of %s, and says so', async (label, hex) => {
  expect(await sketch(listWith(hex))).toBe(`${label} 1x2`);
  expect(await warningsOf(listWith(hex))).toContain('does not name its encoding');
});

it.each([
  ['Turkish', '4164fd3b426f793b456e0a4b6170fd20616c74fd3b313b32', 'Kapı altı'],
  ['Chinese', 'c3fbb3c62cb3a4b6c82cbfedb6c80ac3c5b0e52c312c32', '门板'],
  ['traditional Chinese', 'a657bad92caaf8abd72cbc65abd70aaaf9aa4f2c312c32', '門板'],
  ['Japanese', '95948dde96bc2c959d2c8d8282b30a935694c22c312c32', '天板'],
])('tells the code page of a %s list by its headings', async (_, hex, label) => {
  expect(await sketch(Buffer.from(hex, 'hex'))).toBe(`${label} 1x2`);
});

it.each([
  ['d0cf11e0a1b11ae1', 'an old Excel file'],
  ['255044462d312e34', 'a PDF'],
  ['7f454c4602010103', 'not a text file'],
])('names a file that starts with %s for what it is', async (hex, kind) => {
  expect(await refusalOf(Buffer.from(hex, 'hex'))).toContain(`BAD_INPUT: This is ${kind}`);
});
