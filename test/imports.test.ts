import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

/** The other folders that each may import from, as in docs/architecture.md. */
const ALLOWED = {
  solver: [],
  formats: ['solver'],
  schema: ['formats', 'solver'],
  functions: ['schema', 'formats', 'solver'],
  cli: ['functions', 'schema', 'formats', 'solver'],
  infra: ['functions'],
  web: ['formats', 'solver'],
};

function importsOf(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => {
      const file = join(folder, name);
      const paths = [...readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g)];
      return paths.map(([, path]) => ({ file, path }));
    });
}

const filesImportedBy = (folder) =>
  importsOf(folder)
    .filter(({ path }) => /^\..*\.tsx?$/.test(path))
    .map(({ file, path }) => ({ file, target: join(dirname(file), path) }));

test.each(Object.entries(ALLOWED))('%s imports only from %j', (folder, allowed) => {
  const imports = filesImportedBy(folder);
  const strays = imports.filter(({ target }) => ![folder, ...allowed].includes(target.split(sep)[0]));
  expect(imports).not.toEqual([]);
  expect(strays).toEqual([]);
});

test('the solver knows nothing of files, the network, AWS or GraphQL', () => {
  expect(
    importsOf('solver').filter(({ path }) => /^(node:(fs|http|net)|@aws|graphql|@pothos)/.test(path)),
  ).toEqual([]);
});

const ALLOWED_IN_SOLVER = {
  model: [],
  verify: ['model'],
  instance: ['model'],
  cuts: ['instance', 'model'],
  engines: ['cuts', 'instance', 'model'],
  present: ['engines', 'cuts', 'instance', 'verify', 'model'],
  search: ['present', 'engines', 'cuts', 'instance', 'model'],
};

test("the solver's root holds its folders and a few entry points", () => {
  const entries = readdirSync('solver');
  expect(entries.filter((name) => !name.endsWith('.ts')).sort()).toEqual(
    Object.keys(ALLOWED_IN_SOLVER).sort(),
  );
  expect(entries.filter((name) => name.endsWith('.ts')).length).toBeLessThanOrEqual(5);
});

test.each(Object.entries(ALLOWED_IN_SOLVER))('solver/%s imports only from %j', (folder, allowed) => {
  const imports = filesImportedBy(join('solver', folder));
  expect(imports.filter(({ target }) => ![folder, ...allowed].includes(target.split(sep)[1]))).toEqual([]);
});

test('an engine is entered only by its index', () => {
  const engineOf = (file) => file.split(sep)[1] === 'engines' && file.split(sep)[2];
  const strays = filesImportedBy('solver').filter(({ file, target }) => {
    const engine = engineOf(target);
    const isOpen = !engine || engine === 'shared' || engine === engineOf(file);
    return !isOpen && target !== join('solver', 'engines', engine, 'index.ts');
  });
  expect(strays).toEqual([]);
});

test('no files of the solver import each other in a circle', () => {
  let imports = filesImportedBy('solver');
  // An import of a file that imports nothing is on no circle, and so neither is one that leads only to such.
  for (let count = Infinity; imports.length < count; ) {
    count = imports.length;
    const importers = new Set(imports.map(({ file }) => file));
    imports = imports.filter(({ target }) => importers.has(target));
  }
  expect(imports).toEqual([]);
});

test('other folders enter the solver by two doors', () => {
  const targets = Object.keys(ALLOWED)
    .filter((folder) => folder !== 'solver')
    .flatMap((folder) => filesImportedBy(folder).map(({ target }) => target))
    .filter((target) => target.startsWith(`solver${sep}`));
  expect([...new Set(targets)].sort()).toEqual([
    join('solver', 'index.ts'),
    join('solver', 'model', 'index.ts'),
  ]);
});
