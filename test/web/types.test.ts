import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GENERATED, generateWebTypes } from '../../scripts/web-types.ts';

const schema = readFileSync('schema/schema.graphql', 'utf8');

test("the page's types are those of the schema; `npm run typecheck` renews them", async () => {
  expect(readFileSync(GENERATED, 'utf8')).toBe(await generateWebTypes(schema));
});

test('a field that the page selects cannot leave the schema unnoticed', async () => {
  await expect(generateWebTypes(schema.replace('  sheetCount:', '  sheets:'))).rejects.toThrow('sheetCount');
});
