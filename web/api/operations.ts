// The operations of operations.graphql, each for either question.
import type { Link } from '../link.ts';
import { ApiError, request } from './client.ts';
import * as Api from './generated.ts';
import type {
  Answer,
  ApiFile,
  CutList,
  FileFormat,
  FileOptions,
  Input,
  Job,
  ListSource,
  Question,
  SolveOptions,
  StockList,
  SummaryPage,
} from './types.ts';

async function send<Result, Variables extends object>(
  operation: Api.TypedDocumentString<{ result: Result }, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  return (await request<{ result: Result }>(String(operation), variables)).result;
}

function found<Result>(result: Result | null, noun: string): Result {
  if (result) return result;
  const message = `That ${noun} was not found. It may have expired, or belong to another key.`;
  throw new ApiError('NOT_FOUND', message);
}

export const solveInput = (input: Input, options: SolveOptions): Promise<Answer> =>
  'stock' in input
    ? send(Api.SolvePlanDocument, { input, options })
    : send(Api.SolveLayoutDocument, { input, options });

export async function getAnswer({ question, id }: Link): Promise<Answer> {
  const answer =
    question === 'plan' ? send(Api.GetPlanDocument, { id }) : send(Api.GetLayoutDocument, { id });
  return found(await answer, question);
}

export const listAnswers = (question: Question, after: string | null): Promise<SummaryPage> =>
  question === 'plan' ? send(Api.ListPlansDocument, { after }) : send(Api.ListLayoutsDocument, { after });

export async function getFile(
  { question, id }: Link,
  format: FileFormat,
  options: FileOptions,
): Promise<ApiFile> {
  const operation = question === 'plan' ? Api.PlanFileDocument : Api.LayoutFileDocument;
  return found(await send(operation, { id, format, options }), question).file;
}

export const parseCutList = (source: ListSource): Promise<CutList> => send(Api.CutListDocument, source);

export const parseStockList = (source: ListSource): Promise<StockList> => send(Api.StockListDocument, source);

export async function submitJob(input: Input, options: SolveOptions): Promise<Job> {
  const [job] = await ('stock' in input
    ? send(Api.SubmitPlanDocument, { input, options })
    : send(Api.SubmitLayoutDocument, { input, options }));
  return job;
}

export const getJob = async (id: string): Promise<Job> =>
  found(await send(Api.GetJobDocument, { id }), 'search');

export async function getJobAnswer(id: string): Promise<Answer | null> {
  const { layout, cuttingPlan } = found(await send(Api.JobAnswerDocument, { id }), 'search');
  return layout ?? cuttingPlan;
}

export const cancelJob = (id: string): Promise<Job> => send(Api.CancelJobDocument, { id });
