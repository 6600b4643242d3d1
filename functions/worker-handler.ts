import type { Context, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { sharedPool } from '../solver/index.ts';
import { settings, table, telemetry } from './deployment.ts';
import { workOnBatch } from './jobs/batch.ts';

sharedPool.warm();

export const handler = (event: SQSEvent, { awsRequestId }: Context): Promise<SQSBatchResponse> =>
  workOnBatch(
    { table, quotas: settings.quotas, telemetry: telemetry.with({ requestId: awsRequestId }) },
    event,
  );
