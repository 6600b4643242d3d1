import type { MaterialInstance } from '../../instance/plan/instance.ts';
import type { PlanBound } from '../../instance/plan/solution.ts';
import { compareTotals } from '../../instance/plan/totals.ts';
import { BoundSearch } from '../plan-bounds/index.ts';
import { ExactPlanSearch } from '../plan-exact/index.ts';
import { Context, gather, patterning, repacking, sequencing, type Turns } from '../plan-heuristics/index.ts';
import type { PlanRecorder, Stepper } from '../shared/plan-recorder.ts';
import type { Random } from '../shared/random.ts';
import { sharesOf } from './shares.ts';

/** After so much work, a search for a proof has half its share of the time. */
const PROOF_HALF_LIFE = 30_000_000;
/** While the cost may still fall, gathering the waste has this share, so that a search that is stopped has done some. */
const GATHERING_SHARE = 0.03;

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
  private gathering: Member;
  /** Of the plan that the last gathering began with. */
  private gathered: PlanBound | undefined;
  private hasGathered = false;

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
    this.gathering = this.member(gather(context, recorder), GATHERING_SHARE);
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

  isProven(): boolean {
    return compareTotals(this.recorder.totals(), this.recorder.bound()) <= 0;
  }

  /** Returns false if it has nothing to do: the plan is proven and its waste gathered. */
  step(isEnding: boolean): boolean {
    const totals = this.recorder.totals();
    if (!this.gathered || compareTotals(totals, this.gathered) < 0) {
      this.gathering = {
        ...this.member(gather(this.context, this.recorder), GATHERING_SHARE),
        work: this.gathering.work,
      };
      this.gathered = totals;
      this.hasGathered = false;
    }
    const isProven = this.isProven();
    if (isProven && this.hasGathered) return false;
    const gatherers = this.hasGathered ? [] : [this.gathering];
    const candidates =
      (isProven || isEnding) && !this.hasGathered ? gatherers : [...this.members, ...gatherers];
    const next = candidates.reduce((a, b) => (dueAt(b) < dueAt(a) ? b : a));
    const before = this.work;
    const hasMore = next.step();
    this.recorder.spend(100);
    next.work += this.work - before;
    if (!hasMore && next === this.gathering) this.hasGathered = true;
    else if (!hasMore) this.members.splice(this.members.indexOf(next), 1);
    return true;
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
