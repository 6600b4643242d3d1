import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDraft } from '../../web/form/read-draft.ts';
import { newPieceRow } from '../../web/form/rows.ts';
import { readStoredForm } from '../../web/workbench/kept-form.ts';

const fixture = (name) => JSON.parse(readFileSync(`test/web/fixtures/${name}.json`, 'utf8'));

test('a form of the first release keeps every row, material and option', () => {
  const stored = fixture('form-1');
  const { draft, question } = readStoredForm(stored);
  expect(draft).toMatchObject({ question: 'layout', material: 'MDF 6 mm', settings: stored.draft.settings });
  const rows = stored.draft.groups.flatMap(({ title, rows }) =>
    rows.slice(0, -1).map((row) => ({ ...row, material: title })),
  );
  expect(draft.rows.slice(0, -1)).toMatchObject(rows);
  expect(question).toMatchObject(stored.question);
  expect(readDraft({ ...draft, rows: draft.rows.slice(0, 3) })).toEqual(question);
  expect(newPieceRow().id).toBeGreaterThan(14);
});

test('a form with stock and banding asks what it asked when it was saved', () => {
  const stored = fixture('form-2');
  expect(readDraft(readStoredForm(stored).draft)).toEqual(stored.question);
});
