import type { ErrorCode as Code } from '../solver/model/index.ts';
import { AssortmentInput } from './assortment.ts';
import { builder, described } from './builder.ts';
import type * as context from './context.ts';
import { Layout } from './layout.ts';
import { mutate } from './mutations.ts';
import { PlanOptionsInput, SolveOptionsInput } from './options.ts';
import { CuttingPlan } from './plan.ts';
import { CuttingPlanInput } from './plan-input.ts';

const ErrorCode = builder.enumType('ErrorCode', {
  description: 'What went wrong. Every GraphQL error has one as its `extensions.code`.',
  values: described<Code>({
    BAD_INPUT: 'A value is missing, out of range or at odds with another.',
    LIMIT_EXCEEDED: 'Past a documented limit of size, time or rate.',
    DOES_NOT_FIT: 'Proven: no allowed sheet holds the pieces, or the stock does not.',
    NO_LAYOUT_FOUND: 'Time ran out with neither a layout or plan nor a proof that there is none.',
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
    RUNNING: 'Being searched; `layout` or `cuttingPlan` shows the best so far.',
    DONE: 'The time is up, or the result is proven.',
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
      description: 'For a job of `submitAssortments`: the best layout so far; the final one once DONE.',
      resolve: (job, _args, { allowance }) => {
        allowance.list(job.pieceCount);
        return job.layout();
      },
    }),
    cuttingPlan: t.field({
      type: CuttingPlan,
      nullable: true,
      description: 'For a job of `submitCuttingPlans`: the best plan so far; the final one once DONE.',
      resolve: (job, _args, { allowance }) => {
        allowance.list(job.pieceCount);
        return job.plan();
      },
    }),
    error: t.expose('error', { type: JobError, nullable: true, description: 'Null unless FAILED.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was submitted.' }),
  }),
});

/** Reading a job's record counts as reading this many pieces. */
const JOB_PIECES = 100;

builder.queryFields((t) => ({
  job: t.field({
    type: Job,
    nullable: true,
    description: "A job as it stands. Null if it is unknown, expired or someone else's.",
    args: { id: t.arg.id({ required: true, description: "The job's `id`." }) },
    resolve: (_root, { id }, { service }) => service.job(id),
  }),
  jobs: t.field({
    type: [Job],
    description: "The caller's queued and running jobs, oldest first. Empty for an anonymous caller.",
    resolve: async (_root, _args, { service, allowance }) => {
      const ids = await service.openJobIds();
      allowance.list(JOB_PIECES * ids.length);
      const jobs = await Promise.all(ids.map(service.job));
      return jobs.flatMap((job) => (job?.state === 'QUEUED' || job?.state === 'RUNNING' ? [job] : []));
    },
  }),
}));

builder.mutationFields((t) => {
  const inputs = { required: true, description: 'One bad input refuses them all.' } as const;
  const options = { description: 'The time limit is for each job.' };
  const workers = { required: true, defaultValue: 1, description: 'Each starts from another seed.' } as const;
  return {
    submitAssortments: t.field({
      type: [Job],
      description:
        'Queues one job per input, for batches and long searches. `workers` search each input side by side.',
      args: {
        inputs: t.arg({ type: [AssortmentInput], ...inputs }),
        options: t.arg({ type: SolveOptionsInput, ...options }),
        workers: t.arg.int(workers),
      },
      resolve: mutate<context.JobRecord[]>,
    }),
    submitCuttingPlans: t.field({
      type: [Job],
      description: 'Queues one job per input, as `submitAssortments` does.',
      args: {
        inputs: t.arg({ type: [CuttingPlanInput], ...inputs }),
        options: t.arg({ type: PlanOptionsInput, ...options }),
        workers: t.arg.int(workers),
      },
      resolve: mutate<context.JobRecord[]>,
    }),
    cancelJob: t.field({
      type: Job,
      description: 'Stops a job; the best so far is kept. A job that has ended is returned as it is.',
      args: { id: t.arg.id({ required: true, description: "The job's `id`." }) },
      resolve: mutate<context.JobRecord>,
    }),
  };
});
