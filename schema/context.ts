import type { Problem } from '../solver/index.ts';
import type { AssortmentInput, ErrorCode, Layout, SearchOptions } from '../solver/model/index.ts';
import type { Allowance } from './allowance.ts';

/** The parts of a layout that grow with its pieces. */
export interface LayoutDetail extends Pick<Layout, 'placements' | 'cuts'> {
  input: AssortmentInput;
}

export interface LayoutSummary extends Omit<Layout, 'placements' | 'cuts'> {
  id: string;
  createdAt: string;
  pieceCount: number;
}

export interface LayoutRecord extends LayoutSummary {
  cached: boolean;
  /** Read on first use, so that a list of layouts stays cheap. */
  detail(): Promise<LayoutDetail>;
}

export interface LayoutQuery {
  instanceHash?: string;
  first: number;
  after?: string;
}

export interface LayoutPage {
  edges: { cursor: string; node: LayoutRecord }[];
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
  layout(): Promise<LayoutRecord | undefined>;
}

/** What resolvers may do on behalf of one caller. Refusals are AssortmentErrors. */
export interface Service {
  /** The time limit counts from `startedAt`, a reading of `performance.now()`. */
  solve(problem: Problem, options: SolveOptions, startedAt: number): Promise<LayoutRecord>;
  cachedLayout(problem: Problem): Promise<LayoutRecord | undefined>;
  layout(id: string): Promise<LayoutRecord | undefined>;
  layouts(query: LayoutQuery): Promise<LayoutPage>;
  submit(inputs: AssortmentInput[], options: SolveOptions, workers: number): Promise<JobRecord[]>;
  job(id: string): Promise<JobRecord | undefined>;
  cancel(id: string): Promise<JobRecord | undefined>;
}

export interface Context {
  service: Service;
  allowance: Allowance;
}
