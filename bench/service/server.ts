import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { SolveOptions } from '../../schema/context.ts';
import type { AssortmentInput, CuttingPlanInput } from '../../solver/model/index.ts';

export const SOLVE = `mutation ($input: AssortmentInput!, $options: SolveOptions) {
  solveAssortment(input: $input, options: $options) {
    id width height status cached warnings placements { piece copy label x y width height rotated }
    cuts { x1 y1 x2 y2 }
  }
}`;

const SOLVE_PLAN = `mutation ($input: CuttingPlanInput!, $options: PlanOptions) {
  solveCuttingPlan(input: $input, options: $options) {
    id cost status cached warnings
    patterns { repeats placements { piece label x y width height rotated } cuts { x1 y1 x2 y2 stage } }
  }
}`;

export interface Server {
  solve(
    input: AssortmentInput | CuttingPlanInput,
    options?: Partial<SolveOptions>,
  ): Promise<{ cached: boolean; warnings: string[] }>;
  residentMb(): number;
}

/** Runs `assortment serve` in a process of its own, on an empty data folder. */
export async function withServer(use: (server: Server) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'assortment-bench-'));
  const args = ['dist/assortment.mjs', 'serve', '--host', '127.0.0.1', '--port', '0', '--data-dir', folder];
  const child = spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  const agent = new Agent({ keepAlive: true, timeout: 4000 });
  try {
    const url = `${/http:\S+/.exec(String((await once(child.stdout, 'data'))[0]))?.[0]}/graphql`;
    await use({
      async solve(input, options) {
        const outgoing = request(url, {
          method: 'POST',
          agent,
          headers: { 'content-type': 'application/json' },
        });
        const [response] = await once(
          outgoing.end(
            JSON.stringify({ query: 'stock' in input ? SOLVE_PLAN : SOLVE, variables: { input, options } }),
          ),
          'response',
        );
        const { data, errors } = JSON.parse(await text(response));
        if (errors) throw new Error(errors[0].message);
        return data.solveAssortment ?? data.solveCuttingPlan;
      },
      residentMb: () =>
        Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024),
    });
  } finally {
    agent.destroy();
    child.kill();
    await exit;
    await rm(folder, { recursive: true });
  }
}
