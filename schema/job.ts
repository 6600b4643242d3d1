import { checkMethod, prepare } from '../solver/index.ts';
import type * as solver from '../solver/model/index.ts';
import { AssortmentError, type ErrorCode as Code, LIMITS } from '../solver/model/index.ts';
import { AssortmentInput } from './assortment.ts';
import { builder, described } from './builder.ts';
import type * as context from './context.ts';
import { Layout } from './layout.ts';
import { readOptions, SolveOptionsInput } from './options.ts';

const ErrorCode = builder.enumType('ErrorCode', {
  description: 'What went wrong. Every GraphQL error has one as its `extensions.code`.',
  values: described<Code>({
    BAD_INPUT: 'A value is missing, out of range or at odds with another.',
    LIMIT_EXCEEDED: 'Past a documented limit of size, time or rate.',
    DOES_NOT_FIT: 'Proven: no allowed sheet holds the pieces.',
    NO_LAYOUT_FOUND: 'Time ran out with neither a layout nor a proof that there is none.',
    NOT_FOUND: "There is no such thing, or it is someone else's.",
    UNAUTHENTICATED: 'A key or a token is missing, or was refused.',
    UNAVAILABLE: 'The store or the queue cannot be reached; try again.',
    INTERNAL: "A fault of the service's own. Its log has the cause.",
  }),
});

const JobState = builder.enumType('JobState', {
  description: 'Every job ends in DONE, FAILED or CANCELLED, and stays there.',
  values: described<context.JobState>({
    QUEUED: 'Waiting for a worker.',
    RUNNING: 'Being searched; `layout` shows the best so far.',
    DONE: 'The time is up, or the layout is proven.',
    FAILED: '`error` says why.',
    CANCELLED: 'Stopped by `cancelJob`.',
  }),
});

const JobError = builder.objectRef<context.JobError>('JobError').implement({
  description: 'Why a job failed.',
  fields: (t) => ({
    code: t.expose('code', { type: ErrorCode, description: 'For programs.' }),
    message: t.exposeString('message', { description: 'For people.' }),
  }),
});

const Job = builder.objectRef<context.JobRecord>('Job').implement({
  description: 'A search for one input that runs in the background.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it to `job` and `cancelJob`.' }),
    state: t.expose('state', { type: JobState, description: 'How far it is.' }),
    layout: t.field({
      type: Layout,
      nullable: true,
      description: 'The best layout so far; the final one once DONE.',
      resolve: (job) => job.layout(),
    }),
    error: t.expose('error', { type: JobError, nullable: true, description: 'Null unless FAILED.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was submitted.' }),
  }),
});

function checkRange(field: string, value: number, greatest: number, noun: string): void {
  if (value < 1) throw new AssortmentError('BAD_INPUT', `${field}: at least 1 is needed.`, field);
  if (value <= greatest) return;
  throw new AssortmentError(
    'LIMIT_EXCEEDED',
    `${field}: the limit is ${greatest} ${noun}, not ${value}.`,
    field,
  );
}

/** Any refusal names the input's index. */
function checkInput(value: unknown, index: number, method: solver.Method): solver.AssortmentInput {
  const root = `inputs.${index}`;
  try {
    const { input, instance } = prepare(value, root);
    checkMethod(instance, method);
    return input;
  } catch (error) {
    if (!(error instanceof AssortmentError) || error.message.includes(root)) throw error;
    const field = error.field?.startsWith(root) ? error.field : root;
    throw new AssortmentError(error.code, `${root}: ${error.message}`, field);
  }
}

builder.queryField('job', (t) =>
  t.field({
    type: Job,
    nullable: true,
    description: "A job as it stands. Null if it is unknown, expired or someone else's.",
    args: { id: t.arg.id({ required: true, description: "The job's `id`." }) },
    resolve: (_root, { id }, { service }) => service.job(id),
  }),
);

builder.mutationFields((t) => ({
  submitAssortments: t.field({
    type: [Job],
    description:
      'Queues one job per input, for batches and long searches. `workers` search each input side by side.',
    args: {
      inputs: t.arg({
        type: [AssortmentInput],
        required: true,
        description: 'One bad input refuses them all.',
      }),
      options: t.arg({ type: SolveOptionsInput, description: 'The time limit is for each job.' }),
      workers: t.arg.int({ required: true, defaultValue: 1, description: 'Each starts from another seed.' }),
    },
    resolve: (_root, args, { service }) => {
      const options = readOptions(args.options);
      checkRange('inputs', args.inputs.length, LIMITS.jobsPerSubmission, 'inputs in one submission');
      checkRange('options.timeLimitMs', options.timeLimitMs, LIMITS.jobMs, 'ms for a job');
      checkRange('workers', args.workers, LIMITS.jobWorkers, 'workers for a job');
      const inputs = args.inputs.map((input, index) => checkInput(input, index, options.method));
      return service.submit(inputs, options, args.workers);
    },
  }),
  cancelJob: t.field({
    type: Job,
    description: 'Stops a job; the best layout so far is kept. A job that has ended is returned as it is.',
    args: { id: t.arg.id({ required: true, description: "The job's `id`." }) },
    resolve: async (_root, { id }, { service }) => {
      const job = await service.cancel(id);
      if (job) return job;
      throw new AssortmentError('NOT_FOUND', "That job is unknown, expired or someone else's.", 'id');
    },
  }),
}));
