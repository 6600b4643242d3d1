import { pieceCount } from '../../instance/instance.ts';
import { answerByIntervals } from './box-by-box.ts';
import { Intervals, MAX_INTERVAL_PIECES } from './intervals.ts';
import { largestOf } from './largest.ts';
import type { Answer, Approach, Question } from './question.ts';
import { Sweep } from './sweep.ts';
import { packingOf, type Trial } from './trial.ts';

/** The caller's hold on a search. */
export interface Reins {
  claimsBranch(): boolean;
  /** Takes the work done since the last call. False abandons the search. */
  goesOn(work: number): boolean;
}

const ABANDONED = Symbol('abandoned');
const WORK_BATCH = 4096;
const FIRST_SAMPLE_WORK = 5000;
/** A sample searches one branch in this many. A prime, so that it falls in with no pattern of the tree. */
const SAMPLE_STRIDE = 37;

/** Answers questions by either approach. Each is hundreds of times faster than the other on some inputs. */
export class Prover implements Trial {
  private readonly sweep = new Sweep(this);
  private readonly intervals = new Intervals(this);
  private favourite: Approach = 'sweep';
  private reins: Reins | undefined;
  private unreported = 0;

  claimsBranch(): boolean {
    return this.reins?.claimsBranch() ?? true;
  }

  spend(work: number): void {
    this.unreported += work;
    if (this.unreported < WORK_BATCH) return;
    const done = this.unreported;
    this.unreported = 0;
    if (!this.reins?.goesOn(done)) throw ABANDONED;
  }

  answer(question: Question, approach: Approach, reins: Reins, isSample = false): Answer {
    this.reins = reins;
    try {
      return approach === 'sweep'
        ? this.bySweep(question)
        : answerByIntervals(this.intervals, this, question, isSample);
    } catch (thrown) {
      if (thrown === ABANDONED) return { type: 'abandoned' };
      throw thrown;
    }
  }

  /** Races the approaches on a sample of their branches. A sample that finds a layout is an answer. */
  choose(question: Question, goesOn: Reins['goesOn']): Approach | Answer {
    if (pieceCount(question.kinds) > MAX_INTERVAL_PIECES) return 'sweep';
    const rival = this.favourite === 'sweep' ? 'intervals' : 'sweep';
    for (let budget = FIRST_SAMPLE_WORK; ; budget *= 4) {
      for (const approach of [this.favourite, rival] as const) {
        let left = approach === rival ? budget / 2 : budget;
        let branch = 0;
        const answer = this.answer(
          question,
          approach,
          {
            claimsBranch: () => ++branch % SAMPLE_STRIDE === 0,
            goesOn: (work) => {
              if (!goesOn(work)) return false;
              left -= work;
              return left > 0;
            },
          },
          true,
        );
        if (answer.type === 'undecided') return 'sweep';
        if (answer.type === 'refuted') this.favourite = approach;
        if (answer.type !== 'abandoned' || left > 0) return answer.type === 'refuted' ? approach : answer;
      }
    }
  }

  private bySweep({ kinds, boxes, pieces, ceilingAt }: Question): Answer {
    const largest = largestOf(kinds, pieces);
    if (!this.sweep.fits(largest, boxes, ceilingAt)) return { type: 'refuted', bound: boxes.bound };
    return {
      type: pieces < pieceCount(kinds) ? 'partly' : 'fits',
      packing: packingOf(this.sweep.lineup, this.sweep.stacker.y, largest),
    };
  }
}
