import { randomUUID } from 'node:crypto';
import { DynamoDBClient, PutItemCommand, paginateScan } from '@aws-sdk/client-dynamodb';
import { onTestFinished } from 'vitest';
import { clientConfig, LOCAL_TABLE, openDatabase } from '../../../cli/local/database.ts';
import { authenticator } from '../../../functions/access/authenticate.ts';
import { keyHolder } from '../../../functions/access/caller.ts';
import { createApi } from '../../../functions/http/api.ts';
import { LAMBDA_BODY_BYTES } from '../../../functions/http/reply.ts';
import { readSettings } from '../../../functions/settings.ts';
import { Table } from '../../../functions/store/table.ts';
import { Telemetry } from '../../../functions/telemetry.ts';
import { startFaultyProxy } from './faulty-proxy.ts';

export const LAYOUT = `id instanceHash name unit width height area fill status lowerBound gap method cached solveMs
  warnings createdAt placements { piece copy label x y width height rotated } cuts { x1 y1 x2 y2 }
  stages { kind width height finished programs solveMs }`;
export const PLAN = `id instanceHash name unit sheetCount cost fill status lowerBound gap cached solveMs warnings
  createdAt stockUsed { stock material sheets cost } unplaced { piece quantity } banding { name length }
  patterns { stock material repeats width height fill placements { piece label x y width height rotated }
    cuts { x1 y1 x2 y2 stage } offcuts { x y width height } }`;
export const JOB = `id state createdAt error { code message } layout { ${LAYOUT} } cuttingPlan { ${PLAN} }`;
export const SOLVE = `mutation ($input: AssortmentInput!, $options: SolveOptions) {
  solveAssortment(input: $input, options: $options) { ${LAYOUT} }
}`;

export const PLAN_INPUT = `name unit allowRotation kerf margin guillotine maxStages firstCut maxStockSizes allowUnplaced
  minOffcut { width height } pieces { width height quantity label canRotate material edges { top bottom left right } }
  stock { width height quantity cost label material margins { left right bottom top } }`;

/** Two boards and one sheet for the back, at 95 in all. */
export const CABINET = {
  unit: 'MM',
  kerf: 3,
  guillotine: true,
  pieces: [
    { label: 'side', width: 720, height: 560, quantity: 4, material: 'MDF', edges: { top: 'oak' } },
    { label: 'back', width: 700, height: 600, material: 'HDF' },
  ],
  stock: [
    { width: 1500, height: 800, cost: 40, material: 'MDF', margins: { left: 10 } },
    { width: 1000, height: 800, cost: 15, material: 'HDF' },
  ],
};

/** Too many to prove, so a search takes all the time that it is given. */
export const hardInput = (salt = 0) => ({
  pieces: Array.from({ length: 40 }, (_, i) => ({
    width: 101 + ((i * 389 + salt) % 700),
    height: 53 + ((i * i * 131) % 500),
  })),
});

/** The same for a plan: its bound stays far under its cost. */
export const hardPlanInput = (salt = 0) => ({
  pieces: Array.from({ length: 150 }, (_, i) => ({
    width: 201 + ((i * 389 + salt) % 500),
    height: 153 + ((i * i * 131) % 400),
  })),
  stock: [
    { width: 2003, height: 1201, cost: 100.03 },
    { width: 1709, height: 1303, cost: 93.11 },
    { width: 1499, height: 997, cost: 62.57 },
  ],
});

export const httpEvent = ({
  method = 'POST',
  path = '/graphql',
  query = '',
  headers = {},
  body,
  address = '192.0.2.1',
}) => ({
  version: '2.0',
  routeKey: '$default',
  rawPath: path,
  rawQueryString: query,
  headers: { host: 'api.example.com', 'content-type': 'application/json', ...headers },
  requestContext: { requestId: randomUUID(), http: { method, path, sourceIp: address } },
  body: typeof body === 'object' ? JSON.stringify(body) : body,
  isBase64Encoded: false,
});

