// Writes the page's typed operations from the schema. `npm run typecheck` runs it first, so that a change to
// the schema that the page cannot follow fails there.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { codegen } from '@graphql-codegen/core';
import * as documents from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse } from 'graphql';

export const GENERATED = 'web/api/generated.ts';
const OPERATIONS = 'web/api/operations.graphql';

export async function generateWebTypes(schema: string): Promise<string> {
  const code = await codegen({
    filename: GENERATED,
    schema: parse(schema),
    documents: [{ location: OPERATIONS, document: parse(readFileSync(OPERATIONS, 'utf8')) }],
    plugins: [{ operations: {} }, { documents: {} }],
    pluginMap: { operations, documents },
    config: {
      documentMode: 'string',
      useTypeImports: true,
      strictScalars: true,
      scalars: { DateTime: 'string', ID: 'string' },
      inlineFragmentTypes: 'combine',
      arrayInputCoercion: false,
      disableDescriptions: true,
      pureMagicComment: true,
    },
  });
  const compact = code.replace(/`[^`]*`/g, (operation) => operation.replace(/\s+/g, ' '));
  return `// Made by scripts/web-types.ts from schema/schema.graphql and operations.graphql. Do not edit.\n${compact}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(GENERATED, await generateWebTypes(readFileSync('schema/schema.graphql', 'utf8')));
}
