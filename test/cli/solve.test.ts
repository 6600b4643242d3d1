import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../../cli/local/server.ts';
import { findFault } from '../../solver/verify/layout.ts';

const FOUR = 'label,width,height\nA,24,20\nB,18,16\nC,16,14\nD,21,7\n';
const TWO_MATERIALS = 'l (mm),w (mm),material\n30,20,Oak\n9,9,MDF/6\n';
/** No engine proves this one, so its search lasts until it is stopped. */
const ENDLESS = {
  pieces: Array.from({ length: 60 }, (_, i) => ({
    width: 101 + 37 * i,
    height: 2003 - 29 * i,
    label: `P${i}`,
  })),
};

const root = mkdtempSync(join(tmpdir(), 'assortment-solve-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Runs the built command in a folder of its own, on `list` saved as list.csv or given on standard input. */
function start(line, list = FOUR, { env = {}, nodeFlags = [] } = {}) {
  const cwd = mkdtempSync(join(root, 'run-'));
  writeFileSync(join(cwd, 'list.csv'), list);
  const args = [...nodeFlags, resolve('dist/assortment.mjs'), 'solve', ...line.split(' ')];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ASSORTMENT_KEY: '', ...env } });
  child.stdin.on('error', () => {}).end(list);
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const done = Promise.all([text(child.stdout), once(child, 'close')]).then(([stdout, [code]]) => ({
    stdout,
    stderr,
    code,
    cwd,
  }));
  const interruptAt = async (pattern) => {
    await expect.poll(() => stderr, { timeout: 100_000 }).toMatch(pattern);
    child.kill('SIGINT');
    return done;
  };
  return Object.assign(done, { interruptAt });
}

const ON_TERMINAL = {
  env: { TERM: 'xterm' },
  nodeFlags: ['--import', 'data:text/javascript,process.stderr.isTTY=true'],
};

it("gives the paper's four pieces their sheet of 1178", async () => {
  const { stdout, stderr, code } = await start('list.csv -t 1m');
  expect(stdout).toContain('list: 38 × 31, area 1178\n4 pieces');
  expect(stdout).toContain('proven smallest');
  expect([stderr, code]).toEqual(['', 0]);
});

it('solves each material, and writes files by their extension', async () => {
  const { stdout, cwd } = await start(
    '- --json --margin 0.1cm -o layout.PDF -o layout.svg -o all.json',
    TWO_MATERIALS,
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { material: 'Oak', name: 'Oak', unit: 'MM', width: 32, height: 22 },
    { material: 'MDF/6', area: 121 },
  ]);
  expect(readdirSync(cwd).sort().join(' ')).toBe(
    'all.json layout-1-Oak.PDF layout-1-Oak.svg layout-2-MDF-6.PDF layout-2-MDF-6.svg list.csv',
  );
  expect(readFileSync(join(cwd, 'all.json'), 'utf8')).toBe(stdout);
});

it('reads JSON as PowerShell saves it, and lets flags override it', async () => {
  const input = {
    pieces: [{ width: 1, height: 3, quantity: 2 }],
    kerf: 5,
    sheet: { maxWidth: 1 },
    name: 'Rails',
  };
  const saved = Buffer.from(`\ufeff${JSON.stringify(input)}`, 'utf16le');
  const { stdout } = await start(
    '- --json --kerf 1/2 --width 3 --no-rotation --unit in --method three-stage -t 1m',
    saved,
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { name: 'Rails', unit: 'IN', width: 3, height: 3, method: 'THREE_STAGE' },
  ]);
});

it("keeps one material's layout when another does not fit", async () => {
  const { stdout, stderr, code } = await start('- --json --max-width 10', TWO_MATERIALS);
  expect(JSON.parse(stdout)).toMatchObject([null, { area: 81 }]);
  expect(stderr).toMatch(/^error: Oak: /);
  expect(code).toBe(3);
});

it.concurrent.each([
  ['missing.csv', FOUR, 'missing.csv cannot be read: no such file'],
  ['-', 'w,h\n1,tbd', 'Row 2, column "h": "tbd"'],
  ['-', '{\n"pieces": [],,}', 'not valid JSON on line 2'],
  ['-', '{"pieces": [{"width": 1, "heigth": 2}]}', 'input.pieces.0'],
  ['- -t 10', FOUR, 'a time with its unit'],
  ['- --kerf 3mm', FOUR, 'Add --unit'],
  ['- --unit in', TWO_MATERIALS, '--unit converts nothing'],
  ['- -o layout.png', FOUR, 'must end in .svg'],
  ['- -o nowhere/layout.pdf', FOUR, 'cannot be written'],
  ['list.csv -o ./list.csv', FOUR, 'would overwrite the input'],
])('refuses %s before it solves (%#)', async (line, list, message) => {
  const { stdout, stderr, code } = await start(line, list);
  expect(stderr).toContain(message);
  expect([stdout, code]).toEqual(['', 2]);
});

it('shows progress on a terminal, and gives the best so far at Ctrl-C', async () => {
  const { stdout, code } = await start('- --json -t 10m', JSON.stringify(ENDLESS), ON_TERMINAL).interruptAt(
    /of 600 s: \d+ × \d+/,
  );
  expect(findFault(ENDLESS, JSON.parse(stdout)[0])).toBeUndefined();
  expect(code).toBe(130);
});

describe('with --endpoint', () => {
  let [open, closed] = [];
  beforeAll(async () => {
    open = await startServer({ host: '127.0.0.1', port: 0 });
    closed = await startServer({ host: '127.0.0.1', port: 0, keys: true });
  });
  afterAll(() => Promise.all([open.close(), closed.close()]));

  it('solves in one request, and then from the cache', async () => {
    const ask = async () => JSON.parse((await start(`- --json -t 25s --endpoint ${open.url}`)).stdout)[0];
    const first = await ask();
    expect(first).toMatchObject({ area: 1178, cached: false });
    expect(first.placements.map(({ label }) => label).join('')).toBe('ABCD');
    expect(await ask()).toMatchObject({ id: first.id, cached: true });
  });

  it('runs a job past 25 s', async () => {
    const { stdout, stderr } = await start(`- -t 26s --no-cache --endpoint ${open.url}/graphql`);
    expect(stderr).toContain('Submitted as job');
    expect(stdout).toContain('area 1178');
  });

  it('cancels its job at Ctrl-C, and keeps the best so far', async () => {
    const running = start(`- --json -t 10m --endpoint ${open.url}`, JSON.stringify(ENDLESS), ON_TERMINAL);
    const { stdout, stderr, code } = await running.interruptAt(/\d+ × \d+/);
    expect(findFault(ENDLESS, JSON.parse(stdout)[0])).toBeUndefined();
    expect(code).toBe(130);
    const body = JSON.stringify({ query: `{ job(id: "${/job (\S+)\./.exec(stderr)[1]}") { state } }` });
    const answer = await fetch(`${open.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect((await answer.json()).data.job.state).toBe('CANCELLED');
  });

  it('tells a refused key from an address with no service', async () => {
    const refused = await start(`- --endpoint ${closed.url}`, FOUR, {
      env: { ASSORTMENT_KEY: 'ak_wrong_key' },
    });
    expect([refused.code, refused.stderr.includes('ak_wrong_key')]).toEqual([6, false]);
    expect((await start(`- --endpoint ${open.url}/elsewhere`)).code).toBe(5);
  });
});
