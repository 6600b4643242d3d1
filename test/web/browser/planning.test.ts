import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { soon, test, textOf } from './fixtures.ts';
import { asCells, manyPieces, PAPER } from './user.ts';

/** On boards of 2440 × 1220, the sides take two and the door a third. */
const CUPBOARD = asCells([
  { Part: 'Side', Length: 1200, Width: 600, Thickness: 18, Qty: 8, Material: 'Birch', 'Edge L1': 'ABS' },
  { Part: 'Door', Length: 2000, Width: 1216, Thickness: 19, Qty: 1, Material: 'Oak', 'Edge L1': '' },
]);

const purchases = (user) => textOf(user.page.getByRole('list', { name: 'What to buy' }));

async function planCupboard(user) {
  await user.open();
  await user.pasteAndSolve(CUPBOARD);
}

test('a pasted list becomes a plan, a PDF and labels', async ({ user }) => {
  await planCupboard(user);
  await textOf(user.result).toMatch(/3 sheets\s+Proven/);
  await purchases(user).toMatch(/2 ×\s+Birch 18 mm 2440 × 1220 mm\s+1 ×\s+Oak 19 mm.*9\.6 m\s+ABS/s);
  await textOf(user.drawing.getByRole('heading')).toMatch(
    /Sheets 1 to 2 cut 2 alike Birch 18 mm\nSheet 3 Oak/,
  );
  expect(await user.drawing.getByRole('img').count()).toBe(2);

  const pageSize = async (button) =>
    /MediaBox \[0 0 (\d+)\S* (\d+)/
      .exec((await user.download(button)).text)
      .slice(1)
      .sort();
  expect(await pageSize('Download PDF')).toEqual(['595', '841']);
  await user.page.getByLabel('Paper').selectOption('Letter');
  expect(await pageSize('Download PDF')).toEqual(['612', '792']);
  expect(await pageSize('Download Labels')).toEqual(['612', '792']);
  expect((await user.download('Download DXF')).text).toMatch(/Side.*Door/s);
  expect((await user.download('Download CSV')).text).toMatch(/Side.*Door/s);
  await user.page.getByText('For a CNC or laser').click();
  await user.page.getByLabel('Sheets in a').selectOption('Sheet 3 only');
  await user.page.getByLabel('true scale').check();
  expect((await user.download('Download SVG')).text).toContain('width="2440mm"');

  await user.button('Cuts, Sheet 3').click();
  await textOf(user.page.getByRole('region', { name: 'Steps at the saw' })).toMatch(/2000.*Door/s);
});

test('one link, and one entry of the history, hold the whole job', async ({ user, site }) => {
  await planCupboard(user);
  await user.option('Name').evaluate((input) => input.closest('details').setAttribute('open', ''));
  await user.option('Name').fill('Cupboard');
  await user.stock('Price', 1).fill('40');
  await user.solve();
  const id = user.planId();
  await user.button('Copy as GraphQL request').click();
  await textOf(user.result).toContain('Request copied');
  expect((await site.ask(await user.clipboard())).solveCuttingPlan).toMatchObject({ id, cost: 120 });

  await user.page.goto(`${user.url}icon.svg`);
  await user.page.evaluate(() => [sessionStorage.clear(), localStorage.clear()]);
  await user.open();
  await user.button('History').click();
  await user.page.getByRole('link', { name: /^Cupboard 3 sheets/ }).click();
  await textOf(user.result).toMatch(/Cupboard.*Cost\s+120\.00/s);
  expect(user.planId()).toBe(id);
  expect(await user.cell('Material', 2).inputValue()).toBe('Oak 19 mm');
  expect(await user.cell('Banding', 1).getAttribute('title')).toContain('ABS');
  expect(await user.stock('Price', 1).inputValue()).toBe('40');
  await textOf(user.drawing).not.toContain('Out of date');
});

test('a job in inches is typed by hand, with its material and banding, and no size is clipped', async ({
  user,
}) => {
  await user.open();
  await user.button('Clear').click();
  await user.option('Unit').selectOption('in');
  expect(await user.option('Kerf').inputValue()).toBe('1/8');
  await user.cell('Width', 1).fill('134 15/128');
  await user.cell('Height', 1).fill('11 1/4"');
  await user.cell('Material', 1).fill('Ply');
  await user.cell('Banding', 1).click();
  await user.page.getByLabel('Left').click();
  await user.page.keyboard.type('Maple');
  await user.page.keyboard.press('Enter');
  await user.cell('Width', 2).fill('34 9/16');
  await user.cell('Height', 2).fill("1'");
  await user.stock('Width', 1).fill("12'");
  await user.solve();
  await purchases(user).toMatch(/1 ×\s+Ply 144 × 48 in\s+0\.94 ft\s+Maple/);
  await textOf(user.drawing).toMatch(/34 9\/16 × 12|12 × 34 9\/16/);
  expect(await user.cell('Width', 1).evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
});

test('stock is kept between visits, gains the offcuts, and loses the sheets that were cut', async ({
  user,
}) => {
  await planCupboard(user);
  const link = user.page.url();
  await user.button('Add 2500 × 1250').click();
  await user.solve();
  await user.button('Remove stock 1').click();
  await user.button('Add 2440 × 1220').click();
  await user.solve();
  await user.button('Put the offcuts into stock').click();
  await user.button('Your stock is up to date').waitFor();
  await textOf(user.drawing).not.toContain('Out of date');

  // An earlier plan's stock is that plan's, and is not kept.
  const tab = await user.page.context().newPage();
  await tab.goto(link);
  await tab.getByText('for this job only').waitFor();
  await tab.getByLabel('Width, stock 1').fill('3000');
  await tab.close();

  await user.page.goto(user.url);
  await soon(() => user.stock('Label', 2).inputValue()).toBe('Offcut');
  const cells = ['Width', 'Quantity', 'Price', 'Material'].map((column) =>
    user.stock(column, 2).inputValue(),
  );
  expect(await Promise.all(cells)).toEqual(['436.8', '1', '0', 'Oak 19 mm']);
  await user.pasteAndSolve('Length\tWidth\tMaterial\n430\t1200\tOak 19 mm');
  await purchases(user).toMatch(/Offcut.*in hand/s);
  await user.button('Take the sheets out of stock').click();
  await soon(() => user.stock('Label', 2).inputValue()).toBe('');
  await user.page.getByRole('region', { name: 'Stock' }).getByText('Undo').click();
  await user.page.goto(user.url);
  await soon(() => user.stock('Label', 2).inputValue()).toBe('Offcut');
});

test('stock as it was first stored still opens', async ({ user }) => {
  const stored = readFileSync('test/web/fixtures/stock-1.json', 'utf8');
  await user.page.evaluate((text) => localStorage.setItem('assortment.stock', text), stored);
  await user.page.goto(user.url);
  expect(await user.stock('Price', 1).inputValue()).toBe('40');
  expect(await user.stock('Material', 2).inputValue()).toBe('Oak 19 mm');
  expect(await user.option('Kerf').inputValue()).toBe('4');
});

test('pieces that do not fit one sheet are planned on several, and short stock cuts what it can', async ({
  user,
  site,
}) => {
  await user.open(await site.solve({ pieces: PAPER }));
  await user.option('Max width').fill('30');
  await user.option('Max height').fill('30');
  await user.solve();
  await user.button('Plan them on several sheets').click();
  await purchases(user).toMatch(/2 ×\s+Sheet 30 × 30/);
  await user.stock('Quantity', 1).fill('1');
  await user.solve();
  await user.button('Cut as many as fit').click();
  await textOf(user.result).toMatch(/1 sheet.*Left out: \d piece/s);
});

test('when time ran out with nothing found, a longer search finds it', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER.slice(0, 1) }));
  await user.cell('Quantity', 1).fill('2');
  // No input runs out of time on every machine.
  const errors = [{ message: 'Time ran out.', extensions: { code: 'NO_LAYOUT_FOUND' } }];
  await user.page.route('**/graphql', (route) => route.fulfill({ json: { errors } }), { times: 1 });
  await user.solve();
  await user.button('Search longer, for 1 min').click();
  await textOf(user.result).toContain('40 × 24');
  expect(await user.alert.count()).toBe(0);
});

