// The local server over loopback, with its store on disk, and the Lambda bundle's cold start.
import { generate } from './generate.ts';
import { printTable, quantile, timed } from './report.ts';
import { coldStart } from './service/cold-start.ts';
import { type Server, withServer } from './service/server.ts';

const LOAD_MS = 5000;
const BOARDS = { kerf: 3, guillotine: true, stock: [{ width: 2800, height: 2070 }] };
const SOLVES = { count: 2000, betweenReadings: 400 };

async function cacheHits(server: Server): Promise<void> {
  const input = generate('millimetres', 50, 1);
  // The first search may lose its time to cold threads, and then does not answer a repeat.
  while (!(await server.solve(input)).cached);
  async function hitsBy(clients: number): Promise<Record<string, string>> {
    const times: number[] = [];
    const end = performance.now() + LOAD_MS;
    async function client(): Promise<void> {
      while (performance.now() < end) {
        const { value, ms } = await timed(() => server.solve(input));
        if (!value.cached) throw new Error('A request missed the cache.');
        times.push(ms);
      }
    }
    const { ms } = await timed(() => Promise.all(Array.from({ length: clients }, client)));
    return {
      'hits a second': ((1000 * times.length) / ms).toFixed(0),
      'median, ms': quantile(times, 0.5).toFixed(1),
      '99th percentile, ms': quantile(times, 0.99).toFixed(1),
    };
  }
  const alone = await hitsBy(1);
  const [crowded] = await Promise.all([
    hitsBy(50),
    server.solve(generate('alike', 200, 1), { timeLimitMs: LOAD_MS }),
  ]);
  printTable('Cache hits for 50 pieces', [
    { load: '1 client', ...alone, target: 'a median of 3 ms' },
    { load: '50 clients while a solve runs', ...crowded, target: '500 a second, and 200 ms' },
  ]);
}

async function timeLimits(server: Server): Promise<void> {
  const rows = [];
  for (const [what, rules, count, timeLimitMs] of [
    ['layout', {}, 50, 100],
    ['layout', {}, 1000, 250],
    ['layout', {}, 10_000, 1000],
    ['guillotine layout', { guillotine: true }, 10_000, 500],
    ['guillotine plan', BOARDS, 50, 100],
    ['guillotine plan', BOARDS, 10_000, 1000],
  ] as const) {
    const times: number[] = [];
    for (let seed = 2; seed < 7; seed++) {
      const input = { ...generate('millimetres', count, seed), ...rules };
      const { value, ms } = await timed(() => server.solve(input, { timeLimitMs }));
      if (value.warnings.length) throw new Error(value.warnings[0]);
      times.push(ms);
    }
    rows.push({
      what,
      pieces: count,
      'limit, ms': timeLimitMs,
      'the first, ms': times[0].toFixed(0),
      'slowest of the next 4, ms': Math.max(...times.slice(1)).toFixed(0),
    });
  }
  printTable('From request to saved answer; the target is at most 150 ms over the limit', rows);
}

async function memory(server: Server): Promise<void> {
  const readings: Record<string, number> = {};
  for (let solves = 1; solves <= SOLVES.count; solves++) {
    // One in twenty is small enough for GLPK, whose memory is its own.
    const count = solves % 20 ? 8 : 3;
    await server.solve(generate('small', count, solves), { timeLimitMs: count === 3 ? 2000 : 10 });
    if (solves % SOLVES.betweenReadings === 0) readings[`after ${solves}`] = server.residentMb();
  }
  printTable('Resident memory in MB, over solves of different inputs', [readings]);
}

export async function run(): Promise<void> {
  await withServer(async (server) => {
    await cacheHits(server);
    await timeLimits(server);
  });
  await withServer(memory);
  await coldStart();
}
