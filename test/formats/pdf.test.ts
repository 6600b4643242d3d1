import { expect, it } from 'vitest';
import { renderFile } from '../../formats/files.ts';
import { cutLayout, HOSTILE, shopPlan, WORLDLY } from './layouts.ts';
import { pagesOf } from './readers.ts';

const MM = 72 / 25.4;
const allOf = (pages) => pages.map(({ text }) => text).join('|');

it("has a layout's drawing, steps and pieces, in embedded fonts", async () => {
  const pages = await pagesOf(cutLayout(10, { labels: [...WORLDLY, ...HOSTILE] }));
  const [drawing, steps, pieces] = allOf(pages).split(/At the saw, in mm|Pieces, in mm/);
  for (const label of [...WORLDLY, '<script>"&'])
    for (const part of [drawing, steps, pieces]) expect(part).toContain(label);
  expect(steps).toMatch(/\|1\|\d+\|Sheet \(2440 × 1220\)\|left\|/);
  expect(pages[0]).toMatchObject({ width: 595.28, height: 841.89 });
});

it('lists a turned piece as it was typed, and positions where there are no cuts', async () => {
  const first = { piece: 0, copy: 0, label: 'Side', x: 0, y: 0, width: 560, height: 720, rotated: true };
  const second = { ...first, copy: 1, x: 563, width: 720, height: 560, rotated: false };
  const text = allOf(await pagesOf({ ...cutLayout(2), placements: [first, second], cuts: [] }));
  expect(text).toContain('#1|Side|720|560|2|1');
  expect(text).toContain('#1|Side|0|0|560|720|yes|#1|Side|563|0|720|560');
});

it('shows every piece of a crowded sheet in a closer view', async () => {
  const closer = (await pagesOf(cutLayout(1500))).filter(({ text }) => text.includes('Closer view'));
  expect(new Set(allOf(closer).match(/#\d+/g)).size).toBe(1500);
});

it('looks closer at a few tiny pieces, and not at the empty sheet around them', async () => {
  const tab = (piece) => ({ piece, copy: 0, label: 'tab', x: 21 * piece, y: 0, width: 20, height: 8 });
  const pages = await pagesOf({ ...cutLayout(2), placements: [0, 1, 2].map(tab), cuts: [] });
  const closer = pages.filter(({ text }) => text.includes('Closer view'));
  expect(closer).toHaveLength(1);
  expect(closer[0].text).toContain('#3 tab');
});

it('gives a plan a page of what to buy, one for each pattern, and its labels', async () => {
  const pages = await pagesOf(shopPlan());
  expect(pages.map(({ width, height }) => [width, height])).toEqual(Array(4).fill([612, 792]));
  const expected = [
    [
      '9 pieces on 3 sheets, cost 187.50',
      '1 of #3 Door, 100 × 30, Birch',
      '2|Birch|4 x 8|96 × 48 in|64 ft²|66.3%|125.00',
      '23.05 ft|Oak',
      'Kerf: 1/8 in.',
      '#1|Shelf|34 9/16|11 1/4|8|Birch|yes|Oak: top|1–2',
    ],
    [
      'Cut 2 sheets like this',
      '6 cuts, 19.75 ft in all',
      'Grain',
      'Offcuts to keep: 96 × 25 1/4.',
      '2|34 9/16|each of 2 A (96 × 11 1/4)|left|2|2 × #1 Shelf (34 9/16 × 11 1/4)|waste',
    ],
    ['Pattern 2 of 2: =Ply, 4 x 8, 96 × 48 in', 'sheet 3 of 3'],
    [
      '#1 Shelf|34 9/16 × 11 1/4 in|Birch, grain\u00a0↔|Oak: top|Sheet 2 · Study',
      '#2 Back|40 × 30 in|=Ply|ABS: top|Sheet 3',
    ],
  ];
  for (const [index, texts] of expected.entries())
    for (const text of texts) expect(pages[index].text).toContain(text);
  expect(await pagesOf(shopPlan(), { labels: 'NONE', paper: 'A4' })).toMatchObject(
    Array(3).fill({ width: 595.28 }),
  );
});

// The first sticker's corner, its size and the columns' pitch in mm, and the columns and rows.
it.each([
  ['L7160', 7.2, 15.1, 63.5, 38.1, 66, 3, 7],
  ['L7159', 7.2, 12.9, 63.5, 33.9, 66, 3, 8],
  ['L7163', 4.65, 15.1, 99.1, 38.1, 101.6, 2, 7],
  ['AVERY_5160', 4.8, 12.7, 66.7, 25.4, 69.85, 3, 10],
  ['AVERY_5163', 4, 12.7, 101.6, 50.8, 106.4, 2, 5],
])(
  'keeps each label within its sticker on %s',
  async (labels, left, top, width, height, pitch, columns, rows) => {
    const layout = cutLayout(columns * rows + 1, {
      labels: ['Side', 'Very long '.repeat(20), '棚'.repeat(200)],
    });
    const [first, second, ...rest] = await pagesOf(layout, { labels, labelsOnly: true });
    let sticker = -1;
    for (const { text, x, y, size } of first.lines) {
      if (text.startsWith('#')) sticker++;
      const [inward, down] = [
        x / MM - left - pitch * (sticker % columns),
        y / MM - top - height * Math.floor(sticker / columns),
      ];
      expect(inward > 2 && inward + (0.4 * size * text.length) / MM < width, text).toBe(true);
      expect(down - (0.75 * size) / MM > 2 && down < height - 2, text).toBe(true);
    }
    expect([sticker + 1, second.text.match(/#/g).length, rest]).toEqual([columns * rows, 1, []]);
  },
);

it('keeps long words within the page, and every size whole', async () => {
  const plan = shopPlan();
  const long = 'Wide '.repeat(40).trim();
  plan.name = long;
  plan.input.stock[0].label = long;
  for (const item of [...plan.patterns, ...plan.stockUsed]) item.material = long;
  for (const { placements } of plan.patterns) for (const placement of placements) placement.label = long;
  const pages = await pagesOf(plan);
  for (const { lines, width, height } of pages) {
    for (const { x, y, size, text } of lines) {
      expect(x + 0.45 * size * text.length < width && y < height, text).toBe(true);
      expect(text).not.toMatch(/^9\/16|34$|^×.|. ×$|\d…/);
    }
  }
});

it('is the same to the byte each time', async () => {
  const [first, second] = [await renderFile(shopPlan(), 'PDF'), await renderFile(shopPlan(), 'PDF')];
  expect(Buffer.from(first.bytes).toString('latin1')).not.toContain('CreationDate');
  expect(Buffer.compare(first.bytes, second.bytes)).toBe(0);
});
