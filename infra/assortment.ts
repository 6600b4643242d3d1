import { CfnOutput, Duration, Stack } from 'aws-cdk-lib';
import type { IHttpApi, IHttpStage } from 'aws-cdk-lib/aws-apigatewayv2';
import type { ITable } from 'aws-cdk-lib/aws-dynamodb';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { INDEXES } from '../functions/store/table-shape.ts';
import { createAlarms, faultsOf } from './alarms.ts';
import { environmentOf } from './environment.ts';
import { Handler } from './handler.ts';
import { createHttpApi } from './http-api.ts';
import type { AssortmentProps } from './props.ts';
import { createTable } from './table.ts';

/** The most that a new AWS account may ask for. */
const DEFAULT_MEMORY_MB = 3008;
/** A new account may run only 10 functions at once. This leaves one for the sweep and four for the API. */
const DEFAULT_WORKERS = 5;
const WORKER_MINUTES = 15;

/** The whole service: API, page, table, job queue, workers and alarms. It is closed unless the props open it. */
export class Assortment extends Construct {
  /** Where the page is. The API is at `${url}/graphql`. */
  readonly url: string;
  /** With `stage`, for the `ApiMapping` of a custom domain. */
  readonly httpApi: IHttpApi;
  readonly stage: IHttpStage;
  /** It outlives the stack. */
  readonly table: ITable;

  constructor(scope: Construct, id: string, props: AssortmentProps = {}) {
    super(scope, id);
    const { memoryMb = DEFAULT_MEMORY_MB, maxWorkers = DEFAULT_WORKERS, requestsPerSecond = 50 } = props;
    const table = createTable(this);
    const sealed = { encryption: QueueEncryption.SQS_MANAGED, enforceSSL: true };
    const deadLetters = new Queue(this, 'DeadLetters', { ...sealed, retentionPeriod: Duration.days(14) });
    const queue = new Queue(this, 'Jobs', {
      ...sealed,
      // As AWS advises. A job does not wait this long for a dead worker: the sweep sends it again.
      visibilityTimeout: Duration.minutes(6 * WORKER_MINUTES),
      deadLetterQueue: { queue: deadLetters, maxReceiveCount: 3 },
    });

    const service = `${Stack.of(this).stackName}-${id}`;
    const common = { table, environment: { ...environmentOf(props), POWERTOOLS_SERVICE_NAME: service } };
    const api = new Handler(this, 'Api', {
      ...common,
      entry: 'api',
      description: 'Answers GraphQL requests and serves the page',
      memorySize: memoryMb,
      timeout: Duration.seconds(29),
    });
    api.allow(
      ['dynamodb:Query'],
      Object.keys(INDEXES).map((name) => `${table.tableArn}/index/${name}`),
    );
    api.sendsTo(queue);

    const worker = new Handler(this, 'Worker', {
      ...common,
      entry: 'worker',
      description: 'Searches one lane of a job',
      memorySize: memoryMb,
      timeout: Duration.minutes(WORKER_MINUTES),
    });
    worker.function.addEventSource(
      new SqsEventSource(queue, { batchSize: 1, reportBatchItemFailures: true, maxConcurrency: maxWorkers }),
    );

    const sweep = new Handler(this, 'Sweep', {
      ...common,
      entry: 'sweep',
      description: 'Sends again the jobs that no worker holds',
      memorySize: 512,
      timeout: Duration.seconds(55),
    });
    sweep.allow(['dynamodb:Query'], [`${table.tableArn}/index/byOwner`]);
    sweep.sendsTo(queue);
    new Rule(this, 'EveryMinute', {
      schedule: Schedule.rate(Duration.minutes(1)),
      targets: [new LambdaFunction(sweep.function, { retryAttempts: 0 })],
    });

    const { httpApi, stage } = createHttpApi(this, api.function, requestsPerSecond);
    createAlarms(
      this,
      {
        Faults: [faultsOf(service), 'A function logged an error. Search its log for the level ERROR.'],
        ServerErrors: [httpApi.metricServerError(), 'The API answered with a 5xx status.'],
        WorkerErrors: [worker.function.metricErrors(), 'A worker crashed or timed out.'],
        SweepErrors: [sweep.function.metricErrors(), 'The sweep failed, so lost jobs are not taken up.'],
        DeadLetters: [
          deadLetters.metricApproximateNumberOfMessagesVisible(),
          'A message failed three times.',
        ],
      },
      props.alarmTopic,
    );

    this.url = httpApi.apiEndpoint;
    this.httpApi = httpApi;
    this.stage = stage;
    this.table = table;
    new CfnOutput(this, 'Url', { value: this.url, description: 'The page. The API is at /graphql.' });
    new CfnOutput(this, 'TableName', { value: table.tableName, description: 'For assortment keys --table.' });
  }
}
