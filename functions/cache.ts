// Which stored solutions may answer a request, and which may start its search.

import type { Problem, Solution } from '../solver/index.ts';
import { hashOf, LayoutQuestion, present } from '../solver/index.ts';
import type { Layout, Method, SearchOptions } from '../solver/model/index.ts';
import { type Entry, Solutions } from './store/solutions.ts';
import type { Table } from './store/table.ts';
import type { Telemetry } from './telemetry.ts';

export interface Lookup {
  /** Where a search can go on from. */
  known: Partial<Solution>;
  /** The best stored layout, if this very instance was solved before. */
  layout?: Layout;
  /** That layout stands for any search of up to this long; Infinity once it is proven. */
  coversMs: number;
}

const GUILLOTINE = 'guillotine#';

/** The store's solutions for one problem, by method. Those with and without `guillotine` are read in one call. */
export class Cache {
  private readonly problem: Problem;
  private readonly solutions: Solutions;
  private readonly prefix: string;

  constructor(table: Table, problem: Problem, telemetry: Telemetry) {
    const { canonical, hash } = problem;
    const freeHash = canonical.guillotine ? hashOf({ ...canonical, guillotine: false }) : hash;
    this.problem = problem;
    this.solutions = new Solutions(table, `solution#${freeHash}`, problem, telemetry);
    this.prefix = canonical.guillotine ? GUILLOTINE : '';
  }

  async look(method: Method): Promise<Lookup> {
    const isSawn = (slot: string): boolean => !this.prefix && slot.startsWith(GUILLOTINE);
    const isOwn = (slot: string): boolean =>
      method === 'AUTO' ? slot.startsWith(this.prefix) && !isSawn(slot) : slot === this.prefix + method;
    const stored = [...(await this.solutions.readAll((slot) => isOwn(slot) || isSawn(slot)))];
    const question = new LayoutQuestion(this.problem);
    const byMerit = (a: Entry, b: Entry): number =>
      question.compare(a.solution, b.solution) ||
      b.solution.bound - a.solution.bound ||
      b.spentMs - a.spentMs;
    const ranked = (isWanted: (slot: string) => boolean): Entry[] =>
      stored.flatMap(([slot, entry]) => (isWanted(slot) ? [entry] : [])).sort(byMerit);
    const entries = ranked(isOwn);
    const best = entries.at(0);
    // A guillotine packing is a free one too, but its bound holds for guillotine cuts only.
    const sawn = ranked(isSawn).at(0)?.solution;
    if (!best) return { known: { packing: sawn?.packing }, coversMs: 0 };

    const bound = Math.max(...entries.map(({ solution }) => solution.bound));
    if (sawn && question.areaOf(sawn) < question.areaOf(best.solution)) {
      const layout = present(this.problem, { ...sawn, bound });
      return { known: { packing: sawn.packing, bound }, layout, coversMs: 0 };
    }
    const spent = entries.map((entry) => (method === 'AUTO' ? entry.spentForAutoMs : entry.spentMs));
    return {
      known: { packing: best.solution.packing, bound },
      layout: bound > best.solution.bound ? present(this.problem, { ...best.solution, bound }) : best.layout,
      coversMs: bound >= question.areaOf(best.solution) ? Infinity : Math.max(...spent),
    };
  }

  /** `layout` is the solution as `present` gave it, and so has been verified. */
  keep(solution: Solution, layout: Layout, { method, timeLimitMs }: SearchOptions): Promise<void> {
    // However long GLPK alone has searched, AUTO may do better in a moment.
    const spentForAutoMs = method === 'THREE_STAGE' || method === 'LI_CHANG' ? 0 : timeLimitMs;
    return this.solutions.offer(this.prefix + solution.method, {
      solution,
      layout,
      spentMs: timeLimitMs,
      spentForAutoMs,
    });
  }
}
