import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { bundledName, FONT_SOURCES, type FontName } from '../formats/pdf/font-sources.ts';
import { creditFile } from './notices.ts';

/** Under Node, one of PDFKit's dependencies reads a table from its own folder. Its other variant has it inline. */
const inlineUnicodeTable: Plugin = {
  name: 'inline-unicode-table',
  setup(bundler) {
    bundler.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'binaryTrie.browser.js'),
    }));
  },
};

/** Puts the fonts beside whichever output draws PDFs. */
async function copyFonts({ outputs }: Metafile): Promise<void> {
  const user = Object.keys(outputs).find((path) => 'formats/pdf/fonts.ts' in outputs[path].inputs);
  if (!user) return;
  // fontkit reads this table from beside its own code.
  await copyFile('node_modules/unicode-properties/data.trie', join(dirname(user), 'data.trie'));
  for (const [name, source] of Object.entries(FONT_SOURCES)) {
    const target = join(dirname(user), bundledName(name as FontName));
    await mkdir(dirname(target), { recursive: true });
    await copyFile(`node_modules/${source}`, target);
    creditFile(`node_modules/${source}`);
  }
}

/** Bundles for Node as ES modules. CommonJS dependencies still call `require`, hence the banner. */
export async function bundleForNode(options: BuildOptions): Promise<void> {
  const { metafile } = await build({
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    outExtension: { '.js': '.mjs' },
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    plugins: [inlineUnicodeTable],
    // Otherwise graphql makes a slow development check on every value.
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
    ...options,
    metafile: true,
  });
  Object.keys(metafile.inputs).forEach(creditFile);
  await copyFonts(metafile);
}

/** Any bundle that solves needs these two files in its own folder. */
export async function bundleSolverThread(outdir: string): Promise<void> {
  await bundleForNode({ entryPoints: { 'solver-thread': 'solver/search/threads/thread.ts' }, outdir });
  await copyFile('node_modules/glpk.js/dist/glpk.wasm', join(outdir, 'glpk.wasm'));
}