/** The API's operations over `send(body)`. Each gives its one field, or throws its first error. */
export function operations(send) {
  async function ask(query, variables) {
    const { data, errors } = await send({ query, variables });
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return Object.values(data)[0];
  }
  return {
    ask,
    // A generous limit, so that a slow machine still reaches the proof.
    solve: (input, options) => ask(SOLVE, { input, options: { timeLimitMs: 20_000, ...options } }),
    cachedLayout: (input) =>
      ask(`query ($input: AssortmentInput!) { cachedLayout(input: $input) { ${LAYOUT} } }`, { input }),
    layout: (id) => ask(`query ($id: ID!) { layout(id: $id) { ${LAYOUT} } }`, { id }),
    history: async () =>
      (await ask('{ layouts(first: 100) { edges { node { id } } } }')).edges.map(({ node }) => node.id),
    submit: (inputs, options, workers) =>
      ask(
        `mutation ($inputs: [AssortmentInput!]!, $options: SolveOptions, $workers: Int! = 1) {
          submitAssortments(inputs: $inputs, options: $options, workers: $workers) { ${JOB} }
        }`,
        { inputs, options, workers },
      ),
    solvePlan: (input, options) =>
      ask(
        `mutation ($input: CuttingPlanInput!, $options: PlanOptions) {
          solveCuttingPlan(input: $input, options: $options) { ${PLAN} }
        }`,
        { input, options: { timeLimitMs: 20_000, ...options } },
      ),
    cachedPlan: (input) =>
      ask(`query ($input: CuttingPlanInput!) { cachedCuttingPlan(input: $input) { ${PLAN} } }`, { input }),
    plan: (id) => ask(`query ($id: ID!) { cuttingPlan(id: $id) { ${PLAN} } }`, { id }),
    planHistory: async () =>
      (await ask('{ cuttingPlans(first: 100) { edges { node { id } } } }')).edges.map(({ node }) => node.id),
    submitPlans: (inputs, options, workers) =>
      ask(
        `mutation ($inputs: [CuttingPlanInput!]!, $options: PlanOptions, $workers: Int! = 1) {
          submitCuttingPlans(inputs: $inputs, options: $options, workers: $workers) { ${JOB} }
        }`,
        { inputs, options, workers },
      ),
    openJobs: async () => (await ask('{ jobs { id } }')).map(({ id }) => id),
    job: (id) => ask(`query ($id: ID!) { job(id: $id) { ${JOB} } }`, { id }),
    cancel: (id) => ask(`mutation ($id: ID!) { cancelJob(id: $id) { ${JOB} } }`, { id }),
  };
}

export const overHttp = (url, headers = {}) =>
  operations(async (body) => {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    };
    return (await fetch(`${url}/graphql`, init)).json();
  });

/** The API's handler on a database of its own, until the test ends. Unless `checksKeys`, a caller is whoever it says. */
export async function startRig({ env = {}, checksKeys = false, queue, extraPatienceMs = 30_000 } = {}) {
  const database = await openDatabase();
  const proxy = await startFaultyProxy(database.endpoint);
  const lifted = {
    requestsPerMinute: Infinity,
    solveMinutesPerDay: Infinity,
    megabytesPerDay: Infinity,
    openJobs: 200,
  };
  const settings = readSettings(env, lifted);
  const client = clientConfig({ ...database, endpoint: proxy.endpoint });
  const table = new Table({
    name: LOCAL_TABLE,
    retentionDays: settings.retentionDays,
    client,
    extraPatienceMs,
  });
  const direct = new DynamoDBClient(clientConfig(database));
  onTestFinished(async () => {
    proxy.close();
    table.close();
    direct.destroy();
    await database.close();
  });

  const errors = [];
  const warnings = [];
  const telemetry = new Telemetry({
    info() {},
    warn: (message) => warnings.push(message),
    error: (message, fields) => errors.push({ message, ...fields }),
  });
  const sent = [];
  const usedQueue = queue ?? { send: async (messages) => void sent.push(...messages) };
  const handler = createApi({
    table,
    queue: usedQueue,
    settings,
    telemetry,
    authenticate: checksKeys
      ? authenticator(table, settings)
      : async (name = 'Bearer ann') => keyHolder(name.slice(7)),
    pageFolder: new URL('../../../dist/web/', import.meta.url),
    transport: { compressFrom: 10_000, maxBodyBytes: LAMBDA_BODY_BYTES },
  });
  const request = (parts) => handler(httpEvent(parts));
  const as = (bearer, address) =>
    operations(async (body) => {
      const headers = bearer ? { authorization: `Bearer ${bearer}` } : {};
      return JSON.parse((await request({ body, headers, address })).body);
    });
  return {
    ...as(),
    as,
    request,
    database,
    table,
    proxy,
    errors,
    warnings,
    sent,
    queue: usedQueue,
    workplace: { table, telemetry, quotas: settings.quotas },
    async items(prefix = '') {
      const items = [];
      for await (const page of paginateScan({ client: direct }, { TableName: LOCAL_TABLE }))
        items.push(...page.Items);
      return items.filter((item) => item.pk.S.startsWith(prefix));
    },
    putItem: (item) => direct.send(new PutItemCommand({ TableName: LOCAL_TABLE, Item: item })),
  };
}

/** Polls until `read` gives a value for which `holds` is true. */
export async function until(read, holds = Boolean) {
  for (;;) {
    const value = await read();
    if (holds(value)) return value;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

export const hasEnded = ({ state }) => state !== 'QUEUED' && state !== 'RUNNING';
