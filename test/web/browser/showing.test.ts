import { expect } from 'vitest';
import { colourPieces } from '../../../formats/colours.ts';
import { soon, test, textOf } from './fixtures.ts';
import { manyPieces, PAPER } from './user.ts';

const sheetBox = (user) => user.page.locator('.sheet').boundingBox();

/** Where the middle of each placement is on the screen. */
async function middles(user, site, id) {
  const query = 'query ($id: ID!) { layout(id: $id) { width placements { x y width height } } }';
  const { layout } = await site.ask(query, { id });
  const sheet = await sheetBox(user);
  const scale = sheet.width / layout.width;
  return layout.placements.map(({ x, y, width, height }) => ({
    x: sheet.x + (x + width / 2) * scale,
    y: sheet.y + sheet.height - (y + height / 2) * scale,
  }));
}

function colourAt(canvas, { x, y }) {
  const { left, top } = canvas.getBoundingClientRect();
  const [...rgb] = canvas
    .getContext('2d')
    .getImageData(x - left, y - top, 1, 1)
    .data.slice(0, 3);
  return `#${rgb.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

test('each piece is drawn at its placement, and lit together with its row', async ({ user, site }) => {
  const id = await site.solve({ pieces: PAPER });
  await user.open(id);
  const points = await middles(user, site, id);
  for (const [index, point] of points.entries()) {
    expect(await user.page.locator('canvas').evaluate(colourAt, point)).toBe(colourPieces(PAPER)[index]);
    await user.page.mouse.move(point.x, point.y);
    await soon(() => user.page.locator('tr.lit input').first().inputValue()).toBe(PAPER[index].label);
  }
  await user.cell('Label', 2).hover();
  await soon(async () => {
    const { x, y, width, height } = await user.page.locator('.lit-pieces').boundingBox();
    return Math.hypot(x + width / 2 - points[1].x, y + height / 2 - points[1].y);
  }).toBeLessThan(3);
});

test('banding is drawn on the edge where it lies, also when the piece is turned', async ({ user, site }) => {
  const pieces = [{ width: 20, height: 30, edges: { top: 'Oak' } }];
  await user.page.goto(
    `${user.url}#plan=${await site.solve({ pieces, stock: [{ width: 30, height: 20 }] })}`,
  );
  const { x, y, width, height } = await sheetBox(user);
  const colour = (point) => soon(() => user.page.locator('canvas').evaluate(colourAt, point));
  await colour({ x: x + 2, y: y + height / 2 }).toBe('#7a3e00');
  await colour({ x: x + width / 2, y: y + 2 }).toBe(colourPieces(pieces)[0]);
});

test('the drawing zooms and pans, by pointer and by keys', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER }));
  const { mouse, keyboard } = user.page;
  const fitted = await sheetBox(user);
  await mouse.move(fitted.x + fitted.width / 2, fitted.y + fitted.height / 2);
  await mouse.wheel(0, -50);
  await soon(async () => (await sheetBox(user)).height).toBeGreaterThan(fitted.height + 30);
  const zoomed = await sheetBox(user);
  await mouse.down();
  await mouse.move(fitted.x + fitted.width / 2, fitted.y + fitted.height / 2 + 40);
  await mouse.up();
  await soon(async () => (await sheetBox(user)).y - zoomed.y).toBeCloseTo(40, -1);
  await keyboard.press('ArrowDown');
  await soon(async () => (await sheetBox(user)).y - zoomed.y).toBeCloseTo(-20, -1);
  await keyboard.press('0');
  await soon(() => sheetBox(user)).toEqual(fitted);
});

test('edge-to-edge cuts have the number of their step at the saw, and can be hidden', async ({
  user,
  site,
}) => {
  await user.open(await site.solve({ pieces: [{ width: 10, height: 10, quantity: 4 }], guillotine: true }));
  await textOf(user.result).toMatch(/Cuts\s+3/);
  const numbers = () => user.page.locator('.cuts text').allTextContents();
  await soon(numbers).toEqual(['1', '1', '1']);
  await user.drawing.getByLabel('Cuts').uncheck();
  await soon(numbers).toEqual([]);
});

test('3,000 pieces take few elements, and a click on one finds its row', async ({ user, site }) => {
  const input = { pieces: manyPieces(3000), sheet: { maxAspectRatio: 1.5 } };
  const id = await site.solve(input, { timeLimitMs: 200 });
  await user.open(id);
  await textOf(user.result).toMatch(/At most [\d.]+% above the smallest possible.*3,000/s);
  expect(await user.page.locator('*').count()).toBeLessThan(2000);
  const largest = input.pieces.findLastIndex(({ width, height }) => width > 500 && height > 400);
  const point = (await middles(user, site, id))[largest];
  await user.page.mouse.click(point.x, point.y);
  expect(await user.cell('Label', largest + 1).inputValue()).toBe(input.pieces[largest].label);
});

for (const [colorScheme, width] of [
  ['light', 1360],
  ['dark', 320],
]) {
  test(`${colorScheme}, ${width} px wide: axe finds nothing, and nothing runs off the side`, async ({
    user,
    site,
  }) => {
    const { page } = user;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 860 });
    await user.open(await site.solve({ name: 'W'.repeat(200), unit: 'MM', pieces: PAPER }));
    await page.getByText('More options').click();
    await user.cell('Width', 2).fill('wide');
    await user.button('Solve').click();
    await textOf(user.alert).toContain('must be a number');
    expect(await user.violations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(background === 'rgb(255, 255, 255)').toBe(colorScheme === 'light');

    await user.button('History').click();
    await textOf(page.getByRole('dialog')).toContain('38 × 31');
    expect(await user.violations()).toEqual([]);
  });
}

const MARKUP = '<img src=x onerror=alert(1)><b>&amp;$&';

test('a label or a name that looks like HTML stays text', async ({ user, site }) => {
  await user.open(await site.solve({ name: MARKUP, pieces: [{ label: MARKUP, width: 24, height: 20 }] }));
  expect(await user.page.title()).toContain(MARKUP);
  expect(await user.cell('Label', 1).inputValue()).toBe(MARKUP);
  expect(await user.page.locator('.captions .name').textContent()).toBe(MARKUP);
  await textOf(user.result).toContain(MARKUP);
  await user.option('Max width').fill('1');
  await user.solve();
  await textOf(user.alert).toContain(MARKUP);
  await user.button('History').click();
  await textOf(user.page.getByRole('dialog')).toContain(MARKUP);
  expect(await user.page.locator('b, img[src=x]').count()).toBe(0);
});

test('the content security policy allows only the files of the page itself', async ({ user, site }) => {
  const response = await user.page.goto(`${user.url}#layout=${await site.solve({ pieces: PAPER })}`);
  const directives = response.headers()['content-security-policy'].split('; ');
  const closed = ['default-src', 'base-uri', 'form-action', 'frame-ancestors'].map(
    (name) => `${name} 'none'`,
  );
  expect(directives).toEqual(expect.arrayContaining(closed));
  for (const directive of directives) expect(directive).toMatch(/^[\w-]+ '(none|self)'$/);

  const hasRun = await user.page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
    return 'hasRun' in window;
  });
  expect(hasRun).toBe(false);
  // This also shows that the fixture hears of a violation.
  await soon(() => user.faults).toEqual([expect.stringContaining("script-src 'self'")]);
  user.faults.pop();
});
