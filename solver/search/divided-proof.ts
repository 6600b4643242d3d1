import { createHash } from 'node:crypto';
import { type Crew, DIVISION, mergeProofs, type Proof, type ProofNews } from '../engines/shared/proof.ts';
import type { Instance } from '../instance/instance.ts';

/** One worker's copy of a proof that a job divides. It stands between that worker's threads and the table. */
export class DividedProof {
  /** Only proofs with the same stamp may be merged: the same numbers, searched in the same way. */
  readonly stamp: string;
  proof: Proof = {};
  private crew: Crew = { rank: 0, size: 1 };
  private hasNews = false;

  constructor(instance: Instance) {
    this.stamp = `${DIVISION}-${createHash('sha256').update(JSON.stringify(instance)).digest('hex').slice(0, 32)}`;
  }

  learn(proof: Proof, crew: Crew = this.crew): void {
    this.proof = mergeProofs(this.proof, proof);
    this.crew = crew;
    this.hasNews = true;
  }

  current(): ProofNews {
    return { proof: this.proof, crew: this.crew };
  }

  /** What the threads have not been told yet, if anything. */
  news(): ProofNews | undefined {
    const news = this.hasNews ? this.current() : undefined;
    this.hasNews = false;
    return news;
  }
}
