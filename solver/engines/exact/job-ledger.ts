import {
  type BandProof,
  type Crew,
  type DividedRound,
  isSameTree,
  mergeProofs,
  PARTS,
  type Proof,
  type ProofNews,
} from '../shared/proof.ts';
import { Random } from '../shared/random.ts';
import type { Recorder } from '../shared/recorder.ts';
import type { Aim, Ledger, Outcome, Round } from './ledger.ts';
import { bitsOf, EVERY_PART, isOutdated, nextPass, type Pass } from './passes.ts';

/** Refuted parts are reported after about this much work. */
const PASS_WORK = 4_000_000;
/** A pass takes at most this many times the parts of the one before. */
const PASS_GROWTH = 16;

/**
 * Divides every round among all threads of a job's workers, with no thread waiting for another. They open the
 * same rounds, and each refutes its own parts and goes on. One that has none left takes other threads' parts.
 */
export class JobLedger implements Ledger {
  private readonly recorder: Recorder;
  private readonly floors: readonly number[];
  private readonly thread: number;
  private readonly threads: number;
  private readonly random: Random;
  private readonly hopeless = new Set<number>();
  private readonly shares: Record<string, bigint> = {};
  private proof: Proof;
  private crew: Crew;
  private pass: Pass | undefined;
  private claimed = new Set<number>();
  private lastPass: (Pass & { work: number }) | undefined;

  constructor(
    recorder: Recorder,
    floors: readonly number[],
    news: ProofNews,
    thread: number,
    threads: number,
  ) {
    this.recorder = recorder;
    this.floors = floors;
    this.proof = news.proof;
    this.crew = news.crew;
    this.thread = thread;
    this.threads = threads;
    this.random = new Random(news.crew.rank, thread);
  }

  bound(): number {
    return Math.min(...this.floors.map((floor, band) => Math.max(floor, this.proof[band]?.bound ?? 0)));
  }

  enter(known: number, best: number, aim: Aim): Round | undefined {
    this.readNews();
    const bands = new Map<number, BandProof>();
    for (const [band, floor] of this.floors.entries()) {
      const bound = Math.max(known, floor);
      if (bound > this.bandOf(band).bound) this.merge(band, bound, []);
      if (!this.hopeless.has(band)) bands.set(band, this.bandOf(band));
    }
    const pass = nextPass({ bands, best, aim, ownParts: (band) => this.ownParts(band), random: this.random });
    if (!pass) return undefined;
    const { band, round } = pass;
    this.pass = { ...pass, parts: pass.parts.slice(0, this.passSize(pass)) };
    // Most rounds are over before another worker could hear of them.
    this.claimed = new Set(round.parts === 0n ? EVERY_PART : this.pass.parts);
    return {
      band,
      refuted: round.refuted,
      target: round.target,
      ceiling: Math.min(best, round.target),
      fitting: round.fitting,
      approach: round.approach,
    };
  }

  invite(): void {
    this.claimed = new Set(this.pass?.parts);
  }

  claims(_round: Round, branch: number): boolean {
    return this.claimed.has(branch % PARTS);
  }

  isSpoilt({ band, approach }: Round, best: number): boolean {
    if (!this.pass) return false;
    const { round, parts } = this.pass;
    if (isOutdated(round, best)) return true;
    if (!this.readNews()) return false;
    this.merge(band, 0, [{ ...round, approach }]);
    const current = this.bandOf(band).rounds.find((other) =>
      isSameTree(other, { ...round, approach: approach ?? other.approach }),
    );
    return !current || (bitsOf(parts) & ~current.parts) === 0n;
  }

  leave({ band, approach }: Round, { bound, fitting, work, isHopeless, instead }: Outcome): void {
    if (!this.pass) return;
    const round = { ...this.pass.round, approach, parts: 0n };
    this.lastPass = { ...this.pass, round, work };
    if (isHopeless) this.hopeless.add(band);
    else if (fitting !== undefined) this.note(band, { ...round, fitting, approach: undefined, retries: 0 });
    else if (instead) this.note(band, { ...round, approach: instead, retries: round.retries + 1 });
    else if (bound !== undefined) this.note(band, { ...round, parts: bitsOf(this.claimed), bound });
  }

  private ownParts(band: number): bigint {
    const { rank, size } = this.crew;
    const seats = size * this.threads;
    // Some rounds have few branches, so the first parts go to other threads in each band.
    const first = (this.thread * size + rank + band) % seats;
    const key = `${first}/${seats}`;
    this.shares[key] ??= bitsOf(EVERY_PART.filter((part) => part % seats === first));
    return this.shares[key];
  }

  private passSize({ band, round }: Pass): number {
    const last = this.lastPass;
    if (last?.band !== band || !isSameTree(last.round, round)) return 2;
    return Math.ceil(last.parts.length * Math.min(PASS_GROWTH, PASS_WORK / last.work));
  }

  private bandOf(band: number): BandProof {
    return this.proof[band] ?? { bound: 0, fitting: 0, rounds: [] };
  }

  private merge(band: number, bound: number, rounds: DividedRound[]): void {
    this.proof = mergeProofs(this.proof, { [band]: { bound, fitting: 0, rounds } });
  }

  private note(band: number, round: DividedRound): void {
    this.merge(band, 0, [round]);
    this.recorder.reportProof({ [band]: this.proof[band] });
  }

  private readNews(): boolean {
    const news = this.recorder.proofNews();
    if (!news) return false;
    this.proof = mergeProofs(this.proof, news.proof);
    this.crew = news.crew;
    return true;
  }
}
