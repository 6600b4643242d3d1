// What a job's workers know of a proof that they divide. All of it is fact, and none of it a promise, so it may
// be lost, repeated or merged in any order.

/** A full sweep skips no lineup, so it is slower, but never undecided. */
export const APPROACHES = ['sweep', 'intervals', 'fullSweep'] as const;
export type Approach = (typeof APPROACHES)[number];

/**
 * Raise this whenever a band, a round or a branch's number comes to mean something else, or a pruning rule
 * changes. Parts that were recorded under another number are not read. A test notices most such changes.
 */
export const DIVISION = 1;

/** A part is every branch whose number leaves the same remainder by this. */
export const PARTS = 512;
export const ALL_PARTS = (1n << BigInt(PARTS)) - 1n;

/** With the instance and the band, its first four fields decide the tree and the numbers of its branches. */
export interface DividedRound {
  refuted: number;
  target: number;
  fitting: number;
  approach?: Approach | undefined;
  /** How many approaches have given up on it. */
  retries: number;
  /** A bit for each part that is refuted. */
  parts: bigint;
  /** The band's bound once all are, and the band is refuted up to `refuted`. */
  bound: number;
}

export interface BandProof {
  /** No box of the band with a smaller sheet holds the pieces. */
  bound: number;
  /** So many of the largest pieces fit a box below the bound, or of the round that reached it. */
  fitting: number;
  /** Each starts where the one before it ends. */
  rounds: DividedRound[];
}

/** By the band's number. */
export type Proof = Record<number, BandProof>;

/** This worker's place among those that are at work. */
export interface Crew {
  rank: number;
  size: number;
}

export interface ProofNews {
  proof: Proof;
  crew: Crew;
}

export const isSameTree = (a: DividedRound, b: DividedRound): boolean =>
  a.refuted === b.refuted && a.target === b.target && a.fitting === b.fitting && a.approach === b.approach;

/** Of two rounds over the same areas, all workers must prefer the same. A round that fails loses to its next try. */
const byPreference = (a: DividedRound, b: DividedRound): number =>
  Number(b.parts === ALL_PARTS) - Number(a.parts === ALL_PARTS) ||
  a.target - b.target ||
  b.fitting - a.fitting ||
  b.retries - a.retries ||
  APPROACHES.indexOf(b.approach as Approach) - APPROACHES.indexOf(a.approach as Approach) ||
  b.refuted - a.refuted;

/** An unfinished round may yet lose to another try, which need get no further than the target. */
const reachOf = ({ parts, bound, target }: DividedRound): number =>
  parts === ALL_PARTS ? bound : Math.min(bound, target);

function mergeBands(a: BandProof, b: BandProof): BandProof {
  const known: DividedRound[] = [];
  for (const round of [...a.rounds, ...b.rounds]) {
    const twin = known.find((other) => isSameTree(other, round));
    if (!twin) known.push({ ...round });
    else {
      // Each part was refuted up to its own record's bound, so together they are up to the least.
      if (round.parts !== 0n)
        twin.bound = twin.parts === 0n ? round.bound : Math.min(twin.bound, round.bound);
      twin.parts |= round.parts;
      twin.retries = Math.max(twin.retries, round.retries);
    }
  }
  known.sort(byPreference);
  const band: BandProof = {
    bound: Math.max(a.bound, b.bound),
    fitting: Math.max(a.fitting, b.fitting),
    rounds: [],
  };
  for (let reached = band.bound; ; ) {
    const next = known.find((round) => round.refuted <= reached && reached < reachOf(round));
    if (!next) return band;
    reached = next.bound;
    if (next.parts !== ALL_PARTS || band.rounds.length > 0) band.rounds.push(next);
    else {
      band.bound = next.bound;
      band.fitting = Math.max(band.fitting, next.fitting);
    }
  }
}

/** A band's bound passes a round only once every part of that very round is refuted. */
export function mergeProofs(a: Proof, b: Proof): Proof {
  const merged = { ...a };
  for (const band of Object.keys(b).map(Number)) merged[band] = mergeBands(a[band] ?? b[band], b[band]);
  return merged;
}
