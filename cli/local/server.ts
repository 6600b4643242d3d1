import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { authenticator } from '../../functions/access/authenticate.ts';
import { LOCAL_CALLER } from '../../functions/access/caller.ts';
import { createApi } from '../../functions/http/api.ts';
import { LAMBDA_BODY_BYTES } from '../../functions/http/reply.ts';
import { DEFAULT_QUOTAS, readSettings } from '../../functions/settings.ts';
import { Table } from '../../functions/store/table.ts';
import { Telemetry } from '../../functions/telemetry.ts';
import { sharedPool } from '../../solver/index.ts';
import { clientConfig, LOCAL_TABLE, openDatabase } from './database.ts';
import { gateway } from './gateway.ts';
import { isLoopback } from './loopback.ts';
import { LocalQueue } from './queue.ts';

export interface ServerOptions {
  host: string;
  port: number;
  /** Without one, the data is kept in memory. */
  dataDir?: string;
  /** Whether callers need an API key or a token. */
  keys?: boolean;
  /** The variables that functions/settings.ts reads. */
  env?: Record<string, string | undefined>;
}

export interface LocalServer {
  url: string;
  close(): Promise<void>;
}

const PAGE_FOLDER = new URL(import.meta.url.endsWith('.ts') ? '../../dist/web/' : './web/', import.meta.url);
/** Nobody else's money is spent on one's own machine. */
const OWN_MACHINE_QUOTAS = {
  ...DEFAULT_QUOTAS,
  requestsPerMinute: Infinity,
  solveMinutesPerDay: Infinity,
  megabytesPerDay: Infinity,
};

/** Runs the Lambda handlers in this process. */
export async function startServer({
  host,
  port,
  dataDir,
  keys,
  env = {},
}: ServerOptions): Promise<LocalServer> {
  const { allowAnonymous, oidc } = readSettings(env);
  const isPrivate = !keys && !allowAnonymous && !oidc;
  if (isPrivate && !isLoopback(host)) {
    throw new Error(
      `On ${host}, other machines could read every layout. Add --keys to require API keys, or --anonymous to let anyone in.`,
    );
  }
  const settings = readSettings(env, isPrivate ? OWN_MACHINE_QUOTAS : DEFAULT_QUOTAS);
  sharedPool.isBackground = true;
  sharedPool.warm();
  const database = await openDatabase(dataDir);
  const table = new Table({
    name: LOCAL_TABLE,
    retentionDays: settings.retentionDays,
    client: clientConfig(database),
    extraPatienceMs: 5000,
    isSoleWriter: true,
  });
  const telemetry = Telemetry.forTerminal();
  const queue = new LocalQueue({ table, quotas: settings.quotas, telemetry });
  const api = createApi({
    table,
    queue,
    settings,
    telemetry,
    authenticate: isPrivate ? async () => LOCAL_CALLER : authenticator(table, settings),
    pageFolder: PAGE_FOLDER,
    transport: {
      compressFrom: isLoopback(host) ? Infinity : LAMBDA_BODY_BYTES / 100,
      maxBodyBytes: Infinity,
    },
  });
  const server = createServer(gateway(api, { onlyLoopbackNames: isPrivate }));

  async function close(): Promise<void> {
    await Promise.all([new Promise((resolve) => server.close(resolve)), queue.close()]);
    table.close();
    await database.close();
  }

  try {
    await queue.start();
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await close();
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Choose another with --port or PORT.`);
  }
  const name = host.includes(':') ? `[${host}]` : host;
  return { url: `http://${name}:${(server.address() as AddressInfo).port}`, close };
}
