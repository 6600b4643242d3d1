import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCutList } from '../../../formats/cut-list/index.ts';
import { readLength } from '../../../formats/cut-list/numbers.ts';
import { AssortmentError } from '../../../solver/model/errors.ts';
import { validateInput } from '../../../solver/model/validate.ts';

const RUNS = { seed: 7, numRuns: 500 };
const LOCALES = ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'it-IT', 'nl-NL', 'pl-PL'];

const decimals = fc
  .tuple(fc.integer({ min: 1, max: 9_999_999 }), fc.integer({ min: 0, max: 4 }))
  .map(([digits, places]) => digits / 10 ** places);
const styles = fc
  .record({ locale: fc.constantFrom(...LOCALES), useGrouping: fc.boolean() })
  .map(({ locale, useGrouping }) => new Intl.NumberFormat(locale, { useGrouping, maximumFractionDigits: 4 }));

it('reads a number as any locale writes it, given the decimal mark', () => {
  fc.assert(
    fc.property(decimals, styles, fc.constantFrom('', 'mm', ' cm', '"'), (value, style, unit) => {
      expect(readLength(style.format(value) + unit).readings[style.format(0.5)[1]]).toBe(value);
    }),
    RUNS,
  );
});

it('reads feet, inches and fractions in each way that they are typed', () => {
  const spellings = fc.constantFrom(
    (feet, inches, fraction) => `${feet}' ${inches} ${fraction}"`,
    (feet, inches, fraction) => `${feet}'-${inches}-${fraction}''`,
    (feet, inches, fraction) => `${feet}′${inches} ${fraction}″`,
    (feet, inches, fraction) => `${feet} ft ${inches} ${fraction} in`,
    (feet, inches, fraction) => `~ ${12 * feet + inches} ${fraction}”`,
  );
  fc.assert(
    fc.property(
      fc.nat(40),
      fc.nat(11),
      fc.integer({ min: 1, max: 63 }),
      spellings,
      (feet, inches, parts, spell) => {
        const value = 12 * feet + inches + parts / 64;
        expect(readLength(spell(feet, inches, `${parts}/64`))).toMatchObject({
          readings: { '.': value, ',': value },
          unit: 'IN',
        });
      },
    ),
    RUNS,
  );
});

it('reads a list in one locale rightly, or else warns or refuses', async () => {
  const lists = fc.array(fc.tuple(decimals, decimals), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(lists, styles, fc.constantFrom('\t', ';'), async (sizes, style, separator) => {
      const rows = [['w', 'h'], ...sizes.map((size) => size.map(style.format))];
      const list = await parseCutList(rows.map((row) => row.join(separator)).join('\n')).catch(
        (error) => error,
      );
      if (list instanceof Error) expect(list.message).toContain('may be');
      else if (!list.warnings.length)
        expect(list.groups[0].pieces.map((p) => [p.width, p.height])).toEqual(sizes);
    }),
    RUNS,
  );
});

it('answers any jumble with valid pieces or a refusal of its own', async () => {
  const scraps = [
    '720',
    '5',
    '1,2',
    '1.200',
    '0',
    '3/4',
    ' x ',
    'x',
    '"',
    "'",
    'mm',
    ' ',
    ',',
    ';',
    '\t',
    '|',
    '\n',
    '\n',
    'Side',
    'Total',
    '-',
    '(',
    'e9',
  ];
  const headers = fc.constantFrom('', 'w,h\n', 'name;l;w;qty;thickness;grain\n', 'size\tqty\n');
  await fc.assert(
    fc.asyncProperty(
      headers,
      fc.array(fc.constantFrom(...scraps), { maxLength: 16, size: 'max' }),
      async (header, parts) => {
        const list = await parseCutList(header + parts.join('')).catch((error) => error);
        if (list instanceof Error) expect(list).toBeInstanceOf(AssortmentError);
        else for (const { pieces } of list.groups) validateInput({ pieces });
      },
    ),
    { ...RUNS, numRuns: 1500 },
  );
});
