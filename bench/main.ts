// npm run bench -- [NAME...] [--cases FOLDER] [--against FOLDER]
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';

const SUFFIX = '.bench.ts';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: { type: 'string' }, against: { type: 'string' } },
});

const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of positionals.length ? positionals : known) {
  const { run } = await import(`./${name}${SUFFIX}`);
  await run(values.cases, values.against);
}
