// What a time limit leaves for the search, and what a search is worth to the cache.
import { limitLeaving } from '../solver/index.ts';
import type { SearchOptions } from '../solver/model/index.ts';
import type { Asked } from './questions/question-type.ts';

const FINISHING_MS = { perPiece: 0.02, perPieceWithCuts: 0.03, perCharacter: 0.0002 };
const LEAST_SEARCH_MS = 20;
/** What a warm function spends around a search of a few pieces: the key, the quotas, the cache and the save. */
const USUAL_OVERHEAD_MS = 50;
/** A search that lost no more of the usual time than the lesser of these is about as good as any under its limit. */
const SLIGHT_LOSS = { share: 0.5, ms: 1000 };

/** What verifying, saving and sending the answer take, roughly. */
export function finishingMs({ type, problem }: Asked): number {
  const { pieces, guillotine } = problem.input;
  const characters = pieces.reduce((sum, piece) => sum + (piece.label?.length ?? 0), 0);
  const perPiece = guillotine ? FINISHING_MS.perPieceWithCuts : FINISHING_MS.perPiece;
  return perPiece * type.pieceCount(problem) + FINISHING_MS.perCharacter * characters;
}

/** By question, the longest presenting that this process has been asked for. */
const practisedMs = new Map<string, number>();

/** Presenting takes about twice as long until it has been done at this size, since its code is still being compiled. */
function warmingMs({ type, question }: Asked): number {
  const practised = practisedMs.get(type.name) ?? 0;
  practisedMs.set(type.name, Math.max(practised, question.presentingMs));
  return Math.max(0, question.presentingMs - practised);
}

/** The search's own time limit, when `leftMs` of the request's is left and saving will wait `storeMs`. */
export function searchingMs(asked: Asked, timeLimitMs: number, leftMs: number, storeMs: number): number {
  const { presentingMs } = asked.question;
  const spareMs = Math.min(leftMs / 2, storeMs) + finishingMs(asked) + warmingMs(asked) + timeLimitMs / 100;
  const searchMs = limitLeaving(leftMs - spareMs - presentingMs, presentingMs);
  return Math.round(Math.max(Math.min(timeLimitMs, LEAST_SEARCH_MS), searchMs));
}

/**
 * The time limit that a search of `searchedMs` stands for. That is the whole limit unless something unusual, such
 * as a cold start, took its time: a repeat of the request would otherwise get no more, and so should be a hit.
 */
export function creditedMs(
  asked: Asked,
  { timeLimitMs, workLimit }: SearchOptions,
  searchedMs: number,
): number {
  if (workLimit) return 0;
  // Reading the input takes about as long as finishing.
  const overheadMs = USUAL_OVERHEAD_MS + 2 * finishingMs(asked) + asked.question.presentingMs;
  const usualMs = timeLimitMs - overheadMs - timeLimitMs / 100;
  const isFull =
    usualMs <= 0 || usualMs - searchedMs <= Math.min(SLIGHT_LOSS.share * usualMs, SLIGHT_LOSS.ms);
  return isFull ? timeLimitMs : Math.floor(searchedMs);
}
