import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../../cli/local/server.ts';
import { parseStock } from '../../cli/solve/plan/flags.ts';
import { findPlanFault } from '../../solver/verify/plan.ts';
import { ON_TERMINAL, runCommand } from './command.ts';

const CABINET = `Part,Length (mm),Width (mm),Thickness,Qty,Material,Edge L1
Side,1000,500,18,5,Oak,ABS
Back,900,900,6,1,MDF,
`;
/** Its search lasts until it is stopped. */
const ENDLESS = JSON.stringify({
  pieces: Array.from({ length: 400 }, (_, i) => ({
    width: 101 + ((37 * i) % 499),
    height: 103 + ((i * i) % 491),
  })),
  stock: [1000, 1201, 1409].map((width) => ({ width, height: 997 })),
});

const start = (line, list = CABINET, options = {}) => runCommand(['plan', ...line.split(' ')], list, options);

describe('--stock', () => {
  it('takes a size with its details', () => {
    expect(parseStock('8x4ft, qty=3,price=45,50,material=Oak, rift sawn,thickness=3/4"')).toEqual({
      width: { value: 8, unit: 'FT' },
      height: { value: 4, unit: 'FT' },
      quantity: 3,
      price: 45.5,
      material: 'Oak, rift sawn',
      thickness: { value: 0.75, unit: 'IN' },
    });
  });

  it.each([
    ['2800x2070x3', 'what the third number is'],
    ['2800x2070,3', 'name what follows it'],
    ['2800x0', 'greater than 0'],
    ['2800', 'no file, and no size'],
    ['2800x2070,colour=red', 'Stock has no "colour"'],
    ['2800x2070,constructor=1', 'Stock has no "constructor"'],
    ['2800x2070,quantity=0', '1 or more'],
    ['2800x2070,price=1,200', 'a plain number'],
    ['2800x2070,material=', 'needs a value'],
  ])('refuses %s', (text, words) => expect(() => parseStock(text)).toThrow(words));
});

it('says what to buy, and that fewer sheets will not do', async () => {
  const { stdout, stderr, code } = await start(
    'list.csv -s 2x1m,price=40,material=oak -s 1000x1000,price=9,thickness=6 -t 1m',
  );
  expect(stdout).toContain('list: 6 pieces on 3 sheets, cost 89.00');
  expect(stdout).toContain('Proven: it cannot be done with fewer sheets.');
  expect(stdout).toMatch(/2 +2000 × 1000 mm +4 m² +62.5% +80.00 +Oak 18 mm/);
  expect(stdout).toContain('Edge banding: 5 m of ABS');
  expect([stderr, code]).toEqual(['', 0]);
});

it('takes stock from the list, a file and flags together, and passes every flag on', async () => {
  const list = `${CABINET}\n[STOCK]\nLength,Width,Qty,Material\n1100,600,1,Oak\n`;
  const { stdout } = await start(
    '- --json -s stock.csv --stock-column length=A --stock-column width=B -s 950x950,material=MDF,margin=0 --margin 1cm ' +
      '--max-stages 2 --first-cut along-height --max-stock-sizes 2 --allow-unplaced --min-offcut 30x10cm --work-limit 20',
    list,
    { files: { 'stock.csv': 'A,B,Qty,Material,Unit\n210,110,1,Oak,cm\n' } },
  );
  const plan = JSON.parse(stdout);
  expect(plan.input).toMatchObject({
    stock: [
      { width: 1100, quantity: 1, material: 'Oak 18 mm' },
      { width: 2100, height: 1100, quantity: 1, material: 'Oak 18 mm' },
      { width: 950, material: 'MDF 6 mm', margins: { left: 0 } },
    ],
    margin: 10,
    guillotine: true,
    maxStages: 2,
    firstCut: 'ALONG_HEIGHT',
    maxStockSizes: 2,
    allowUnplaced: true,
    minOffcut: { width: 300, height: 100 },
  });
  expect(findPlanFault(plan.input, plan)).toBeUndefined();
});

it('lets --stock replace that of a JSON input', async () => {
  const input = {
    pieces: [{ width: 3, height: 2, quantity: 4, material: 'Oak' }],
    stock: [{ width: 1, height: 1 }],
    name: 'Tiles',
  };
  const { stdout } = await start('- --json -s 6x4,material=OAK', JSON.stringify(input));
  expect(JSON.parse(stdout)).toMatchObject({
    name: 'Tiles',
    stockUsed: [{ material: 'Oak', sheets: 1, cost: 24 }],
  });
});

it('writes its files though nobody reads its output, a DXF for each pattern', async () => {
  const running = start(
    'list.csv -s 2000x1000 -o job.pdf -o job.dxf -o job.json --split --paper letter --labels 5160 -t 1m',
  );
  running.child.stdout.destroy();
  running.child.stderr.destroy();
  const { cwd, code } = await running;
  expect(readdirSync(cwd).sort().join(' ')).toBe('job-1.dxf job-2.dxf job-3.dxf job.json job.pdf list.csv');
  expect(readFileSync(join(cwd, 'job.pdf'), 'latin1')).toMatch(/MediaBox \[0 0 612 792\]/);
  expect(code).toBe(0);
});

it.concurrent.each([
  ['-', 2, 'Give its size with --stock'],
  ['- -s 2000x1000,price=40 -s 1000x1000', 2, 'The price of the stock 1000 × 1000 is missing'],
  ['- -s 2000x1000 --first-cut along-width', 2, '--first-cut needs --max-stages'],
  ['- -s 2000x1000,material=Walnut', 3, 'None of the stock is of a material'],
  ['- -s stock.csv -o stock.csv', 2, 'would overwrite the input'],
  ['- -s 2000x1000,quantity=1,material=Oak -s 900x900', 3, 'or set --allow-unplaced'],
])('refuses %s', async (line, exitCode, message) => {
  const { stdout, stderr, code } = await start(line, CABINET, {
    files: { 'stock.csv': 'length,width\n2000,1000' },
  });
  expect(stderr).toContain(message);
  expect([stdout, code]).toEqual(['', exitCode]);
});

it('shows progress on a terminal, and gives the best so far at Ctrl-C', async () => {
  const { stdout, code } = await start('- --json -t 10m', ENDLESS, ON_TERMINAL).interruptAt(
    /of 600 s: \d+ sheets/,
  );
  expect(findPlanFault(JSON.parse(ENDLESS), JSON.parse(stdout))).toBeUndefined();
  expect(code).toBe(130);
});

describe('with --endpoint', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer({ host: '127.0.0.1', port: 0 });
  });
  afterAll(() => server.close());

  it('gives the plan of this machine under a work limit, in a request or a job', async () => {
    const line = '- --json -s 2100x1100 --kerf 3 --guillotine --work-limit 20';
    const { input, ...local } = JSON.parse((await start(line)).stdout);
    for (const more of ['', ' --workers 2']) {
      const { stdout, stderr } = await start(`${line} --endpoint ${server.url}${more}`);
      expect(JSON.parse(stdout)).toMatchObject({ ...local, input, id: expect.any(String) });
      expect(stderr.includes('Submitted as job')).toBe(Boolean(more));
    }
  });
});
