import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { AssortmentError } from '../../solver/model/index.ts';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** Lambda returns 6 MB, counted over the whole result as JSON. The rest is left for the headers. */
export const LAMBDA_BODY_BYTES = 6_000_000;

export const jsonReply = (status: number, value: unknown, headers: Reply['headers'] = {}): Reply => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(value),
});

/** A refusal outside GraphQL, in the shape of one inside it. */
export const errorReply = (
  status: number,
  { message, code }: AssortmentError,
  headers?: Reply['headers'],
): Reply => jsonReply(status, { errors: [{ message, extensions: { code } }] }, headers);

const acceptsGzip = (acceptEncoding = ''): boolean =>
  acceptEncoding.split(',').some((coding) => /^(gzip|\*)(?!\s*;\s*q=0(\.0*)?$)(\s*;|$)/i.test(coding.trim()));

export interface Transport {
  /** Shorter bodies are sent as they are. */
  compressFrom: number;
  maxBodyBytes: number;
}

/** Compresses the reply if the caller can take that, and refuses clearly what is still too large to send. */
export async function toResult(
  { status, headers, body }: Reply,
  commonHeaders: Reply['headers'],
  acceptEncoding: string | undefined,
  transport: Transport,
): Promise<APIGatewayProxyStructuredResultV2> {
  const result = {
    statusCode: status,
    headers: { ...headers, ...commonHeaders },
    body,
    isBase64Encoded: false,
  };
  const canCompress = acceptsGzip(acceptEncoding);
  if (canCompress && body.length >= transport.compressFrom) {
    result.body = (await promisify(gzip)(body, { level: constants.Z_BEST_SPEED })).toString('base64');
    result.headers['content-encoding'] = 'gzip';
    result.isBase64Encoded = true;
  }
  // As JSON, no character takes more than six bytes.
  const surelyFits = 6 * result.body.length <= transport.maxBodyBytes;
  if (surelyFits || Buffer.byteLength(JSON.stringify(result.body)) <= transport.maxBodyBytes) return result;

  const advice = canCompress ? 'Ask' : 'Send "Accept-Encoding: gzip", or ask';
  const message = `The answer is larger than the ${transport.maxBodyBytes / 1e6} MB that can be sent. ${advice} for fewer fields at once, such as placements without their labels. Whatever was solved is saved.`;
  const refusal = errorReply(413, new AssortmentError('LIMIT_EXCEEDED', message));
  return {
    statusCode: refusal.status,
    headers: { ...refusal.headers, ...commonHeaders },
    body: refusal.body,
  };
}
