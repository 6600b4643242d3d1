// Every error leaves with one of the schema's codes, and says nothing of our own faults but their request id.
import { GraphQLError } from 'graphql';
import { ListError } from '../../formats/cut-list/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import { CorruptItem } from '../store/encoding.ts';
import type { Telemetry } from '../telemetry.ts';
import { Unavailable } from '../unavailable.ts';

/** GraphQL quotes a bad value in full, and that may be megabytes. */
const MESSAGE_HALF = 300;

export function toRefusal(error: unknown, requestId: string, telemetry: Telemetry): AssortmentError {
  if (error instanceof Unavailable) telemetry.fault(error.message, error.cause);
  if (error instanceof AssortmentError) return error;
  telemetry.fault('A request failed', error);
  const what = error instanceof CorruptItem ? 'A stored record is damaged.' : 'The service failed.';
  return new AssortmentError('INTERNAL', `${what} Its log has the cause, under the request id ${requestId}.`);
}

/** From: Variable "$input" got invalid value "x" at "input.pieces[3].width"; ... */
function fieldOfBadVariable(message: string): string | undefined {
  const variable = /^Variable "\$(\w+)"/.exec(message)?.[1];
  const path = variable && / at "([\w.[\]]+)"; /.exec(message)?.[1];
  return path?.replace(/\[(\d+)\]/g, '.$1') ?? variable;
}

function badRequest({ message, extensions }: GraphQLError): AssortmentError {
  const isLong = message.length > 2 * MESSAGE_HALF;
  return new AssortmentError(
    extensions.code === 'LIMIT_EXCEEDED' ? 'LIMIT_EXCEEDED' : 'BAD_INPUT',
    isLong ? `${message.slice(0, MESSAGE_HALF)} ... ${message.slice(-MESSAGE_HALF)}` : message,
    fieldOfBadVariable(message),
  );
}

export function toPublicError(error: GraphQLError, requestId: string, telemetry: Telemetry): GraphQLError {
  let cause: Error = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  const { http } = error.extensions;
  const isCallersFault = cause instanceof GraphQLError || http !== undefined;
  const { message, code, field } = isCallersFault
    ? badRequest(error)
    : toRefusal(cause, requestId, telemetry);
  const { nodes, source, positions, path } = error;
  const tables = cause instanceof ListError && cause.tables;
  const extensions = { code, ...(field && { field }), ...(tables && { tables }), ...(http && { http }) };
  return new GraphQLError(message, { nodes, source, positions, path, extensions });
}
