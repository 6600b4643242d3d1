import { Ranking } from '../../engines/shared/ranking.ts';
import { pieceCount } from '../../instance/instance.ts';
import type { Solution } from '../../instance/packing.ts';
import type { Problem } from '../../instance/problem.ts';
import { Sheets } from '../../instance/sheets.ts';
import type { SearchOptions } from '../../model/input.ts';
import type { Layout } from '../../model/layout.ts';
import { present } from '../../present/layout.ts';
import { DividedProof } from '../divided-proof.ts';
import type { Question, Tally } from '../question.ts';
import type { Board } from '../threads/board.ts';
import { scheduleSearch } from './schedule.ts';
import { LayoutTally } from './tally.ts';

/** Listing and replaying thousands of cuts takes a while. */
const CUTTING_MS_PER_PIECE = 0.025;

/** What is the smallest sheet that holds these pieces? */
export class LayoutQuestion implements Question<Solution, Layout> {
  readonly problem: Problem;
  readonly hash: string;
  readonly presentingMs: number;
  private readonly ranking: Ranking;

  constructor(problem: Problem) {
    const { instance } = problem;
    this.problem = problem;
    this.hash = problem.hash;
    this.presentingMs = instance.guillotine ? CUTTING_MS_PER_PIECE * pieceCount(instance.kinds) : 0;
    this.ranking = new Ranking(instance);
  }

  open(options: SearchOptions, cores: number, board: Board, divided?: DividedProof): Tally<Solution> {
    const schedule = scheduleSearch(this.problem.instance, options, cores);
    return new LayoutTally(this.problem, this.ranking, schedule, options.seed, board, divided);
  }

  divide(): DividedProof | undefined {
    const { instance } = this.problem;
    return instance.guillotine ? undefined : new DividedProof(instance);
  }

  compare(a: Solution, b: Solution): number {
    return this.ranking.compare(a.packing, b.packing);
  }

  combine(a: Solution, b: Solution): Solution {
    const order = this.compare(a, b);
    if (order <= 0 && a.bound >= b.bound) return a;
    if (order >= 0 && b.bound >= a.bound) return b;
    return order < 0 ? { ...a, bound: b.bound } : { ...b, bound: a.bound };
  }

  isProven(solution: Solution): boolean {
    return solution.bound >= this.areaOf(solution);
  }

  /** In square ticks. */
  areaOf({ packing }: Solution): number {
    return new Sheets(this.problem.instance).area(packing.width, packing.height);
  }

  present(solution: Solution): Layout {
    return present(this.problem, solution);
  }
}
