// Stands in for API Gateway: turns HTTP requests into its events, and results into responses.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { type ApiHandler, BODY_TOO_LARGE } from '../../functions/http/api.ts';
import { errorReply, type Reply } from '../../functions/http/reply.ts';
import { AssortmentError, LIMITS } from '../../solver/model/index.ts';
import { isLoopback } from './loopback.ts';

const FOREIGN_HOST = errorReply(
  403,
  new AssortmentError(
    'UNAUTHENTICATED',
    'Without keys, this server answers only to localhost. Start it with --keys or --anonymous to use another name.',
  ),
);

/** Undefined as soon as the body passes the limit. The rest is then read and dropped. */
function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    if (Number(request.headers['content-length']) > LIMITS.requestBytes) resolve(undefined);
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= LIMITS.requestBytes) chunks.push(chunk);
      else resolve(undefined);
    });
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

function toEvent(request: IncomingMessage, body: Buffer): APIGatewayProxyEventV2 {
  const [path, ...query] = (request.url ?? '/').split('?');
  const now = new Date();
  return {
    version: '2.0',
    routeKey: '$default',
    rawPath: path,
    rawQueryString: query.join('?'),
    headers: Object.fromEntries(
      Object.entries(request.headers).map(([name, value]) => [name, String(value)]),
    ),
    body: body.toString(),
    isBase64Encoded: false,
    requestContext: {
      accountId: 'local',
      apiId: 'local',
      domainName: request.headers.host ?? '',
      domainPrefix: 'local',
      requestId: randomUUID(),
      routeKey: '$default',
      stage: '$default',
      time: now.toISOString(),
      timeEpoch: now.getTime(),
      http: {
        method: request.method ?? 'GET',
        path,
        protocol: `HTTP/${request.httpVersion}`,
        sourceIp: request.socket.remoteAddress ?? '',
        userAgent: request.headers['user-agent'] ?? '',
      },
    },
  };
}

/** Served here and not by the handler, since at 9 MB it is more than Lambda can return. */
async function graphiql(): Promise<Reply> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const { EXAMPLE_QUERY } = await import('./example.ts');
  return {
    status: 200,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "frame-ancestors 'none'",
    },
    body: renderGraphiQL({ title: 'assortment', endpoint: '/graphql', defaultQuery: EXAMPLE_QUERY }),
  };
}

const wantsGraphiql = ({ method, url, headers }: IncomingMessage): boolean =>
  method === 'GET' && url?.split('?')[0] === '/graphql' && Boolean(headers.accept?.includes('text/html'));

/** `onlyLoopbackNames` stops a site that has pointed its own name at 127.0.0.1 from passing as this origin. */
export function gateway(
  handler: ApiHandler,
  { onlyLoopbackNames }: { onlyLoopbackNames: boolean },
): RequestListener {
  let turn = Promise.resolve();
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const send = ({ status, headers, body }: Reply): unknown => response.writeHead(status, headers).end(body);
    const hostName = (request.headers.host ?? '').replace(/:\d+$/, '');
    if (onlyLoopbackNames && !isLoopback(hostName)) return send(FOREIGN_HOST);
    if (wantsGraphiql(request)) return send(await graphiql());
    const body = await readBody(request);
    if (!body) return send(BODY_TOO_LARGE);
    // Node accepts one connection in each turn of its loop. With many requests to a turn, a newcomer would wait for seconds.
    turn = turn.then(() => nextTurn());
    await turn;
    const result = await handler(toEvent(request, body));
    response.statusCode = result.statusCode ?? 200;
    for (const [name, value] of Object.entries(result.headers ?? {})) response.setHeader(name, String(value));
    return response.end(Buffer.from(result.body ?? '', result.isBase64Encoded ? 'base64' : 'utf8'));
  }
  return (request, response) => void serve(request, response).catch(() => response.destroy());
}
