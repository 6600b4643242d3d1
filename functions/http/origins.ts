import type { APIGatewayProxyEventHeaders as Headers } from 'aws-lambda';

const isListed = (origin: string, allowed: string[]): boolean =>
  allowed.includes('*') || allowed.includes(origin);

/** CORS only hides an answer from another site's page. This keeps its request from running at all. */
export function isFromForeignPage(
  { origin, host, 'sec-fetch-site': site }: Headers,
  allowed: string[],
): boolean {
  if (site === 'same-origin') return false;
  if (!origin) return site === 'cross-site' || site === 'same-site';
  return !isListed(origin, allowed) && origin.replace(/^https?:\/\//, '') !== host;
}

export function corsHeaders({ origin }: Headers, allowed: string[]): Record<string, string> {
  if (!origin || !isListed(origin, allowed)) return {};
  return {
    'access-control-allow-origin': origin,
    'access-control-expose-headers': 'retry-after, x-request-id',
  };
}

export const preflightHeaders = (headers: Headers): Record<string, string> => ({
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': headers['access-control-request-headers'] ?? 'authorization, content-type',
  'access-control-max-age': '7200',
});

/** For the log, since a browser tells its page no more than "Failed to fetch". Anyone can send any text as an origin. */
export function adviceFor(origin = ''): string {
  if (!/^[a-z][a-z\d+.-]{0,30}:\/\/[\w.:[\]-]{1,260}$/.test(origin)) {
    return 'A request was refused that came from a page with no origin, such as a local file, or from a link on another site.';
  }
  return `A request from a page at ${origin} was refused. To allow it, start the server with --cors-origin ${origin}, or add that to the prop corsOrigins.`;
}
