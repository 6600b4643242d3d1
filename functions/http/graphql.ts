import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { GraphQLError } from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import type { Context } from '../../schema/context.ts';
import { schema } from '../../schema/schema.ts';
import type { Telemetry } from '../telemetry.ts';
import { toPublicError } from './errors.ts';
import { queryLimits } from './query-limits.ts';
import type { Reply } from './reply.ts';

interface RequestContext extends Context {
  requestId: string;
  telemetry: Telemetry;
}

const CACHED_QUERIES = { count: 100, characters: 5000 };

/** Yoga's own cache would keep a thousand queries of any size. */
class QueryCache<Value> extends Map<string, Value> {
  override set(query: string, value: Value): this {
    if (query.length > CACHED_QUERIES.characters) return this;
    if (this.size >= CACHED_QUERIES.count) this.clear();
    return super.set(query, value);
  }
}

const malformed = (message: string, status: number): GraphQLError =>
  new GraphQLError(message, { extensions: { http: { status } } });

/** Left alone, Yoga answers some of these with no body, with status 200, or as a fault of ours. */
const malformedRequests: Plugin = {
  onRequestParse({ request, requestParser, setRequestParser }) {
    // A form's type is what curl sends when the header is forgotten.
    const isForm = request.headers.get('content-type')?.includes('x-www-form-urlencoded');
    if (request.method === 'POST' && (!requestParser || isForm)) {
      throw malformed('Send the request as JSON, with the header "Content-Type: application/json".', 415);
    }
    if (!requestParser) return;
    setRequestParser(async (request) => {
      try {
        return await requestParser(request);
      } catch (error) {
        const fallback = 'The parameters variables and extensions must be JSON.';
        throw malformed(error instanceof GraphQLError ? error.message : fallback, 400);
      }
    });
  },
};

/** Apollo's client adds `__typename` to every object that it receives. No input has it, so it can only be that. */
const withoutTypenames: Plugin = {
  onParams({ params: { variables } }) {
    const values: unknown[] = [variables];
    while (values.length) {
      const value = values.pop();
      if (typeof value !== 'object' || value === null) continue;
      Reflect.deleteProperty(value, '__typename');
      for (const child of Object.values(value)) if (typeof child === 'object') values.push(child);
    }
  },
};

const publicErrors: Plugin<object, RequestContext> = {
  onResultProcess({ result, setResult, serverContext: { requestId, telemetry } }) {
    if (!('errors' in result) || !result.errors) return;
    setResult({
      ...result,
      errors: result.errors.map((error) => toPublicError(error, requestId, telemetry)),
    });
  },
};

const yoga = createYoga<RequestContext>({
  schema,
  plugins: [malformedRequests, withoutTypenames, ...queryLimits, publicErrors],
  parserAndValidationCache: { documentCache: new QueryCache(), errorCache: new QueryCache() },
  maskedErrors: false,
  logging: false,
  cors: false,
  graphiql: false,
  landingPage: false,
  multipart: false,
  maxRequestBodySize: false,
});

export async function runGraphql(event: APIGatewayProxyEventV2, context: RequestContext): Promise<Reply> {
  const { method } = event.requestContext.http;
  const { accept, 'content-type': contentType } = event.headers;
  const request = {
    method,
    headers: { ...(accept && { accept }), ...(contentType && { 'content-type': contentType }) },
    body:
      method === 'POST'
        ? Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8')
        : undefined,
  };
  const response = await yoga.fetch(`http://assortment/graphql?${event.rawQueryString}`, request, context);
  const headers = [...response.headers].filter(([name]) => name.toLowerCase() !== 'content-length');
  return {
    status: response.status,
    headers: { ...Object.fromEntries(headers), 'cache-control': 'no-store' },
    body: await response.text(),
  };
}
