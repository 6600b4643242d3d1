import type { PlanProblem, Problem } from '../solver/index.ts';
import type {
  AssortmentInput,
  CuttingPlan,
  CuttingPlanInput,
  ErrorCode,
  Layout,
  PieceInput,
  SearchOptions,
} from '../solver/model/index.ts';
import type { Allowance } from './allowance.ts';

/** The types that go with one question. An answer is a layout or a plan. */
export interface Types {
  problem: { input: { pieces: readonly PieceInput[]; guillotine?: boolean | null } };
  /** The parts of an answer that do not grow with its pieces. */
  figures: Pick<Layout, 'instanceHash' | 'name' | 'unit' | 'status' | 'gap' | 'solveMs' | 'warnings'>;
  /** The rest of it, and what was asked. */
  detail: { input: object };
}

export interface LayoutTypes {
  problem: Problem;
  figures: Omit<Layout, 'placements' | 'cuts'>;
  detail: Pick<Layout, 'placements' | 'cuts'> & { input: AssortmentInput };
}

type PlanLists = 'patterns' | 'stockUsed' | 'unplaced' | 'banding';

export interface PlanTypes {
  problem: PlanProblem;
  figures: Omit<CuttingPlan, PlanLists>;
  detail: Pick<CuttingPlan, PlanLists> & { input: CuttingPlanInput };
}

export type Summary<T extends Types> = T['figures'] & {
  id: string;
  createdAt: string;
  /** How many pieces its detail lists. A plan's repeats are not counted. */
  pieceCount: number;
};

export type AnswerRecord<T extends Types = Types> = Summary<T> & {
  cached: boolean;
  /** Read on first use, so that a list of answers stays cheap. */
  detail(): Promise<T['detail']>;
};

export type LayoutRecord = AnswerRecord<LayoutTypes>;
export type PlanRecord = AnswerRecord<PlanTypes>;

export interface PageQuery {
  instanceHash?: string;
  first: number;
  after?: string;
}

export interface Page<T extends Types = Types> {
  edges: { cursor: string; node: AnswerRecord<T> }[];
  hasNextPage: boolean;
}

export interface SolveOptions extends SearchOptions {
  useCache: boolean;
}

export type JobState = 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';

export interface JobError {
  code: ErrorCode;
  message: string;
}

export interface JobRecord {
  id: string;
  state: JobState;
  createdAt: string;
  error?: JobError;
  /** Of its input: what reading the best so far may take. 0 unless it is running. */
  pieceCount: number;
  layout(): Promise<LayoutRecord | undefined>;
  plan(): Promise<PlanRecord | undefined>;
}

/** What a caller may do with one question. */
export interface Desk<T extends Types> {
  /** Roughly how many pieces an answer will list. */
  pieceCount(problem: T['problem']): number;
  /** The time limit counts from `startedAt`, a reading of `performance.now()`. */
  solve(problem: T['problem'], options: SolveOptions, startedAt: number): Promise<AnswerRecord<T>>;
  cached(problem: T['problem']): Promise<AnswerRecord<T> | undefined>;
  get(id: string): Promise<AnswerRecord<T> | undefined>;
  list(query: PageQuery): Promise<Page<T>>;
  submit(problems: T['problem'][], options: SolveOptions, workers: number): Promise<JobRecord[]>;
}

/** What resolvers may do on behalf of one caller. Refusals are AssortmentErrors. */
export interface Service {
  layouts: Desk<LayoutTypes>;
  plans: Desk<PlanTypes>;
  job(id: string): Promise<JobRecord | undefined>;
  openJobIds(): Promise<string[]>;
  /** Refuses unless the caller could open this many more jobs now. */
  checkRoomForJobs(count: number): Promise<void>;
  cancel(id: string): Promise<JobRecord | undefined>;
}

export interface Context {
  service: Service;
  allowance: Allowance;
}
