import { expect } from 'vitest';
import { soon, test, textOf } from './fixtures.ts';
import { asCells, manyPieces, PAPER } from './user.ts';

test('pieces are typed and solved by keyboard alone, and each stage is shown', async ({ user }) => {
  await user.openLayoutExample();
  await user.button('Clear').click();
  await user.cell('Label', 1).focus();
  for (const { label, width, height } of PAPER) {
    for (const [text, key] of [
      [label, 'Tab'],
      [width, 'ArrowRight'],
      [height, 'Enter'],
    ]) {
      await user.page.keyboard.type(String(text));
      await user.page.keyboard.press(key);
    }
  }
  await user.page.keyboard.press('ArrowUp');
  expect(await user.focused()).toBe('Label, row 4');
  await user.page.getByText('More options').click();
  await user.option('Time limit').fill('25');
  await user.option('Method').selectOption('THREE_STAGE');
  await user.page.keyboard.press('Control+Enter');
  await textOf(user.result).toMatch(/38 × 31 mm\s+Proven smallest\s+Fill\s+96\.6%/);
  await textOf(user.result.getByRole('listitem')).toMatch(
    /Least perimeter.*Longest side.*Least area\s+38 × 31 = 1178/s,
  );
});

test('pasted cells replace the table and are solved, and that can be undone', async ({ user }) => {
  await user.openLayoutExample();
  await user.cell('Label', 1).click();
  await user.pasteAndSolve(asCells(PAPER));
  await textOf(user.result).toContain('38 × 31');
  expect(await user.cell('Width', 4).inputValue()).toBe('21');
  await user.button('Undo').click();
  await textOf(user.result).toContain('Example');
  expect(await user.cell('Label', 1).inputValue()).toBe('Side');
});

test('one pasted value goes into its cell, and marks the layout as out of date', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER }));
  await user.cell('Width', 2).selectText();
  await user.paste('11 1/4');
  await textOf(user.drawing).toContain('Out of date');
  await textOf(user.result).toContain('before your changes');
  await user.solve();
  await textOf(user.drawing).toContain('11.25');
  await textOf(user.result).not.toContain('before your changes');
});

test('a dropped file shows its materials and warnings', async ({ user }) => {
  await user.openLayoutExample();
  const rows = [
    'Label;Length;Width;Qty;Material',
    'Tür;700,5;300;2;Oak',
    'Spare;10;10;0;Oak',
    'Back;800;600;1;MDF',
  ];
  await user.drop('Hall.csv', Buffer.from(rows.join('\r\n'), 'latin1'));
  await textOf(user.result).toMatch(/Hall, Oak\s+700\.5 × 600/);
  expect(await user.cell('Label', 1).inputValue()).toBe('Tür');
  await textOf(user.page.getByRole('list', { name: 'Warnings' })).toMatch(/row 3/i);
  await user.page.reload();
  await user.button('MDF 1').click();
  await textOf(user.result).toMatch(/Hall, MDF\s+800 × 600 mm/);
  await user.page.goBack();
  await textOf(user.result).toContain('Hall, Oak');
  await user.button('MDF 1').waitFor();
  expect(await user.cell('Label', 2).inputValue()).toBe('Back');
});

test("an error for one material does not stand over another's drawing", async ({ user }) => {
  await user.openLayoutExample();
  await user.option('Max width').fill('500');
  await user.pasteAndSolve('Width\tHeight\tMaterial\n300\t200\tOak\n800\t600\tMDF');
  await user.button('MDF 1').click();
  await textOf(user.alert).toContain('does not fit');
  expect(await user.drawing.getByRole('img').count()).toBe(0);
  await textOf(user.result).toBe('');
});

test('a row pasted into "Add a piece" joins the table', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER.slice(0, 2) }));
  await user.cell('Label', 3).click();
  await user.pasteAndSolve('Lid\t16\t14\t1');
  expect(await user.cell('Label', 1).inputValue()).toBe('A');
  expect(await user.cell('Label', 3).inputValue()).toBe('Lid');
  await user.button('Replace the table instead').click();
  await soon(() => user.cell('Label', 1).inputValue()).toBe('Lid');
});

