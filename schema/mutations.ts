// A refusal makes a whole answer null, ids of earlier fields included. So all of a request's mutations are checked
// before the first of them runs.
import { type GraphQLResolveInfo, getArgumentValues } from 'graphql';
import { checkMethod, prepare, preparePlan } from '../solver/index.ts';
import { AssortmentError, LIMITS } from '../solver/model/index.ts';
import type { Context, Desk, Service, SolveOptions, Types } from './context.ts';
import { plannedMs, readOptions } from './options.ts';
import { selectedIn } from './selection.ts';

type Args = Record<string, unknown>;
type Input = Types['problem']['input'];

/** One field of the request, checked. */
interface Mutation {
  run(startedAt: number): Promise<unknown>;
  /** The options, if it searches within the request. */
  solves?: SolveOptions;
  /** How many jobs it opens. */
  jobs?: number;
  /** The id of the job that it ends. */
  cancels?: string;
}

interface Asking {
  desk(service: Service): Desk<Types>;
  prepare(input: Input, root: string, options: SolveOptions): Types['problem'];
}

const LAYOUTS: Asking = {
  desk: (service) => service.layouts,
  prepare(input, root, { method }) {
    const problem = prepare(input, root);
    checkMethod(problem.instance, method);
    return problem;
  },
};

const PLANS: Asking = {
  desk: (service) => service.plans,
  prepare: (input, root) => preparePlan(input, root),
};

function solving({ desk, prepare }: Asking, args: Args, { service, allowance }: Context): Mutation {
  const options = readOptions(args.options, LIMITS.requestMs);
  allowance.input(args.input as Input);
  const problem = prepare(args.input as Input, 'input', options);
  allowance.list(desk(service).pieceCount(problem));
  return {
    solves: options,
    run(startedAt) {
      const timeLimitMs = Math.min(options.timeLimitMs, Math.max(1, Math.round(allowance.leftMs())));
      return desk(service).solve(problem, { ...options, timeLimitMs }, startedAt);
    },
  };
}

function checkRange(field: string, value: number, greatest: number, noun: string): void {
  if (value < 1) throw new AssortmentError('BAD_INPUT', `${field}: at least 1 is needed.`, field);
  if (value <= greatest) return;
  const message = `${field}: the limit is ${greatest} ${noun}, not ${value}.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, field);
}

function submitting({ desk, prepare }: Asking, args: Args, { service, allowance }: Context): Mutation {
  const { inputs, workers } = args as { inputs: Input[]; workers: number };
  const options = readOptions(args.options, LIMITS.jobMs);
  checkRange('inputs', inputs.length, LIMITS.jobsPerSubmission, 'inputs in one submission');
  checkRange('options.timeLimitMs', options.timeLimitMs, LIMITS.jobMs, 'ms for a job');
  checkRange('workers', workers, LIMITS.jobWorkers, 'workers for a job');
  for (const input of inputs) allowance.input(input);
  const problems = inputs.map((input, index) => {
    const root = `inputs.${index}`;
    try {
      return prepare(input, root, options);
    } catch (error) {
      // Any refusal names the input's index.
      if (!(error instanceof AssortmentError) || error.message.includes(root)) throw error;
      const field = error.field?.startsWith(root) ? error.field : root;
      throw new AssortmentError(error.code, `${root}: ${error.message}`, field);
    }
  });
  return {
    jobs: problems.length,
    run: () => desk(service).submit(problems, options, options.workLimit ? 1 : workers),
  };
}

const noSuchJob = (): never => {
  throw new AssortmentError('NOT_FOUND', "That job is unknown, expired or someone else's.", 'id');
};

const CHECKS: Record<string, (args: Args, context: Context) => Mutation> = {
  solveAssortment: (args, context) => solving(LAYOUTS, args, context),
  solveCuttingPlan: (args, context) => solving(PLANS, args, context),
  submitAssortments: (args, context) => submitting(LAYOUTS, args, context),
  submitCuttingPlans: (args, context) => submitting(PLANS, args, context),
  cancelJob: ({ id }, { service }) => ({
    cancels: String(id),
    run: async () => (await service.cancel(String(id))) ?? noSuchJob(),
  }),
};

function checkTotalTime(mutations: Mutation[]): void {
  const limits = mutations.flatMap(({ solves }) => (solves ? [plannedMs(solves)] : []));
  const totalMs = limits.reduce((sum, limit) => sum + limit, 0);
  if (totalMs <= LIMITS.requestMs) return;
  const asked = limits.length > 1 ? `its ${limits.length} solves together ask` : 'this one asks';
  const message = `A request may solve for ${LIMITS.requestMs} ms, and ${asked} for ${totalMs}. Lower timeLimitMs, or use submitAssortments or submitCuttingPlans, whose jobs run for up to ${LIMITS.jobMs / 60_000} minutes.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, 'options.timeLimitMs');
}

/** Every job to cancel exists, and there is room for the most that are open at any step. */
async function checkJobs(mutations: Mutation[], service: Service): Promise<void> {
  const ended = new Set<string>();
  let [opened, most] = [0, -Infinity];
  for (const { jobs, cancels } of mutations) {
    if (cancels !== undefined) {
      const { state } = (await service.job(cancels)) ?? noSuchJob();
      if (state === 'QUEUED' || state === 'RUNNING') ended.add(cancels);
    } else if (jobs) {
      opened += jobs;
      most = Math.max(most, opened - ended.size);
    }
  }
  if (opened) await service.checkRoomForJobs(most);
}

async function checkAll(context: Context, info: GraphQLResolveInfo): Promise<Map<string, Mutation>> {
  const fields = selectedIn([info.operation], info).filter(({ name }) => name !== '__typename');
  const mutations = new Map<string, Mutation>();
  for (const { key, name, node } of fields) {
    const args = getArgumentValues(info.parentType.getFields()[name], node, info.variableValues);
    try {
      mutations.set(key, CHECKS[name](args, context));
    } catch (error) {
      // The error's path is that of the first field.
      if (!(error instanceof AssortmentError) || key === info.path.key) throw error;
      throw new AssortmentError(error.code, `${key}: ${error.message}`, error.field);
    }
  }
  checkTotalTime([...mutations.values()]);
  if (mutations.size > 1) await checkJobs([...mutations.values()], context.service);
  return mutations;
}

const checked = new WeakMap<Context['allowance'], Map<string, Mutation>>();

/** The resolver of every mutation. */
export async function mutate<Result>(
  _root: unknown,
  _args: unknown,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<Result> {
  const { allowance } = context;
  const mutations = checked.get(allowance) ?? (await checkAll(context, info));
  checked.set(allowance, mutations);
  // A lone solve's time counts from the request's arrival, that of one among several from its own start.
  const startedAt = mutations.size === 1 ? allowance.arrivedAt : performance.now();
  return (await mutations.get(String(info.path.key))?.run(startedAt)) as Result;
}
