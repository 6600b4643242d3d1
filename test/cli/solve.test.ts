import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../../cli/local/server.ts';
import { findFault } from '../../solver/verify/layout.ts';
import { ON_TERMINAL, runCommand } from './command.ts';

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

const start = (line, list = FOUR, options = {}) => runCommand(['solve', ...line.split(' ')], list, options);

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

it('says that pieces fit a fixed sheet, in fractions, and points to plans when they do not', async () => {
  const list = 'Teil,Lang,Quer\nShelf,34 9/16,11 1/4\n';
  const flags = '- --unit in --column length=Lang --column width=3 --kerf 1/8" --height 1\' --width';
  const { stdout } = await start(`${flags} 3'`, list);
  expect(stdout).toMatch(/36 × 12 in, area 3 ft².*it fits.*34 9\/16 +11 1\/4/s);
  expect((await start('- --max-width 30 --max-height 30')).stderr).toContain('assortment plan --stock');
});

it('gives a usable shape beside a hairline', async () => {
  const { stdout, stderr } = await start('- --work-limit 100', 'w,h,qty\n10,10,101');
  expect(stdout).toContain('1010 × 10');
  expect(stderr).toMatch(
    /101 times as long as it is wide. --max-aspect-ratio 2 gives about \d+ × \d+, with [\d.]+% more/,
  );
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
  ['- --true-scale -o layout.pdf', FOUR, '--true-scale needs --out with a .svg file'],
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
