// Compiles the exact search's kernel. The result is committed, so that the solver runs from its source as it is.
// With --print it is not written. Plain JavaScript: tsx would take longer to load the compiler than it runs.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const ENTRY = 'solver/engines/exact/kernel/index.ts';
const OUTPUT = 'solver/engines/exact/compiled.ts';
const FLAGS = '-O3 --runtime stub --enable simd --uncheckedBehavior always --noAssert --use abort=';

/** Node inlines no call within WebAssembly, and the compiler by itself only the smallest. */
class InlineMore {
  afterCompile(module) {
    this.binaryen.setOptimizeLevel(3);
    this.binaryen.setShrinkLevel(0);
    this.binaryen.setFlexibleInlineMaxSize(150);
    this.binaryen.setAlwaysInlineMaxSize(40);
    this.binaryen.setAllowInliningFunctionsWithLoops(true);
    module.optimize();
  }
}

let binary;
const { error, stderr } = await asc.main([ENTRY, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')], {
  transforms: [InlineMore],
  writeFile: (_name, contents) => {
    binary = Buffer.from(contents);
  },
});
if (error) throw new Error(stderr.toString(), { cause: error });

const source = `// Written by \`npm run kernel\` from kernel/. Do not edit.
export const COMPILED: string =
  '${binary.toString('base64')}';
`;
if (process.argv.includes('--print')) process.stdout.write(source);
else writeFileSync(OUTPUT, source);
