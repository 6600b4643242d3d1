import { pieceCount } from '../../instance/instance.ts';
import type { Approach } from '../shared/proof.ts';
import { answerByIntervals } from './box-by-box.ts';
import { Kernel, MAX_INTERVAL_PIECES, type Trial } from './kernel.ts';
import { largestOf } from './largest.ts';
import type { Answer, Question } from './question.ts';
import { sweepBySkipping } from './sweeps.ts';

/** The caller's hold on a search. */
export interface Reins {
  claimsBranch(): boolean;
  /** Takes the work done since the last call. False abandons the search. */
  goesOn(work: number): boolean;
}

const ABANDONED = Symbol('abandoned');
/** A race starts with searches of this much work. Each heat allows more, and samples them more thinly. */
const FIRST_BUDGET = 100_000;
const BUDGET_GROWTH = 10;
const FIRST_LEVELS = 3;
const MOST_LEVELS = 6;
/** No rival could save as much as its sample costs. */
const NOT_WORTH_A_RACE = 20_000;

/** Answers questions by any approach. Each is hundreds of times faster than the others on some inputs. */
export class Prover implements Trial {
  private readonly kernel = new Kernel(this);
  private reins: Reins | undefined;

  claimsBranch(): boolean {
    return this.reins?.claimsBranch() ?? true;
  }

  spend(work: number): void {
    if (!this.reins?.goesOn(work)) throw ABANDONED;
  }

  /** With `sampleLevels`, only a layout in the answer can be trusted. */
  answer(question: Question, approach: Approach, reins: Reins, sampleLevels = 0): Answer {
    this.reins = reins;
    this.kernel.sampleFromNow(sampleLevels);
    try {
      return approach === 'intervals'
        ? answerByIntervals(this.kernel, this, question)
        : this.bySweep(question, approach === 'fullSweep');
    } catch (thrown) {
      if (thrown === ABANDONED) return { type: 'abandoned' };
      throw thrown;
    }
  }

  /**
   * The approach that samples show to be the cheaper. It depends on the question alone, so a job's workers
   * choose alike. A sample that finds a layout is an answer.
   */
  choose(question: Question, goesOn: Reins['goesOn']): Approach | Answer {
    if (pieceCount(question.kinds) > MAX_INTERVAL_PIECES) return 'sweep';
    const { kernel } = this;
    for (let budget = FIRST_BUDGET, levels = FIRST_LEVELS; ; budget *= BUDGET_GROWTH) {
      let winner: Approach | undefined;
      for (const approach of ['sweep', 'intervals'] as const) {
        let isStopped = false;
        const withinBudget = (work: number): boolean => {
          isStopped = !goesOn(work);
          return !isStopped && kernel.estimatedWork() < budget;
        };
        const reins = { claimsBranch: () => true, goesOn: withinBudget };
        let tried: Approach = approach;
        let answer = this.answer(question, tried, reins, levels);
        if (answer.type === 'undecided') {
          if (approach === 'intervals') return winner ?? 'sweep';
          tried = answer.instead;
          answer = this.answer(question, tried, reins, levels);
        }
        if (isStopped || 'packing' in answer) return answer;
        if (answer.type !== 'refuted') continue;
        winner = tried;
        budget = kernel.estimatedWork();
        if (budget < NOT_WORTH_A_RACE) break;
      }
      if (winner) return winner;
      levels = Math.min(MOST_LEVELS, levels + 1);
    }
  }

  /** Answers on this thread alone, by whichever approach it takes. */
  decide(question: Question, goesOn: Reins['goesOn']): Answer {
    const choice = this.choose(question, goesOn);
    let answer: Answer = typeof choice === 'string' ? { type: 'undecided', instead: choice } : choice;
    while (answer.type === 'undecided') {
      answer = this.answer(question, answer.instead, { claimsBranch: () => true, goesOn });
    }
    return answer;
  }

  private bySweep({ kinds, boxes, pieces, ceilingAt }: Question, isFull: boolean): Answer {
    const task = { kinds: largestOf(kinds, pieces), boxes, ceilingAt };
    const packing = isFull ? this.kernel.sweep(task, { isShared: true }) : sweepBySkipping(this.kernel, task);
    if (packing === undefined) return { type: 'undecided', instead: 'fullSweep' };
    if (!packing) return { type: 'refuted', bound: boxes.bound };
    return { type: pieces < pieceCount(kinds) ? 'partly' : 'fits', packing };
  }
}
