import type { ErrorCode } from '../../solver/model/index.ts';
import { currentKey } from './key.ts';
import type { ListTable } from './types.ts';

export const ENDPOINT = new URL('graphql', location.href).href;

export class ApiError extends Error {
  readonly code: ErrorCode;
  /** The value at fault, such as "input.pieces.3.width". */
  readonly field: string | undefined;
  /** How far a refused list was understood. */
  readonly tables: ListTable[];

  constructor(code: ErrorCode, message: string, field?: string, tables: ListTable[] = []) {
    super(message);
    this.code = code;
    this.field = field;
    this.tables = tables;
  }
}

interface Reply<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: ErrorCode; field?: string; tables?: ListTable[] } }[];
}

/** A gateway in front of the service can refuse a request with a status alone. */
function errorForStatus(status: number): ApiError {
  if (status === 401) return new ApiError('UNAUTHENTICATED', 'This service needs a key.');
  if (status === 413) return new ApiError('LIMIT_EXCEEDED', 'The request is too large for the service.');
  if (status === 429) return new ApiError('LIMIT_EXCEEDED', 'Too many requests. Try again in a moment.');
  return new ApiError('UNAVAILABLE', `The service did not answer (HTTP ${status}). Try again.`);
}

async function post<Data>(query: string, variables: object): Promise<Data> {
  const key = currentKey();
  const response = await fetch(ENDPOINT, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
    body: JSON.stringify({ query, variables }),
  }).catch(() => {
    throw new ApiError('UNAVAILABLE', 'The service cannot be reached. Check the connection and try again.');
  });
  const { data, errors }: Reply<Data> = await response.json().catch(() => ({}));
  if (errors?.length) {
    const [{ message, extensions }] = errors;
    throw new ApiError(extensions?.code ?? 'INTERNAL', message, extensions?.field, extensions?.tables);
  }
  if (!data) throw errorForStatus(response.status);
  return data;
}

export let askForKey = async (): Promise<boolean> => false;

/** `ask` resolves to true once a new key is saved, and to false if the user gives none. */
export function onKeyNeeded(ask: () => Promise<boolean>): void {
  askForKey = ask;
}

/** Runs one operation. If the service wants a key, asks for one and sends the operation again. */
export async function request<Data>(query: string, variables: object): Promise<Data> {
  for (;;) {
    try {
      return await post<Data>(query, variables);
    } catch (error) {
      const needsKey = error instanceof ApiError && error.code === 'UNAUTHENTICATED';
      if (!needsKey || !(await askForKey())) throw error;
    }
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
