import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DescribeTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { afterAll, beforeAll, expect, onTestFailed, onTestFinished, test } from 'vitest';
import { clientConfig, LOCAL_TABLE } from '../../cli/local/database.ts';
import { ApiKeys } from '../../functions/access/api-keys.ts';
import { CABINET, httpEvent, operations, startRig } from '../functions/support/rig.ts';
import { startSqs } from '../functions/support/sqs.ts';
import { FOUR_PIECES } from '../support/inputs.ts';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const outdir = mkdtempSync(join(tmpdir(), 'assortment-stack-'));
let resources = {};

// Runs the app as the cdk command would. It fails on any finding of cdk-nag or the template validator.
beforeAll(() => {
  const { app, context } = readJson('cdk.json');
  const env = { ...process.env, CDK_OUTDIR: outdir, CDK_CONTEXT_JSON: JSON.stringify(context) };
  execFileSync(process.execPath, app.split(' ').slice(1), { env, stdio: 'inherit' });
  resources = readJson(outdir, 'Assortment.template.json').Resources;
});
afterAll(() => rmSync(outdir, { recursive: true }));

const ofType = (type) => Object.values(resources).filter(({ Type }) => Type === `AWS::${type}`);
const propertiesOf = (type) => ofType(type).map(({ Properties }) => Properties);

test('the table keeps its id, outlives the stack, and is the one that tests and local servers use', async () => {
  const { Properties: deployed, DeletionPolicy, UpdateReplacePolicy } = resources.ServiceTable603BACCB;
  expect([DeletionPolicy, UpdateReplacePolicy]).toEqual(['Retain', 'Retain']);
  expect(deployed.PointInTimeRecoverySpecification.PointInTimeRecoveryEnabled).toBe(true);
  const client = new DynamoDBClient(clientConfig((await startRig()).database));
  const { Table: local } = await client.send(new DescribeTableCommand({ TableName: LOCAL_TABLE }));
  const { KeySchema, AttributeDefinitions, GlobalSecondaryIndexes } = deployed;
  expect(local).toMatchObject({ KeySchema, AttributeDefinitions, GlobalSecondaryIndexes });
});

test('no function may do more than it needs, and every log expires', () => {
  const allowed = propertiesOf('IAM::Policy')
    .flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
    .filter(({ Effect }) => Effect === 'Allow');
  const actions = [...new Set(allowed.flatMap(({ Action }) => Action))].sort();
  expect(actions.join(' ')).toBe(
    'dynamodb:GetItem dynamodb:PutItem dynamodb:Query dynamodb:UpdateItem logs:CreateLogStream logs:PutLogEvents ' +
      'sqs:ChangeMessageVisibility sqs:DeleteMessage sqs:GetQueueAttributes sqs:GetQueueUrl sqs:ReceiveMessage sqs:SendMessage',
  );
  const sweeps = Object.entries(resources).find(([id]) => /SweepRoleDefaultPolicy/.test(id));
  expect(JSON.stringify(sweeps)).toContain('/index/byOwner');
  expect(JSON.stringify(allowed)).not.toContain('*');
  expect(propertiesOf('IAM::Role').filter((role) => role.ManagedPolicyArns)).toEqual([]);
  expect(propertiesOf('Logs::LogGroup').map((group) => group.RetentionInDays)).toEqual([30, 30, 30, 30]);
});

test('workers are capped and report failures by message, and the dead-letter queue has an alarm', () => {
  expect(propertiesOf('Lambda::EventSourceMapping')).toMatchObject([
    { FunctionResponseTypes: ['ReportBatchItemFailures'], ScalingConfig: { MaximumConcurrency: 5 } },
  ]);
  const [dead] = propertiesOf('SQS::Queue').find((queue) => queue.RedrivePolicy).RedrivePolicy
    .deadLetterTargetArn['Fn::GetAtt'];
  expect(JSON.stringify(propertiesOf('CloudWatch::Alarm'))).toContain(dead);
});

