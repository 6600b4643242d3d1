import type { MaterialInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { compareTotals } from '../../instance/plan/totals.ts';
import { BoundSearch } from '../plan-bounds/index.ts';
import { ExactPlanSearch } from '../plan-exact/index.ts';
import {
  Context,
  gather,
  patterning,
  repacking,
  sequenceOnce,
  sequencing,
  type Turns,
} from '../plan-heuristics/index.ts';
import type { PlanRecorder, Stepper } from '../shared/plan-recorder.ts';
import type { Random } from '../shared/random.ts';
import { sharesOf } from './shares.ts';

/** After so much work, a search for a proof has half its share of the time. */
const PROOF_HALF_LIFE = 30_000_000;
/** While the cost may still fall, gathering the waste has this share, so that a search that is stopped has done some. */
const GATHERING_SHARE = 0.03;

const TURN_WORK = 100;

interface Member extends Stepper {
  share(work: number): number;
  work: number;
}

export interface Seat {
  thread: number;
  threads: number;
  random: Random;
  /** What this material can expect to get of the thread's work that is left. */
  workLeft(): number;
}

/** The engines that work on one material on one thread, and whose turn it is. */
export class Team {
  work = 0;
  private readonly recorder: PlanRecorder;
  private readonly context: Context;
  private readonly members: Member[] = [];
  /** Undefined once it has ended. */
  private gathering: Member | undefined;
  /** The plan's totals when the last gathering began, and whether the search was then at its end. */
  private gathered: (PlanBound & { isFinal: boolean }) | undefined;

  constructor(
    material: MaterialInstance,
    recorder: PlanRecorder,
    { thread, threads, random, workLeft }: Seat,
  ) {
    const context = new Context(material.instance, random);
    const spend = (work: number): void => {
      this.work += work;
      recorder.spend(work);
    };
    this.recorder = { ...recorder, spend };
    this.context = context;
    if (thread === 0) this.addProver(new BoundSearch(material, this.recorder));
    if (thread === Math.min(2, threads - 1)) this.addProver(new ExactPlanSearch(material, this.recorder));
    const shares = sharesOf(context, thread, threads);
    const whole = shares.patterning + shares.sequencing + shares.repacking;
    for (const [engine, share] of [
      [sequencing, shares.sequencing],
      [patterning, shares.patterning],
      [repacking, shares.repacking],
    ] as const) {
      const turns = engine(context, recorder, () => (workLeft() * share) / whole);
      if (share > 0) this.members.push(this.member(turns, share / whole));
    }
  }

  /** Returns false if it has nothing to do: the plan is proven and its waste gathered. */
  step(isEnding: boolean): boolean {
    const { recorder, members, gathered } = this;
    const { leftOut, cost } = recorder.totals();
    const isProven = compareTotals({ leftOut, cost }, recorder.bound()) <= 0;
    const isFinal = isProven || isEnding;
    if (!gathered || isFinal !== gathered.isFinal || compareTotals({ leftOut, cost }, gathered) < 0) {
      this.gathering = this.member(this.gather(isProven), GATHERING_SHARE);
      this.gathering.work = GATHERING_SHARE * this.work;
      this.gathered = { leftOut, cost, isFinal };
    }
    const { gathering } = this;
    if (isProven && !gathering) return false;
    const candidates = !gathering ? members : isFinal ? [gathering] : [...members, gathering];
    const next = candidates.reduce((a, b) => (dueAt(b) < dueAt(a) ? b : a));
    const before = this.work;
    const hasMore = next.step();
    recorder.spend(TURN_WORK);
    next.work += this.work - before;
    if (!hasMore && next === gathering) this.gathering = undefined;
    else if (!hasMore) members.splice(members.indexOf(next), 1);
    return true;
  }

  private *gather(isProven: boolean): Turns {
    if (isProven) yield* sequenceOnce(this.context, this.recorder);
    yield* gather(this.context, this.recorder);
  }

  private addProver(prover: Stepper): void {
    this.members.push({
      step: () => prover.step(),
      share: (work) => 1 / (1 + work / PROOF_HALF_LIFE),
      work: 0,
    });
  }

  private member(turns: Turns, share: number): Member {
    const step = (): boolean => {
      const before = this.context.work;
      const { done } = turns.next();
      this.recorder.spend(this.context.work - before);
      return !done;
    };
    return { step, share: () => share, work: 0 };
  }
}

const dueAt = ({ work, share }: Member): number => work / share(work);
