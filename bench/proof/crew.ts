// Plays a job's workers on one thread, with counted work for a clock, so that the result is the same anywhere.
import { cheapBound } from '../../solver/engines/bounds/index.ts';
import { ExactSearch } from '../../solver/engines/exact/index.ts';
import { LocalSearch } from '../../solver/engines/local-search/index.ts';
import type { Instance } from '../../solver/instance/instance.ts';
import { DividedProof } from '../../solver/search/divided-proof.ts';
import { type Finding, LayoutRecorder } from '../../solver/search/layout/recorder.ts';
import { Board } from '../../solver/search/threads/board.ts';

export interface Conditions {
  /** 1 is the search as it runs outside a job. */
  workers: number;
  /** How much work passes before each copy of a message arrives. None loses it. */
  delays: () => number[];
  /** The local search's work for the layout that all start from. */
  headStart: number;
}

interface Worker {
  search: ExactSearch;
  recorder: LayoutRecorder;
}

/** The work of the busiest worker when the first has the proof, and the area that it proves. */
export function proveTogether(
  instance: Instance,
  { workers, delays, headStart }: Conditions,
): { work: number; area: number } {
  const inboxes = Array.from({ length: workers }, (): { at: number; finding: Finding }[] => []);
  const crew: Worker[] = [];
  for (let rank = 0; rank < workers; rank++) {
    const proof = new DividedProof(instance);
    proof.learn({}, { rank, size: workers });
    const send = (finding: Finding): void => {
      for (const inbox of crew[rank] ? inboxes.toSpliced(rank, 1) : []) {
        for (const delay of delays()) inbox.push({ at: search.work + delay, finding });
      }
    };
    const board = Board.open(Infinity);
    const recorder = new LayoutRecorder(instance, board, send, () => proof.news());
    const receive = (): void => {
      const arrived = inboxes[rank].filter(({ at }) => at <= search.work);
      if (arrived.length > 0) inboxes[rank] = inboxes[rank].filter(({ at }) => at > search.work);
      for (const { finding } of arrived) {
        if (finding.type === 'proof') proof.learn(finding.proof);
        if (finding.type === 'packing') board.showBlock(finding.packing, recorder.sheets);
      }
    };
    const divided = workers > 1 ? proof.current() : undefined;
    const assignment = { instance, seed: 0, thread: 0, threads: 1, start: undefined, divided };
    const search: ExactSearch = new ExactSearch(assignment, recorder, receive);
    const local = new LocalSearch(assignment, recorder);
    while (local.work < headStart && !recorder.isOver()) local.step();
    recorder.raiseBound(cheapBound(instance));
    crew.push({ search, recorder });
  }
  for (;;) {
    const { search, recorder } = crew.reduce((a, b) => (b.search.work < a.search.work ? b : a));
    // The others have by now worked at least as long, and would have been stopped here.
    if (recorder.isProven()) return { work: search.work, area: recorder.bestArea() };
    search.step();
  }
}
