import { type Instance, type Kind, piecesOf, type Size } from '../../instance/instance.ts';
import type { Recorder } from '../shared/recorder.ts';
import { Model } from './model.ts';
import { type Glpk, Program, type Terms } from './program.ts';
import { type Chain, rebuild } from './rebuild.ts';
import { contains, Targets } from './targets.ts';

/** GLPK overruns its time limit a little, and a thread that is late is killed with its last layout. */
const TIME_RESERVE_MS = 5;

/** What one program minimises. */
export interface Objective {
  terms: Terms;
  /** The value at a block, plus as much as GLPK may be off by. Infinity if the program leaves the block out. */
  ceilingAt(block: Size): number;
}

/** What a stage looks for. */
export interface Goal {
  /** Whether a block beats the best so far. One within such a block must do so too. */
  isWanted(block: Size): boolean;
  /** Whether one program may cover the targets from `lowest` to `highest`. */
  mayJoin(lowest: Size, highest: Size): boolean;
  /** Adds the goal's own rows to a model, leaving all the targets in it. */
  formulate(model: Model, targets: Size[]): Objective;
  /** Called with the block of each packing found. */
  onBlock?(block: Size): void;
  onProgram?(): void;
}

/** Gives GLPK programs until no wanted block is left. What one goal has ruled out stays so for the next. */
export class Descent {
  readonly targets: Targets;
  private readonly glpk: Glpk;
  private readonly recorder: Recorder;
  private readonly pieces: Kind[];
  /** Each tells whether a program has shown that a block holds no packing. */
  private readonly refutations: ((block: Size) => boolean)[] = [];
  /** From packings that passed their box within GLPK's tolerance or by rounding. */
  private readonly longChains: Chain[] = [];

  constructor(glpk: Glpk, instance: Instance, recorder: Recorder) {
    this.glpk = glpk;
    this.recorder = recorder;
    this.pieces = piecesOf(instance.kinds);
    this.targets = new Targets(instance);
  }

  /**
   * True once it is proven that no wanted block holds the pieces. Each program refutes its targets, finds a
   * wanted block, or finds an unwanted one that splits its targets or yields a cut, so this ends.
   */
  pursue(goal: Goal): boolean {
    const unwanted: Size[] = [];
    for (;;) {
      const open = this.targets
        .corners((block) => goal.isWanted(block))
        .filter((corner) => !this.refutations.some((refutes) => refutes(corner)));
      if (open.length === 0) return true;
      const [lowest] = open;
      const end = open.findIndex(
        (corner) =>
          corner !== lowest &&
          (!goal.mayJoin(lowest, corner) || unwanted.some((block) => contains(boxOf(lowest, corner), block))),
      );
      if (!this.decide(goal, end < 0 ? open : open.slice(0, end), unwanted)) return false;
    }
  }

  /** Gives GLPK one program for these targets, lowest first. False if that did not run to its end. */
  decide(goal: Goal, targets: Size[], unwanted: Size[] = []): boolean {
    if (this.recorder.isStopped()) return false;
    const box = boxOf(targets[0], targets[targets.length - 1]);
    const model = new Model(new Program(this.glpk), this.pieces, this.targets.least, box, this.longChains);
    const { terms, ceilingAt } = goal.formulate(model, targets);
    goal.onProgram?.();
    const answer = model.program.minimise(terms, this.recorder.board.remainingMs() - TIME_RESERVE_MS);
    if (answer.status === 'unknown') return false;

    if (answer.status !== 'infeasible') {
      const { packing, chains } = rebuild(this.pieces, answer.values);
      if (!goal.isWanted(packing)) unwanted.push(packing);
      this.longChains.push(...chains.filter(({ axis, length }) => length > box[axis]));
      this.recorder.offer(packing);
      goal.onBlock?.(packing);
      if (answer.status === 'feasible') return false;
    }
    const least = answer.status === 'infeasible' ? Infinity : answer.objective;
    this.refutations.push((block) => contains(box, block) && ceilingAt(block) < least);
    return true;
  }
}

const boxOf = (lowest: Size, highest: Size): Size => ({ width: lowest.width, height: highest.height });
