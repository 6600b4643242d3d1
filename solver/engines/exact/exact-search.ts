import type { Instance } from '../../instance/instance.ts';
import { type Packing, transposePacking } from '../../instance/packing.ts';
import { type Band, bandsOf, leastAreaIn, narrowestIn, type View } from '../bounds/index.ts';
import type { Assignment } from '../shared/assignment.ts';
import type { Recorder } from '../shared/recorder.ts';
import { COARSE_HEIGHT } from './box-by-box.ts';
import { boxesBetween } from './boxes.ts';
import { completeBelow } from './holes.ts';
import { JobLedger } from './job-ledger.ts';
import { MAX_PIECES } from './kernel.ts';
import { piecesToSweep } from './largest.ts';
import type { Ledger, Outcome, Round, Standing } from './ledger.ts';
import { Prover, type Reins } from './prover.ts';
import type { Answer, Question } from './question.ts';
import { ThreadLedger } from './thread-ledger.ts';
import { settleTie } from './ties.ts';

/** A round that costs less is not worth a second thread, or a small step to the next. */
const CHEAP_WORK = 20_000;
/** How much further from the floor each round aims. Small steps pay where no work is repeated. */
const GROWTH = 1.8;
const SLOW_GROWTH = 1.25;
/** Breaking a tie may add this share to the work of the proof, or at least this much. */
const TIE_SHARE = 0.3;
const LEAST_TIE_WORK = 1_000_000;

/** Raises the bound by refuting sheets, the smallest first, until it meets the best layout. */
export class ExactSearch {
  /** Grows with the time used, in units of about 30 ns. */
  work = 0;
  private readonly instance: Instance;
  private readonly recorder: Recorder;
  private readonly pause: () => void;
  private readonly bands: Band[];
  /** Each band's least sheet area that could hold the pieces' area, once it has been needed. */
  private readonly floors: number[] = [];
  private readonly ledger: Ledger;
  private readonly prover = new Prover();

  /** `pause` is called every 100 microseconds or so, and may do other work. */
  constructor({ instance, divided, thread, threads }: Assignment, recorder: Recorder, pause: () => void) {
    this.instance = instance;
    this.recorder = recorder;
    this.pause = pause;
    this.bands = bandsOf(instance);
    const firstBounds = this.bands.map((band) => leastAreaIn(band, narrowestIn(band)));
    this.ledger = divided
      ? new JobLedger(recorder, firstBounds, divided, thread, threads)
      : new ThreadLedger(recorder.board.scratch, firstBounds);
  }

  /** Takes part in one round. False if no band needs this thread now. */
  step(): boolean {
    const { recorder } = this;
    const round = this.ledger.enter(recorder.board.bound(), recorder.bestArea(), (band, standing) =>
      this.aim(band, standing),
    );
    if (round) this.ledger.leave(round, this.play(round));
    this.raiseBound();
    return round !== undefined;
  }

  /** Once the area is proven, looks for a squarer sheet of the same area. */
  settleTie(): void {
    const budget = Math.max(LEAST_TIE_WORK, TIE_SHARE * this.work);
    settleTie(this.instance, this.recorder, this.prover, budget);
  }

  private raiseBound(): void {
    this.recorder.raiseBound(Math.min(this.ledger.bound(), this.recorder.bestArea()));
  }

  /** A round costs many times more with each step away from the floor, so all before the last cost little. */
  private aim(band: number, { bound, work }: Standing): number {
    const best = this.recorder.bestArea();
    this.floors[band] ??= boxesBetween(this.bands[band], 0, 0).bound;
    const floor = this.floors[band];
    // The band was picked for a rough first bound. It must wait for its turn by the floor.
    if (bound < floor) return Math.min(best, floor);
    const skipsRefuted = this.bands[band].high <= COARSE_HEIGHT;
    const growth = work > CHEAP_WORK && skipsRefuted ? SLOW_GROWTH : GROWTH;
    const first = Math.min((best - floor) / 8, floor / 1000);
    const rise = Math.max(first, (bound - floor) * growth);
    if (best - floor <= rise * Math.sqrt(growth)) return best;
    return Math.min(best, Math.max(floor + rise, bound * (1 + 1e-15) + 1));
  }

  private play(round: Round): Outcome {
    const band = this.bands[round.band];
    const { kinds, sheets } = band.view;
    const boxes = boxesBetween(band, round.refuted, round.target);
    const startedAt = this.work;
    const pieces = piecesToSweep(kinds, boxes, round.fitting);
    this.work += 10 * boxes.slices.length;
    const isEmpty = !boxes.slices.some((slice) => slice.isOpen);
    const { ceiling = round.target } = round;
    const ceilingAt = (width: number): number => sheets.tallestBelow(width, ceiling);
    const answer: Answer = isEmpty
      ? { type: 'refuted', bound: boxes.bound }
      : this.ask({ kinds, boxes, pieces, ceilingAt }, round);
    const work = this.work - startedAt;
    switch (answer.type) {
      case 'refuted':
        return { bound: ceiling < round.target ? ceiling : answer.bound, work };
      case 'partly':
        if (this.complete(answer.packing, band.view, round.target)) return { work };
        return { fitting: pieces, work, isHopeless: pieces === MAX_PIECES };
      case 'fits':
        this.offer(answer.packing, band.view);
        return { work };
      case 'undecided':
        return { work, instead: answer.instead };
      default:
        return { work };
    }
  }

  private offer(packing: Packing, { isTransposed }: View): void {
    this.recorder.offer(isTransposed ? transposePacking(packing) : packing);
  }

  /** Tries the small pieces in the holes between the largest. True if that gives a sheet below the target. */
  private complete(largest: Packing, view: View, target: number): boolean {
    const best = this.recorder.bestArea();
    const packing = completeBelow(best, largest, view, (work) => {
      this.work += work;
      return !this.recorder.isStopped();
    });
    if (packing) this.offer(packing, view);
    return this.recorder.bestArea() < Math.min(best, target);
  }

  private ask(question: Question, round: Round): Answer {
    const { ledger, prover, recorder } = this;
    const goesOn: Reins['goesOn'] = (work) => {
      this.work += work;
      this.pause();
      return !recorder.isOver() && !ledger.isSpoilt(round, recorder.bestArea());
    };
    const choice = round.approach ?? prover.choose(question, goesOn);
    if (typeof choice !== 'string') return choice;
    round.approach = choice;
    let inviteAt = this.work + CHEAP_WORK;
    let branch = 0;
    return prover.answer(question, choice, {
      claimsBranch: () => ledger.claims(round, branch++),
      goesOn: (work) => {
        if (this.work > inviteAt) {
          inviteAt = Infinity;
          ledger.invite(round);
        }
        return goesOn(work);
      },
    });
  }
}