test('Solve is a few Tabs from the top, and a long table is passed in a few more', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: [{ width: 1, height: 1 }] }));
  async function tabsTo(target) {
    let tabs = 0;
    for (; tabs < 60 && !(await target.evaluate((element) => element === document.activeElement)); tabs++)
      await user.page.keyboard.press('Tab');
    return tabs;
  }
  expect(await tabsTo(user.button('Solve'))).toBeLessThanOrEqual(5);
  await user.pasteAndSolve(asCells(Array(30).fill({ width: 5, height: 5 })));
  await user.cell('Label', 1).focus();
  expect(await tabsTo(user.option('Unit'))).toBeLessThanOrEqual(6);
});

test('pieces on a sheet of a fixed size are said to fit', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER, sheet: { width: 60, height: 60 } }));
  await textOf(user.result).toMatch(/60 × 60\s+It fits/);
});

test('a file that cannot be read is named, and the table stays', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER }));
  const file = { name: 'bad.csv', mimeType: 'text/csv', buffer: Buffer.from('width,height\n1,2\ntbd,3\n') };
  await user.page.locator('.pieces [type=file]').setInputFiles(file);
  await textOf(user.alert).toMatch(/^bad\.csv: .*tbd/);
  expect(await user.cell('Width', 1).inputValue()).toBe('24');
});

test('an error stands at its field, which takes the focus', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER }));
  async function expectFault(field, typed, message) {
    const before = await field.inputValue();
    await field.fill(typed);
    await user.button('Solve').click();
    await textOf(user.alert).toMatch(message);
    await soon(() => field.evaluate((input) => input === document.activeElement && input.ariaInvalid)).toBe(
      'true',
    );
    await field.fill(before);
  }
  await expectFault(user.cell('Height', 3), '-4', 'Height must be greater than 0.');
  await expectFault(user.cell('Width', 2), '1,200', 'Type 1200 or 1.200');
  await expectFault(user.cell('Quantity', 1), '1.5', 'Quantity must be a whole number.');
  await expectFault(user.option('Kerf'), '-1', 'Kerf must be 0 or more.');
  await user.option('Max width').fill('40');
  await user.option('Max height').fill('40');
  await expectFault(user.cell('Width', 4), '41', /"D" .* does not fit/);
  await user.page.getByText('More options').click();
  await expectFault(user.option('Time limit'), '26', /^Time limit must be at most 25 s.*Search longer/);
});

test('an error in a folded option unfolds it', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER, sheet: { minWidth: 30 } }));
  await user.option('Max width').fill('29');
  await user.solve();
  await textOf(user.alert).toBe('Min width (30) must not be above Max width (29).');
  await soon(() => user.option('Min width').isVisible()).toBe(true);
});

test('an error in a row out of sight scrolls to it', async ({ user }) => {
  await user.openLayoutExample();
  const pieces = manyPieces(300).with(249, { label: 'Beam', width: 9000, height: 9000 });
  await user.option('Max width').fill('8000');
  await user.pasteAndSolve(asCells(pieces));
  await textOf(user.alert).toContain('"Beam"');
  await soon(user.focused).toBe('Width, row 250');
});

test('a service that cannot be reached costs nothing that was typed', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: PAPER.slice(0, 1) }));
  await user.cell('Width', 1).fill('25');
  await user.page.context().setOffline(true);
  await user.button('Solve').click();
  await textOf(user.alert).toContain('cannot be reached');
  await user.page.context().setOffline(false);
  await user.solve();
  await textOf(user.result).toContain('25 × 20');
});

test('a hairline has a usable shape beside it, one click away', async ({ user, site }) => {
  await user.open(await site.solve({ pieces: [{ width: 10, height: 10, quantity: 7 }] }));
  await textOf(user.result).toMatch(/70 × 10.*40 × 20 takes 14\.3% more material/s);
  await user.button('Limit the aspect ratio to 2 : 1').click();
  await textOf(user.page.locator('.headline')).toContain('40 × 20');
  expect(await user.option('Max aspect ratio').inputValue()).toBe('2');
});