test('a plan that is not proven can be searched longer', async ({ user, site }) => {
  const input = {
    pieces: manyPieces(80),
    stock: [
      { width: 1000, height: 900, cost: 9 },
      { width: 800, height: 700, cost: 5.7 },
    ],
  };
  await user.page.goto(`${user.url}#plan=${await site.solve(input, { timeLimitMs: 1 })}`);
  const cost = async () => Number(/Cost\s+([\d.]+)/.exec(await user.result.innerText())?.[1]);
  await user.button('Search longer').waitFor();
  const first = await cost();
  await user.button('Search longer').click();
  await textOf(user.result).toMatch(/Saved [\d.]+% of the cost so far/);
  await user.button('Stop and keep the best').click();
  await textOf(user.result).toContain('Search stopped');
  expect(await cost()).toBeLessThan(first);
});

test('columns that are not known are named in a preview', async ({ user }) => {
  await user.open();
  await user.paste('Qaa\tQbb\tQcc\tQdd\tQee\tQff\n17\tLid\t905\t300\t200\t2\n18\tBase\t906\t400\t250\t3');
  const dialog = user.page.getByRole('dialog');
  await textOf(dialog).toMatch(/do not name two sides.*Base/s);
  expect(await user.violations()).toEqual([]);
  for (const [heading, role] of Object.entries({
    Qaa: 'Not used',
    Qbb: 'Label',
    Qcc: 'Not used',
    Qdd: 'Length',
    Qee: 'Width',
    Qff: 'Quantity',
  }))
    await dialog.getByLabel(heading).selectOption(role);
  await user.awaiting('mutation Solve', () => user.button('Read the list').click());
  const cells = ['Label', 'Width', 'Height', 'Quantity'].map((column) => user.cell(column, 2).inputValue());
  expect(await Promise.all(cells)).toEqual(['Base', '400', '250', '3']);
});

test('a stock list is opened into the stock', async ({ user }) => {
  await planCupboard(user);
  const buffer = Buffer.from('Length,Width,Material,Price\n2440,1220,birch,30\n2100,1250,Oak,70\n');
  await user.page
    .locator('.stock [type=file]')
    .setInputFiles({ name: 'yard.csv', mimeType: 'text/csv', buffer });
  await purchases(user).toMatch(/Birch 18 mm.*60\.00.*Oak 19 mm 2100 × 1250 mm\s+70\.00/s);
});

for (const [colorScheme, width] of [
  ['light', 1360],
  ['dark', 320],
]) {
  test(`a plan, ${colorScheme}, ${width} px wide: axe finds nothing, and input is on the first screen`, async ({
    user,
  }) => {
    const { page } = user;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 640 });
    await user.open();
    for (const control of [user.button('Solve'), user.cell('Width', 1)]) {
      const { y, height } = await control.boundingBox();
      expect(y).toBeGreaterThan(0);
      expect(y + height).toBeLessThan(640);
    }
    await user.button('Cuts, Sheet 1').click();
    expect(await user.violations()).toEqual([]);
    await user.button('All sheets').click();
    expect(await user.violations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    for (const opener of [user.cell('Banding', 1), user.button('Help'), user.button('API')]) {
      await opener.click();
      expect(await user.violations()).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}
