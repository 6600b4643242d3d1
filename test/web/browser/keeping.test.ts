import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { soon, test, textOf } from './fixtures.ts';
import { manyPieces, PAPER } from './user.ts';

const history = (user) => user.page.getByRole('dialog', { name: 'History' });

test('the page opens on a solved example, which does not fill the history', async ({ user, site }) => {
  const stored = async () =>
    (await site.ask('{ cuttingPlans(first: 100) { edges { node { id } } } }')).cuttingPlans.edges;
  await user.open();
  await textOf(user.result).toMatch(/Example: wardrobe\s+\d+ sheets\s+Proven/);
  const afterFirstVisit = await stored();
  await user.awaiting('solveCuttingPlan', () => user.page.reload());
  expect(await stored()).toEqual(afterFirstVisit);
  await user.button('History').click();
  await textOf(history(user)).not.toContain('Loading');
  await textOf(history(user)).not.toContain('Example');
});

test('a layout survives a reload, with what was typed since', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER.slice(0, 1) }));
  await user.cell('Quantity', 1).fill('2');
  await user.solve();
  await user.cell('Label', 1).fill('Not solved yet');
  await user.page.reload();
  await textOf(user.result).toContain('40 × 24');
  await textOf(user.drawing).toContain('Out of date');
  expect(await user.cell('Label', 1).inputValue()).toBe('Not solved yet');
});

test('a copied link brings back the layout and its whole form in a new tab', async ({ user, site }) => {
  const pieces = [{ label: 'Door', width: 30, height: 12.5, quantity: 2, canRotate: false }];
  await user.open(
    await site.solve({ pieces, name: 'Hall', unit: 'IN', kerf: 0.125, sheet: { maxWidth: 48 } }),
  );
  await user.button('Copy link').click();
  await textOf(user.result).toContain('Link copied');
  const tab = await user.page.context().newPage();
  await tab.goto(await user.clipboard());
  await soon(() => tab.title()).toBe('Hall · assortment');
  await textOf(tab.locator('.headline')).toBe('30 × 25 1/8 in');
  expect(await tab.getByLabel('Kerf').inputValue()).toBe('1/8');
  expect(await tab.getByLabel('May turn, row 1').isChecked()).toBe(false);
  expect(await tab.getByText('Out of date').count()).toBe(0);
  await tab.close();
});

test('a form that the first release saved opens whole, with its layout', async ({ user, site }) => {
  const form = JSON.parse(readFileSync('test/web/fixtures/form-1.json', 'utf8'));
  const layoutId = await site.solve(form.question.input);
  await user.page.evaluate(
    (text) => sessionStorage.setItem('assortment.form', text),
    JSON.stringify({ ...form, layoutId }),
  );
  await user.open(layoutId);
  await textOf(user.result).toContain('Hall, MDF 6 mm');
  expect(await user.cell('Label', 4).inputValue()).toBe('Not solved yet');
  await user.button('Remove row 4').click();
  await textOf(user.drawing).not.toContain('Out of date');
  await user.button('Oak 19 mm 2').click();
  await textOf(user.result).toContain('Hall, Oak 19 mm');
});

test('a link to no layout says so', async ({ user }) => {
  await user.page.goto(`${user.url}#layout=unknown`);
  await textOf(user.alert).toContain('not found');
});

test('the history pages through earlier layouts and opens one; Back returns', async ({ user, site }) => {
  let newest = '';
  for (let width = 1; width <= 22; width++) {
    newest = await site.solve({ name: `Plate ${width}`, pieces: [{ width, height: 1 }] });
  }
  await user.open(newest);
  await user.button('History').click();
  await user.button('Show older').click();
  await history(user)
    .getByRole('link', { name: /^Plate 1 / })
    .click();
  await textOf(user.result).toMatch(/Plate 1\s+1 × 1/);
  await user.page.goBack();
  await textOf(user.result).toMatch(/Plate 22\s+22 × 1/);
});

test('every format downloads', async ({ user, site }) => {
  await user.open(await site.solve({ name: 'Shelf', pieces: PAPER }));
  const signs = { PDF: /^%PDF-/, DXF: /ENTITIES/, SVG: /<svg/, CSV: /^piece,.*\r\n0,0,A,/ };
  for (const [format, sign] of Object.entries(signs)) {
    const { name, text } = await user.download(`Download ${format}`);
    expect(name).toBe(`Shelf-38x31.${format.toLowerCase()}`);
    expect(text).toMatch(sign);
  }
});

test('a layout can still be saved when the service is gone', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER }));
  await user.page.context().setOffline(true);
  await user.button('Download PDF').click();
  const layout = JSON.parse((await user.download('Save the layout as JSON instead')).text);
  expect(layout).toMatchObject({ area: 1178, input: { pieces: PAPER }, placements: { length: 4 } });
});

test('the copied GraphQL request gives the same layout', async ({ user, site }) => {
  const pieces = [{ label: 'A "quoted" \\ Tür', width: 24, height: 20.5, quantity: 2 }];
  const id = await site.solve({ pieces, unit: 'CM', kerf: 0.3, sheet: { maxWidth: 30 } });
  await user.open(id);
  await user.button('Copy as GraphQL request').click();
  await textOf(user.result).toContain('Request copied');
  expect((await site.ask(await user.clipboard())).solveAssortment.id).toBe(id);
});

test('a longer search redraws, survives a reload, and is stopped', async ({ user, site }) => {
  const first = await site.solve({ pieces: manyPieces(60) }, { timeLimitMs: 1 });
  await user.open(first);
  const size = user.page.locator('.headline');
  const firstSize = await size.innerText();
  await user.button('Search longer').click();
  await textOf(user.result).toMatch(/Saved [\d.]+% of the sheet so far/);
  expect(await size.innerText()).not.toBe(firstSize);
  await user.page.reload();
  await user.button('Stop and keep the best').click();
  await textOf(user.result).toMatch(/Search stopped\. Saved/);
  const query = 'query ($id: ID!) { layout(id: $id) { width height } }';
  const { layout } = await site.ask(query, { id: user.layoutId() });
  await textOf(size).toContain(`${layout.width} × ${layout.height}`);
  expect(user.layoutId()).not.toBe(first);
});
