// Which parts of which round a thread of a job takes next.
import { ALL_PARTS, type BandProof, type DividedRound, PARTS } from '../shared/proof.ts';
import type { Random } from '../shared/random.ts';
import type { Aim } from './ledger.ts';

/** With more unfinished rounds, a thread helps with the lowest before it opens another. */
const MAX_OPEN_ROUNDS = 96;

export const EVERY_PART = Array.from({ length: PARTS }, (_, part) => part);
const BITS = EVERY_PART.map((part) => 1n << BigInt(part));

export const bitsOf = (parts: Iterable<number>): bigint =>
  [...parts].reduce((bits, part) => bits | BITS[part], 0n);
const partsOf = (bits: bigint): number[] => EVERY_PART.filter((part) => (bits & BITS[part]) !== 0n);

/** How far past the best sheet a round may reach. Further, a new round is quicker, though it has no parts refuted yet. */
const OVERREACH = 1.002;

/** Only a sweep can pass over layouts that are no better than the best. */
export const isOutdated = ({ target, approach, parts }: DividedRound, best: number): boolean =>
  target > best * (parts === 0n || approach === 'intervals' ? 1 : OVERREACH);

/** Some parts of a round, in the order to take them. */
export interface Pass {
  band: number;
  round: DividedRound;
  parts: number[];
}

export interface Outlook {
  bands: Map<number, BandProof>;
  best: number;
  aim: Aim;
  /** A bit for each part of a band's rounds that is this thread's own. */
  ownParts: (band: number) => bigint;
  random: Random;
}

/** Its own parts of the lowest round that has any, which may be a new one; or else the parts of others. */
export function nextPass({ bands, best, aim, ownParts, random }: Outlook): Pass | undefined {
  const open: Omit<Pass, 'parts'>[] = [];
  let unopened: { band: number; refuted: number; fitting: number } | undefined;
  for (const [band, proven] of bands) {
    let { bound: refuted, fitting } = proven;
    for (const round of proven.rounds) {
      if (round.parts !== ALL_PARTS) {
        if (refuted >= best || isOutdated(round, best)) break;
        open.push({ band, round });
      }
      refuted = round.bound;
      fitting = Math.max(fitting, round.fitting);
    }
    if (refuted < (unopened?.refuted ?? best)) unopened = { band, refuted, fitting };
  }
  open.sort((a, b) => a.round.refuted - b.round.refuted);
  const isCrowded = open.length >= MAX_OPEN_ROUNDS;
  const own = open.find(({ band, round }) => (ownParts(band) & ~round.parts) !== 0n);
  if (unopened && !isCrowded && unopened.refuted < (own?.round.refuted ?? Infinity)) {
    const { band, refuted, fitting } = unopened;
    // The work that a round took differs from thread to thread, so it must not decide the next.
    const target = aim(band, { bound: refuted, work: Infinity });
    const round = { refuted, target, fitting, retries: 0, parts: 0n, bound: target };
    return { band, round, parts: partsOf(ownParts(band)) };
  }
  if (own) return { ...own, parts: partsOf(ownParts(own.band) & ~own.round.parts) };
  if (open.length === 0) return undefined;
  // By chance, so that those who help seldom meet.
  const { band, round } = open[isCrowded ? 0 : random.below(open.length)];
  const parts = partsOf(ALL_PARTS & ~round.parts);
  const first = random.below(parts.length);
  return { band, round, parts: [...parts.slice(first), ...parts.slice(0, first)] };
}