/** Runs a function's synthesized asset, outside the project, with the template's environment. */
async function launch(entry, database, sqs) {
  const { Code, Environment } = propertiesOf('Lambda::Function').find(
    ({ Handler }) => Handler === `${entry}.handler`,
  );
  const env = {
    ...Environment.Variables,
    ASSORTMENT_TABLE: LOCAL_TABLE,
    ASSORTMENT_QUEUE_URL: Environment.Variables.ASSORTMENT_QUEUE_URL && sqs.url,
    AWS_ENDPOINT_URL_DYNAMODB: database.endpoint,
    AWS_ENDPOINT_URL_SQS: sqs.endpoint,
    AWS_ACCESS_KEY_ID: database.accessKeyId,
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    NODE_NO_WARNINGS: '1',
  };
  const file = join(outdir, `asset.${Code.S3Key.replace('.zip', '')}`, `${entry}.mjs`);
  // LAMBDA_NODE names another node binary, such as the version that Lambda runs.
  const options = {
    env,
    cwd: outdir,
    execArgv: [],
    execPath: process.env.LAMBDA_NODE,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  };
  const child = fork(join(import.meta.dirname, 'lambda-runtime.mjs'), [file], options);
  onTestFinished(() => void child.kill());
  let output = '';
  const record = (chunk) => {
    output += chunk;
  };
  child.stdout.on('data', record);
  child.stderr.on('data', record);
  onTestFailed(() => console.error(output));
  await once(child, 'message');
  return {
    invoke: async (event) => child.send(event) && (await once(child, 'message'))[0],
    lines: () =>
      output
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  };
}

test('the synthesized bundle is closed, and with a key it solves, caches, draws and runs jobs', async () => {
  const [{ database, table }, sqs] = await Promise.all([startRig(), startSqs()]);
  const [api, worker, sweep] = await Promise.all(
    ['api', 'worker', 'sweep'].map((entry) => launch(entry, database, sqs)),
  );
  expect((await api.invoke(httpEvent({ body: { query: '{ __typename }' } }))).statusCode).toBe(401);
  expect((await api.invoke(httpEvent({ method: 'GET', path: '/app.js' }))).statusCode).toBe(200);

  const { secret } = await new ApiKeys(table).create({});
  const caller = operations(async (body) => {
    const event = httpEvent({
      body: btoa(JSON.stringify(body)),
      headers: { authorization: `Bearer ${secret}` },
    });
    return JSON.parse((await api.invoke({ ...event, isBase64Encoded: true })).body);
  });
  const input = { ...FOUR_PIECES, name: 'confidential' };
  const layout = await caller.solve(input, { method: 'THREE_STAGE' });
  expect(layout).toMatchObject({
    area: 1178,
    status: 'OPTIMAL',
    method: 'THREE_STAGE',
    cached: false,
    warnings: [],
  });
  expect(await caller.solve(input)).toEqual({ ...layout, cached: true });

  const loaded = (await api.invoke('loaded files'))
    .map((url) => readFileSync(new URL(url), 'utf8'))
    .join('\n');
  const packages = new Set(loaded.match(/(?<=^\/\/ node_modules\/)(@[\w-]+\/)?[\w-]+/gm));
  expect(packages).toContain('graphql-yoga');
  const unwanted = [
    'pdfkit',
    'fontkit',
    '@tarikjabiri/dxf',
    'fflate',
    'saxen',
    'csv-parse',
    'jose',
    '@aws-sdk/client-sqs',
  ];
  expect(unwanted.filter((name) => packages.has(name))).toEqual([]);

  const files = await caller.ask(
    `{ layout(id: "${layout.id}") { pdf: file(format: PDF) { base64 } file(format: DXF) { name } } }`,
  );
  expect(atob(files.pdf.base64)).toMatch(/^%PDF/);
  expect(
    (await caller.ask('{ parseCutList(text: "3,4") { groups { pieces { width } } } }')).groups,
  ).toHaveLength(1);

  const [job] = await caller.submit([{ ...input, kerf: 1 }], { timeLimitMs: 60_000 });
  expect(await sweep.invoke({})).toBeNull();
  expect(await sqs.deliver(worker.invoke)).toBe(1);
  expect(await caller.job(job.id)).toMatchObject({ state: 'DONE', layout: { status: 'OPTIMAL' } });

  const [planJob] = await caller.submitPlans([CABINET], { timeLimitMs: 60_000 });
  expect(await sqs.deliver(worker.invoke)).toBe(1);
  expect(await caller.job(planJob.id)).toMatchObject({ state: 'DONE', cuttingPlan: { cost: 95 } });

  const lines = [api, worker, sweep].flatMap((lambda) => lambda.lines());
  expect(lines.filter(({ level }) => level && level !== 'INFO')).toEqual([]);
  expect(lines.filter(({ level, requestId }) => level && !requestId)).toEqual([]);
  expect(JSON.stringify(lines)).not.toMatch(new RegExp(`confidential|${secret}`));
  const { Dimensions } = propertiesOf('CloudWatch::Alarm').find(({ MetricName }) => MetricName === 'Faults');
  expect(api.lines().filter((line) => line._aws)).toMatchObject([
    { CacheHit: 0, Gap: 0, SolveTime: expect.any(Number), [Dimensions[0].Name]: Dimensions[0].Value },
    { CacheHit: 1 },
  ]);
});
