import { expect, it } from 'vitest';
import { sawSteps } from '../../formats/saw/steps.ts';
import { cutLayout, HOSTILE, shopPlan, WORLDLY } from './layouts.ts';
import { elementsOf, textOf } from './readers.ts';

const read = async (answer, options?) => elementsOf(await textOf(answer, 'SVG', options));
const within = (elements, group, tag) =>
  elements.filter((found) => found.group === group && found.tag === tag);
const words = (elements, group?) => within(elements, group, 'text').map(({ text }) => text);

it('keeps labels as text, and gives each cut its step', async () => {
  const layout = cutLayout(10, { labels: [...WORLDLY, ...HOSTILE], name: '</title><script>' });
  const elements = await read(layout);
  expect(elements.map(({ tag }) => tag)).not.toContain('script');
  for (const label of [...WORLDLY, '<script>"&', 'a 0 EOF'])
    expect(words(elements, 'labels').join(' ')).toContain(label);
  const steps = sawSteps(layout);
  expect(words(elements, 'cut-numbers')).toEqual(
    layout.cuts.map((_, cut) => String(1 + steps.findIndex(({ cuts }) => cuts.includes(cut)))),
  );
});

it('draws y upwards, and equal pieces alike', async () => {
  const at = (piece, x, y, width, height) => ({ piece, copy: 0, label: null, x, y, width, height });
  const placements = [at(0, 0, 0, 200, 100), at(1, 200, 0, 100, 200), at(2, 300, 300, 100, 100)];
  const elements = await read({ ...cutLayout(3), width: 800, height: 400, placements, cuts: [] });
  const [[sheet], [first, turned, other]] = [
    within(elements, 'sheet', 'rect'),
    within(elements, 'pieces', 'rect'),
  ];
  expect([first, turned, other].map(({ y }) => Math.round(y - sheet.y))).toEqual([300, 200, 0]);
  expect(turned.fill).toBe(first.fill);
  expect(other.fill).not.toBe(first.fill);
});

it('holds a whole plan, in fractions', async () => {
  const elements = await read(shopPlan());
  expect(within(elements, 'pieces', 'rect')).toHaveLength(5);
  expect(words(elements)).toEqual(
    expect.arrayContaining([
      '2 sheets, Birch, 4 x 8, 96 × 48 in, 125.00',
      'Left out: 1 of #3 Door, 100 × 30, Birch',
      'Cut 2 sheets like this: sheets 1 to 2 of 3.',
      'Grain runs this way',
      'Banding: Oak',
    ]),
  );
  expect(words(elements, 'labels')).toContain('34 9/16');
  expect(words(elements, 'offcuts')).toContain('96 × 25 1/4');
});

it("draws one pattern alone, with a turned piece's banding on the edge that it has turned to", async () => {
  const elements = await read(shopPlan(), { pattern: 1 });
  const [piece, ...others] = within(elements, 'pieces', 'rect');
  const [x1, y1, x2, y2] = within(elements, 'banding', 'path')[0].d.slice(1).split(' ').map(Number);
  expect(others).toEqual([]);
  expect(x1).toBe(x2);
  expect(x1 - piece.x).toBeLessThan(5);
  expect(y2 - y1).toBeGreaterThan(0.95 * piece.height);
  expect(words(elements)).not.toContain('Grain runs this way');
});

it.each([
  ['IN', '96in'],
  ['MM', '96mm'],
  ['FT', '1152in'],
  ['M', '96000mm'],
])('gives a laser bare outlines at true scale in %s', async (unit, width) => {
  const elements = await read({ ...shopPlan(), unit }, { trueScale: true, pattern: 1 });
  expect(elements[0]).toMatchObject({ width, viewBox: '0 0 96 48', fill: 'none' });
  expect(elements.filter(({ tag }) => !['svg', 'g', 'title'].includes(tag))).toEqual([
    { tag: 'rect', group: 'pieces', x: '0', y: '8', width: '30', height: '40' },
  ]);
});
