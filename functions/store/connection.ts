import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DynamoDBClient,
  type DynamoDBClientConfig,
  DynamoDBServiceException,
} from '@aws-sdk/client-dynamodb';
import { Unavailable } from '../unavailable.ts';

/** Short, since a caller is waiting: the SDK's own pauses after throttling add up to seconds. */
const RETRY_PAUSES_MS = [20, 50];
const RETRY_WITHIN_MS = 1500;
const CALL_TIMEOUT_MS = 3000;

export const isRefusedByCondition = (error: unknown): boolean =>
  error instanceof Error && error.name === 'ConditionalCheckFailedException';

/** Any other failure leaves it open whether the call took effect. */
const isRefused = (error: unknown): boolean =>
  error instanceof DynamoDBServiceException && error.$fault === 'client';

/** A call also times out when this thread was too busy to hear the answer, which is no fault of the store. */
const idleMs = (): number => performance.eventLoopUtilization().idle;

/** The client, with retries of our own. Any failure to reach the store is an `Unavailable`. */
export class Connection {
  /** True until the first call has ended. That one also has a connection to make. */
  isCold = true;
  private readonly client: DynamoDBClient;

  constructor(config: DynamoDBClientConfig | undefined, extraPatienceMs: number) {
    const timeoutMs = CALL_TIMEOUT_MS + extraPatienceMs;
    this.client = new DynamoDBClient({
      ...config,
      maxAttempts: 1,
      // Saves the SDK from assembling its middleware for every call. An abort signal would turn that off.
      cacheMiddleware: true,
      requestHandler: { connectionTimeout: timeoutMs, socketTimeout: timeoutMs },
    });
  }

  /** A call that must not take effect twice is tried again only if it surely did not. */
  async call<Output>(
    send: (client: DynamoDBClient) => Promise<Output>,
    isRepeatable = true,
  ): Promise<Output> {
    const giveUpAt = idleMs() + RETRY_WITHIN_MS;
    for (let attempt = 0; ; attempt++) {
      try {
        return await send(this.client);
      } catch (error) {
        if (isRefusedByCondition(error)) throw error;
        const isLast = attempt === RETRY_PAUSES_MS.length || idleMs() >= giveUpAt;
        if (isLast || !(isRepeatable || isRefused(error))) throw new Unavailable('store', error);
      } finally {
        this.isCold = false;
      }
      await sleep(RETRY_PAUSES_MS[attempt] * (0.5 + Math.random() / 2));
    }
  }

  close(): void {
    this.client.destroy();
  }
}
