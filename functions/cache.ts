// Which stored solutions may answer a request, and which may start its search.
import type { Method } from '../solver/model/index.ts';
import type { Asked, CacheSlots, QuestionTypes } from './questions/question-type.ts';
import { type Entry, Solutions } from './store/solutions.ts';
import type { Store } from './store/store.ts';

export interface Lookup<T extends QuestionTypes> {
  /** Where a search can go on from. */
  known?: T['solution'];
  /** The best stored answer, if this very instance was solved before. */
  answer?: T['answer'];
  /** That answer stands for any search of up to this long; Infinity once it is proven. */
  coversMs: number;
}

/** The store's solutions for one problem. All callers share them. */
export class Cache<T extends QuestionTypes> {
  private readonly question: Asked<T>['question'];
  private readonly slots: CacheSlots<T['solution']>;
  private readonly solutions: Solutions<T>;
  /** A stricter problem's, if they are under another key. */
  private readonly elsewhere: Solutions<T> | undefined;

  constructor(store: Store, asked: Asked<T>) {
    this.question = asked.question;
    this.slots = asked.type.slots(asked.problem);
    this.solutions = new Solutions(store, this.slots.pk, asked);
    const { pk, stricter } = this.slots;
    this.elsewhere = stricter && stricter.pk !== pk ? new Solutions(store, stricter.pk, asked) : undefined;
  }

  async look(method: Method): Promise<Lookup<T>> {
    const { question } = this;
    const { own, loosened } = await this.read(method);
    const bestOf = (solutions: T['solution'][]): T['solution'] =>
      solutions.reduce((a, b) => question.combine(a, b));
    if (!own.length) return { known: loosened.length ? bestOf(loosened) : undefined, coversMs: 0 };

    const ownBest = bestOf(own.sort((a, b) => b.spentMs - a.spentMs).map(({ solution }) => solution));
    const known = question.isProven(ownBest) ? ownBest : bestOf([ownBest, ...loosened]);
    const answer = own.find(({ solution }) => solution === known)?.answer ?? question.present(known);
    if (question.isProven(known)) return { known, answer, coversMs: Infinity };
    const spent = own.map((entry) => (method === 'AUTO' ? entry.spentForAutoMs : entry.spentMs));
    // A stricter problem's search did better, so the time spent on this one says little.
    return { known, answer, coversMs: known === ownBest ? Math.max(...spent) : 0 };
  }

  /** `answer` is the solution as `present` gave it, and so has been verified. */
  keep(solution: T['solution'], answer: T['answer'], method: Method, spentMs: number): Promise<void> {
    // However long one engine alone has searched, AUTO may do better in a moment.
    const spentForAutoMs = method === 'AUTO' ? spentMs : 0;
    return this.solutions.offer(this.slots.slotOf(solution), { solution, answer, spentMs, spentForAutoMs });
  }

  private async read(method: Method): Promise<{ own: Entry<T>[]; loosened: T['solution'][] }> {
    const { answers, stricter } = this.slots;
    const isStricter = (slot: string): boolean => !!stricter?.has(slot);
    const [here, there = here] = await Promise.all([
      this.solutions.readAll((slot) => answers(slot, method) || (!this.elsewhere && isStricter(slot))),
      this.elsewhere?.readAll(isStricter),
    ]);
    return {
      own: [...here].flatMap(([slot, entry]) => (answers(slot, method) ? entry : [])),
      loosened: [...there].flatMap(([slot, { solution }]) =>
        stricter?.has(slot) ? [stricter.withoutBound(solution)] : [],
      ),
    };
  }
}
