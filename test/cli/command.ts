import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'assortment-solve-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Runs the built command in a folder of its own, on `list` saved as list.csv or given on standard input. */
export function runCommand(words, list, { env = {}, nodeFlags = [], files = {} } = {}) {
  const cwd = mkdtempSync(join(root, 'run-'));
  for (const [name, content] of Object.entries({ 'list.csv': list, ...files }))
    writeFileSync(join(cwd, name), content);
  const args = [...nodeFlags, resolve('dist/assortment.mjs'), ...words];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ASSORTMENT_KEY: '', ...env } });
  child.stdin.on('error', () => {}).end(list);
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    stdout += chunk;
  });
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const done = once(child, 'close').then(([code]) => ({ stdout, stderr, code, cwd }));
  const interruptAt = async (pattern) => {
    await expect.poll(() => stderr, { timeout: 100_000 }).toMatch(pattern);
    child.kill('SIGINT');
    return done;
  };
  return Object.assign(done, { interruptAt, child });
}

export const ON_TERMINAL = {
  env: { TERM: 'xterm' },
  nodeFlags: ['--import', 'data:text/javascript,process.stderr.isTTY=true'],
};
