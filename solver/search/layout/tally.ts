import { areaBound } from '../../engines/bounds/index.ts';
import type { Assignment } from '../../engines/shared/assignment.ts';
import type { ProofNews } from '../../engines/shared/proof.ts';
import type { Ranking } from '../../engines/shared/ranking.ts';
import { quickPacking } from '../../engines/shared/shelves.ts';
import { describeAllowances, USE_A_PLAN } from '../../instance/obvious-misfits.ts';
import type { Packing, Solution } from '../../instance/packing.ts';
import type { Problem } from '../../instance/problem.ts';
import { Sheets } from '../../instance/sheets.ts';
import { AssortmentError } from '../../model/errors.ts';
import type { NamedMethod } from '../../model/input.ts';
import type { Stage, StageKind } from '../../model/layout.ts';
import type { DividedProof } from '../divided-proof.ts';
import type { Tally, Task } from '../question.ts';
import type { Board } from '../threads/board.ts';
import type { Finding } from './recorder.ts';
import type { Schedule } from './schedule.ts';

/** The best packing and bound of one search for a layout. */
export class LayoutTally implements Tally<Solution, Finding> {
  private readonly problem: Problem;
  private readonly ranking: Ranking;
  private readonly schedule: Schedule;
  private readonly seed: number;
  private readonly board: Board;
  private readonly divided: DividedProof | undefined;
  private readonly sheets: Sheets;
  private readonly stages = new Map<StageKind, Stage>();
  private method: NamedMethod;
  private packing: Packing | undefined;
  private bound = 0;
  private leftover = Infinity;

  constructor(
    problem: Problem,
    ranking: Ranking,
    schedule: Schedule,
    seed: number,
    board: Board,
    divided?: DividedProof,
  ) {
    this.divided = divided;
    this.problem = problem;
    this.ranking = ranking;
    this.schedule = schedule;
    this.seed = seed;
    this.board = board;
    this.sheets = new Sheets(problem.instance);
    this.method = schedule.method;
  }

  start(known: Partial<Solution>): Task[] {
    this.learn(known);
    this.learn({ packing: quickPacking(this.problem.instance), bound: areaBound(this.problem.instance) });
    return this.schedule.tasks;
  }

  assignment(thread: number, threads: number): Assignment {
    return {
      instance: this.problem.instance,
      seed: this.seed,
      thread,
      threads,
      start: this.packing,
      divided: this.divided?.current(),
    };
  }

  record(finding: Finding): boolean {
    if (finding.type === 'stage') this.stages.set(finding.stage.kind, finding.stage);
    else if (finding.type === 'leftover') this.leftover = Math.min(this.leftover, finding.share);
    else if (finding.type === 'proof') this.divided?.learn(finding.proof);
    else return this.learn(finding);
    return false;
  }

  learn({ packing, bound = 0 }: Partial<Solution>): boolean {
    const isBetter =
      packing !== undefined && (!this.packing || this.ranking.compare(packing, this.packing) < 0);
    if (isBetter) {
      this.packing = packing;
      this.board.showBlock(packing, this.sheets);
    }
    if (bound <= this.bound) return isBetter;
    this.bound = bound;
    this.board.showBound(bound);
    return true;
  }

  /** The board shows the engines all else that they use. */
  news(): ProofNews | undefined {
    return this.divided?.news();
  }

  /** A proof ends the search only now: after it, an engine may still find a better sheet of equal area. */
  finish(method: NamedMethod): boolean {
    const area = this.packing ? this.sheets.area(this.packing.width, this.packing.height) : Infinity;
    if (this.bound < area) return false;
    this.method = method;
    return true;
  }

  best(solveMs: number): Solution | undefined {
    const { packing, bound, method } = this;
    const stages = method === 'THREE_STAGE' ? [...this.stages.values()] : [];
    return packing && { packing, bound, method, stages, solveMs };
  }

  failure(): AssortmentError {
    const { canonical, grid } = this.problem;
    if (this.bound < Infinity) {
      const attempt =
        this.leftover < Infinity
          ? ` The best attempt left ${Number((100 * this.leftover).toPrecision(2))}% of the pieces' area over.`
          : '';
      const message = `No layout was found in time, nor a proof that there is none.${attempt} More time may help, and so would a larger sheet.`;
      return new AssortmentError('NO_LAYOUT_FOUND', message);
    }
    if (grid.isRounded) {
      const message = `The pieces do not fit once their sizes are rounded up to steps of ${grid.rules.cell / grid.scale}. Round the sizes yourself, or allow a slightly larger sheet.`;
      return new AssortmentError('NO_LAYOUT_FOUND', message);
    }
    const cuts = canonical.guillotine ? ' Only layouts for edge-to-edge cuts were considered.' : '';
    const message = `No allowed sheet yields these pieces${describeAllowances(canonical)}. ${USE_A_PLAN}${cuts}`;
    return new AssortmentError('DOES_NOT_FIT', message);
  }
}
