import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { Allowance } from '../../schema/allowance.ts';
import { AssortmentError, type ErrorCode, LIMITS } from '../../solver/model/index.ts';
import type { Authenticate } from '../access/authenticate.ts';
import { Meter, QuotaExceeded } from '../access/meter.ts';
import type { Queue } from '../jobs/queue.ts';
import { serviceFor } from '../service.ts';
import type { Settings } from '../settings.ts';
import type { Table } from '../store/table.ts';
import type { Telemetry } from '../telemetry.ts';
import { toRefusal } from './errors.ts';
import { runGraphql } from './graphql.ts';
import { adviceFor, corsHeaders, isFromForeignPage, preflightHeaders } from './origins.ts';
import { pageFile } from './page.ts';
import { errorReply, jsonReply, type Reply, type Transport, toResult } from './reply.ts';

export type ApiHandler = (event: APIGatewayProxyEventV2) => Promise<APIGatewayProxyStructuredResultV2>;

export interface ApiParts {
  table: Table;
  queue: Queue;
  settings: Settings;
  authenticate: Authenticate;
  telemetry: Telemetry;
  pageFolder: URL;
  transport: Transport;
}

interface RequestParts extends ApiParts {
  /** Takes the meter of a request that was let in, to settle it once the answer is ready. */
  onAdmitted(meter: Meter): void;
}

export const BODY_TOO_LARGE = errorReply(
  413,
  new AssortmentError(
    'LIMIT_EXCEEDED',
    `A request may hold ${LIMITS.requestBytes / 2 ** 20} MB. Send fewer inputs at once, or shorten the labels.`,
  ),
);

const STATUSES: Partial<Record<ErrorCode, number>> = { UNAUTHENTICATED: 401, UNAVAILABLE: 503 };

function refuse(error: AssortmentError): Reply {
  if (error instanceof QuotaExceeded)
    return errorReply(429, error, { 'retry-after': `${error.retryAfterSeconds}` });
  const status = STATUSES[error.code] ?? 500;
  return errorReply(status, error, status === 401 ? { 'www-authenticate': 'Bearer' } : {});
}

async function answerGraphql(event: APIGatewayProxyEventV2, parts: RequestParts): Promise<Reply> {
  const allowance = new Allowance(performance.now());
  const arrivedAt = Date.now();
  const { table, settings, authenticate } = parts;
  const { requestId, http } = event.requestContext;
  if (isFromForeignPage(event.headers, settings.corsOrigins)) {
    parts.telemetry.warn(adviceFor(event.headers.origin));
    const message =
      "This service takes no requests from that page's origin. Its operator can list it as a CORS origin.";
    return errorReply(403, new AssortmentError('UNAUTHENTICATED', message));
  }
  if (http.method === 'OPTIONS') return { status: 204, headers: preflightHeaders(event.headers), body: '' };
  const bodyBytes = Buffer.byteLength(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8');
  if (bodyBytes > LIMITS.requestBytes) return BODY_TOO_LARGE;

  const caller = await authenticate(event.headers.authorization, http.sourceIp);
  const telemetry = parts.telemetry.with({ caller: caller.account });
  const meter = new Meter({ table, telemetry }, caller.account, settings.quotas, arrivedAt);
  await meter.admit(bodyBytes);
  parts.onAdmitted(meter);
  const service = serviceFor({ table: meter.table, caller, meter, telemetry }, parts.queue);
  return runGraphql(event, { service, allowance, requestId, telemetry }).finally(() => allowance.end());
}

async function route(event: APIGatewayProxyEventV2, parts: RequestParts): Promise<Reply> {
  const { rawPath: path } = event;
  if (path === '/graphql') return answerGraphql(event, parts);
  const isRead = ['GET', 'HEAD'].includes(event.requestContext.http.method);
  if (isRead && path === '/health') return jsonReply(200, { status: 'ok' }, { 'cache-control': 'no-store' });
  const file = isRead ? await pageFile(parts.pageFolder, path) : undefined;
  return (
    file ??
    errorReply(404, new AssortmentError('NOT_FOUND', 'There is nothing here. The API is at /graphql.'))
  );
}

/** The handler for API Gateway's HTTP API. The local server gives it the same events. */
export function createApi(parts: ApiParts): ApiHandler {
  return async (event) => {
    const startedAt = performance.now();
    const { requestId, http } = event.requestContext;
    const telemetry = parts.telemetry.with({ requestId });
    let meter: Meter | undefined;
    const onAdmitted = (admitted: Meter): void => {
      meter = admitted;
    };
    const reply = await route(event, { ...parts, telemetry, onAdmitted }).catch((error) =>
      refuse(toRefusal(error, requestId, telemetry)),
    );
    const headers = {
      ...corsHeaders(event.headers, parts.settings.corsOrigins),
      vary: 'origin, accept-encoding',
      'x-content-type-options': 'nosniff',
      'x-request-id': requestId,
    };
    const result = await toResult(reply, headers, event.headers['accept-encoding'], parts.transport);
    meter?.moved(Buffer.byteLength(result.body ?? ''));
    await meter?.settle();
    const ms = Math.round(performance.now() - startedAt);
    telemetry.info('Request', { method: http.method, path: event.rawPath, status: result.statusCode, ms });
    return result;
  };
}
