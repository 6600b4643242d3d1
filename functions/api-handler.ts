import { sharedPool } from '../solver/index.ts';
import { authenticator } from './access/authenticate.ts';
import { queue, settings, table, telemetry } from './deployment.ts';
import { type ApiHandler, createApi } from './http/api.ts';
import { LAMBDA_BODY_BYTES } from './http/reply.ts';

sharedPool.warm();

export const handler: ApiHandler = createApi({
  table,
  queue,
  settings,
  telemetry,
  authenticate: authenticator(table, settings),
  pageFolder: new URL('./web/', import.meta.url),
  transport: { compressFrom: 10_000, maxBodyBytes: LAMBDA_BODY_BYTES },
});
