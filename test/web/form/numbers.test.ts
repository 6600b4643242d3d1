import fc from 'fast-check';
import { expect, test } from 'vitest';
import { carriedOver, lengthText, readNumber, readTypedLength } from '../../../web/form/numbers.ts';

test.each([
  ['720', 720],
  [' 56.5 ', 56.5],
  ['56,5', 56.5],
  ['0,125', 0.125],
  ['.75', 0.75],
  ['1.125', 1.125],
  ['3/4', 0.75],
  ['11 1/4', 11.25],
  ['11-1/4', 11.25],
  ['1e-7', 1e-7],
])('%s is %d', (text, value) => expect(readNumber(text)).toBe(value));

test.each(['12 cm', '1/0', '0x10', 'Infinity', '1e999'])('%s is refused', (text) => {
  expect(readNumber(text)).toEqual({ problem: expect.stringContaining('must be a number') });
});

test('a comma before three digits is not guessed at', () => {
  expect(readNumber('1,200')).toEqual({ problem: 'can be read in two ways. Type 1200 or 1.200' });
});

test.each([
  ['kerf', '1/8"', 'IN', 0.125],
  ['kerf', '1/8"', 'MM', 3.175],
  ['stock', "8'", 'IN', 96],
  ['piece', `2' 6 1/2"`, 'IN', 30.5],
  ['kerf', '3 mm', 'IN', 0.11812],
  ['piece', '3 mm', 'IN', 0.11812],
  ['maxWidth', '3 mm', 'IN', 0.11811],
  ['stock', '3 mm', 'IN', 0.11811],
])('a %s of %s in %s is %d, on the safe side', (name, text, unit, value) => {
  expect(readTypedLength(name, text, unit)).toBe(value);
});

test('a length with a unit is refused where it cannot be converted', () => {
  expect(readTypedLength('kerf', '3 mm', '').problem).toContain('Choose a Unit');
  expect(readTypedLength('kerf', '3 mm', 'PX').problem).toContain('cannot be converted');
});

test('a length carried to another unit and back is as it was', () => {
  expect(carriedOver('2440', 'MM', 'IN')).toBe('2440 mm');
  expect(carriedOver('2440 mm', 'IN', 'MM')).toBe('2440');
  expect(carriedOver(carriedOver('11 1/4', 'IN', 'MM'), 'MM', 'IN')).toBe('11 1/4');
});

test('a length put in a field reads back exactly', () => {
  expect(lengthText(34.5625, 'IN')).toBe('34 9/16');
  const lengths = fc.oneof(
    fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
    fc.integer({ min: 1, max: 20_000 }).map((n) => n / 128),
  );
  fc.assert(
    fc.property(lengths, fc.constantFrom('IN', 'MM', ''), (length, unit) => {
      expect(readTypedLength('piece', lengthText(length, unit), unit)).toBe(length);
    }),
    { seed: 1 },
  );
});
