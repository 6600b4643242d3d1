import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the committed kernel is what its source compiles to (npm run kernel)', () => {
  const command = ['--liftoff-only', 'scripts/compile-kernel.mjs', '--print'];
  const isFresh =
    execFileSync(process.execPath, command, { encoding: 'utf8' }) ===
    readFileSync('solver/engines/exact/compiled.ts', 'utf8');
  expect(isFresh).toBe(true);
});
