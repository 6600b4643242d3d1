// Installs the package outside the checkout and uses each part of it. With --git, from a git URL of the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const FOUR_PIECES = 'label,width,height\nDługość,24,20\n侧板,18,16\nC,16,14\nD,21,7\n';
const PDF_QUERY = `mutation { solveAssortment(input: { pieces: [{ width: 2, height: 1, label: "侧板" }] }) {
  file(format: PDF) { base64 } } }`;

const project = mkdtempSync(join(tmpdir(), 'assortment-package-'));
const command = join(project, 'node_modules/.bin/assortment');
const inProject = { cwd: project, env: { ...process.env, AWS_EC2_METADATA_DISABLED: 'true' } };

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { ...inProject, encoding: 'utf8' });

async function step(name: string, check: () => unknown): Promise<void> {
  const startedAt = performance.now();
  await check();
  console.log(`ok  ${name} (${((performance.now() - startedAt) / 1000).toFixed(1)} s)`);
}

function pack(): string {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', project], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return `./${readdirSync(project)[0]}`;
}

function install(): void {
  const source = process.argv.includes('--git') ? `git+${pathToFileURL('.')}` : pack();
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const flags = ['--engine-strict', '--prefer-offline', '--no-audit', '--no-fund'];
  const { status, stderr } = spawnSync('npm', ['install', ...flags, source], {
    ...inProject,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  assert.ok(!readdirSync(join(project, 'node_modules')).includes('aws-cdk-lib'), 'the CDK must be optional');
}

function solves(...flags: string[]): void {
  writeFileSync(join(project, 'four.csv'), FOUR_PIECES);
  const [layout] = JSON.parse(
    run(command, 'solve', 'four.csv', '--json', '--quiet', '--time-limit', '20s', ...flags),
  );
  assert.deepEqual([layout.area, layout.status], [1178, 'OPTIMAL']);
}

function plans(...flags: string[]): void {
  writeFileSync(join(project, 'four.csv'), FOUR_PIECES);
  const line =
    'plan four.csv --stock 40x25,price=7 --kerf 1 --guillotine --time-limit 20s --json --quiet --out plan.pdf';
  const plan = JSON.parse(run(command, ...line.split(' '), ...flags));
  assert.deepEqual([plan.sheetCount, plan.cost, plan.status], [2, 14, 'OPTIMAL']);
  assert.match(readFileSync(join(project, 'plan.pdf'), 'latin1'), /FontFile2/);
}

function draws(): void {
  solves(
    '--method',
    'three-stage',
    ...['pdf', 'dxf', 'svg'].flatMap((format) => ['--out', `layout.${format}`]),
  );
  assert.match(readFileSync(join(project, 'layout.pdf'), 'latin1'), /FontFile2/);
  assert.match(readFileSync(join(project, 'layout.dxf'), 'utf8'), /Długość/);
}

async function serves(): Promise<void> {
  const server = spawn(command, ['serve', '--host', '127.0.0.1', '--port', '0', '--data-dir', 'data'], {
    ...inProject,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  try {
    const [greeting] = await Promise.race([once(createInterface(server.stdout), 'line'), exit]);
    const url = /http:\S+/.exec(greeting)?.[0];
    assert.ok(url, 'the server did not start');
    solves('--endpoint', url);
    plans('--endpoint', url);
    for (const path of ['/', '/graphql']) {
      assert.match(await (await fetch(url + path, { headers: { accept: 'text/html' } })).text(), /<html/);
    }
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: PDF_QUERY }),
    };
    assert.match(await (await fetch(`${url}/graphql`, request)).text(), /"base64":"JVBER/);
  } finally {
    server.kill();
    await exit;
  }
}

/** Compiles two programs against the package's types, and runs them. */
function runsPrograms(): void {
  // The peers are large, so the checkout lends its own.
  for (const name of ['aws-cdk-lib', 'constructs', '@types']) {
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  cpSync('test/package', project, { recursive: true });
  run(resolve('node_modules/.bin/tsc'));
  assert.equal(
    run(process.execPath, 'library.mjs').trim(),
    '1178 OPTIMAL DOES_NOT_FIT layout-38x31.pdf 2 plan.svg',
  );
  run(process.execPath, 'stack.cjs');
  const assembly = join(project, 'cdk.out');
  assert.match(readFileSync(join(assembly, 'Shop.template.json'), 'utf8'), /AWS::Lambda::Function/);
  const shipped = readdirSync(assembly, { recursive: true }).join();
  for (const file of ['glpk.wasm', 'solver-thread.mjs', 'DejaVuSans.ttf'])
    assert.ok(shipped.includes(file), file);
}

try {
  await step('it installs', install);
  await step('the command solves and draws', draws);
  await step('the command plans', plans);
  await step('the command serves', serves);
  await step('the library and the construct compile and run', runsPrograms);
} finally {
  rmSync(project, { recursive: true, force: true });
}
