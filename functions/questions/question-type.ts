import type { Types } from '../../schema/context.ts';
import type { Question } from '../../solver/index.ts';
import type { Method } from '../../solver/model/index.ts';

export interface QuestionTypes extends Types {
  solution: { solveMs: number };
  answer: Types['figures'];
}

/** How a caller's answer is stored: in the caller's own numbers, so that it owes nothing to the solver's grid. */
export interface AnswerFormat<T extends QuestionTypes> {
  split(
    problem: T['problem'],
    answer: T['answer'],
  ): { figures: T['figures']; detail: T['detail']; pieceCount: number };
  toBody(detail: T['detail']): unknown;
  fromBody(body: unknown): T['detail'];
  /** What the id is made from: all that the caller sees but the effort that it took. */
  identity(owner: string, figures: T['figures'], detail: T['detail']): unknown[];
}

/** How a solution is stored: geometry only, in the cells of the solver's grid. */
export interface SolutionFormat<T extends QuestionTypes> {
  /** All that gives the cells their meaning. A release may choose another grid. */
  grid(problem: T['problem']): unknown[];
  toStored(solution: T['solution']): object;
  /** May throw, or return nonsense, if `stored` is damaged. */
  fromStored(problem: T['problem'], stored: object): T['solution'];
}

/** Where the cache keeps a problem's solutions: in named slots under one key. */
export interface CacheSlots<Solution> {
  pk: string;
  slotOf(solution: Solution): string;
  /** Whether the slot's solution may answer a request for this method. */
  answers(slot: string, method: Method): boolean;
  /** The slots of a stricter problem, whose solutions are valid here though their bounds are not. */
  stricter?: { pk: string; has(slot: string): boolean; withoutBound(solution: Solution): Solution };
}

/** All that the cache, the history and jobs need to know of layouts or of plans. */
export interface QuestionType<T extends QuestionTypes = QuestionTypes> {
  /** It is part of stored keys. */
  name: 'layout' | 'plan';
  prepare(input: unknown): T['problem'];
  ask(problem: T['problem']): Question<T['solution'], T['answer']>;
  /** Roughly how many pieces an answer will list. */
  pieceCount(problem: T['problem']): number;
  slots(problem: T['problem']): CacheSlots<T['solution']>;
  answers: AnswerFormat<T>;
  solutions: SolutionFormat<T>;
}

/** One prepared input. */
export interface Asked<T extends QuestionTypes = QuestionTypes> {
  type: QuestionType<T>;
  problem: T['problem'];
  question: Question<T['solution'], T['answer']>;
}

export const ask = <T extends QuestionTypes>(type: QuestionType<T>, problem: T['problem']): Asked<T> => ({
  type,
  problem,
  question: type.ask(problem),
});
