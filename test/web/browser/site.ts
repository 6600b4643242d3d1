import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

const COMMAND = 'dist/assortment.mjs';

/** What `npm start` runs, on a free port and with an empty store. */
export async function startSite(...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'assortment-page-'));
  const env = { ...process.env, HOST: '127.0.0.1', PORT: '0', ASSORTMENT_DATA_DIR: folder };
  const server = spawn(process.execPath, [COMMAND, 'serve', ...flags], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (chunk) => {
      printed += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed) ?? [];
      if (address) resolve(address);
    });
    exited.then(() => reject(new Error(`The server ended before it listened: ${printed}`)));
  });
  const site = {
    url,
    run: (...args) =>
      execFileSync(process.execPath, [COMMAND, ...args], { env, encoding: 'utf8', stdio: 'pipe' }),
    async ask(query, variables) {
      const response = await fetch(`${url}graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = await response.json();
      if (errors) throw new Error(errors[0].message);
      return data;
    },
    /** Stores a layout, or with stock a plan, without the page, and returns its id. */
    async solve(input, options = { timeLimitMs: 25_000 }) {
      const [types, mutation, lookUp] = input.stock
        ? ['$input: CuttingPlanInput!, $options: PlanOptions', 'solveCuttingPlan', 'cuttingPlan']
        : ['$input: AssortmentInput!, $options: SolveOptions', 'solveAssortment', 'layout'];
      const query = `mutation (${types}) { ${mutation}(input: $input, options: $options) { id } }`;
      const { id } = (await site.ask(query, { input, options }))[mutation];
      // With a short time limit, a busy machine answers before the store has written.
      const stored = async () => (await site.ask(`{ ${lookUp}(id: "${id}") { id } }`))[lookUp];
      await vi.waitUntil(stored, { timeout: 30_000 });
      return id;
    },
    async stop() {
      server.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return site;
}
