import type { Answer, ListSource, ListTable, Unit } from '../api/types.ts';
import type { Draft } from '../form/draft.ts';
import { withoutExampleName } from '../form/example.ts';
import type { Fault } from '../form/faults.ts';
import { copyOwnStock, keepOwnStock } from '../form/own-stock.ts';
import { type Asked, readDraft } from '../form/read-draft.ts';
import { isSame } from '../same.ts';

/** The answer on show, and what the form said when it was asked for. */
export interface Shown extends Asked {
  answer: Answer;
  /** The plan's sheets have left the stock, and its offcuts have joined it. */
  isCut?: boolean;
}

/** What Undo brings back. */
export type Snapshot = Pick<State, 'draft' | 'shown'> & { ownStock: string | null };

/** A pasted or opened list, kept so that it can be read again with other columns. */
export interface Incoming {
  table: 'pieces' | 'stock';
  /** Pasted into the table: `atEnd` if into its blank row. */
  pasted?: 'atEnd' | 'inRow';
  fileName?: string;
  source: ListSource;
  /** What the user says that its sizes are in, if it names no unit. */
  unit?: Unit;
  tables: ListTable[];
  before: Snapshot;
  /** Why it was refused. */
  refusal?: string;
}

/** Says what changed a table, and keeps what it held. */
export interface Notice {
  summary: string;
  table: Incoming['table'];
  warnings: string[];
  before: Snapshot;
  /** The other way to take a list: added instead of replacing, or the reverse. */
  instead?: { words: string; draft: Draft };
  list?: Incoming;
  assumedUnit?: Unit | '';
}

export interface State {
  draft: Draft;
  shown: Shown | null;
  /** A refused list comes with it, so that its columns can be named. */
  fault: (Fault & { list?: Incoming }) | null;
  notice: Notice | null;
  /** The list whose columns are being chosen. */
  naming: Incoming | null;
  activity: 'Solving' | 'Reading' | 'Opening' | null;
}

/** Whether the form still asks what the answer on show answers. */
export function isAnswered({ draft, shown }: Pick<State, 'draft' | 'shown'>): boolean {
  const asked = readDraft(draft);
  if ('fault' in asked || !shown) return false;
  const stock = shown.isCut ? { stock: null } : {};
  return isSame({ ...asked.input, ...stock }, { ...shown.input, ...stock });
}

/** The page's state, for either question. The files beside this one hold the actions that change it. */
export class Workbench {
  state: State;
  onChange = (): void => {};
  private lastRequest = 0;

  constructor(draft: Draft) {
    this.state = { draft, shown: null, fault: null, notice: null, naming: null, activity: null };
  }

  get snapshot(): Snapshot {
    return { draft: this.state.draft, shown: this.state.shown, ownStock: copyOwnStock() };
  }

  update(change: Partial<State>): void {
    const { draft } = change;
    const last = this.state.draft;
    const isNew = draft?.stock !== last.stock || draft.settings !== last.settings;
    if (draft?.stockSource === 'own' && draft.question === 'plan' && isNew) keepOwnStock(draft);
    this.state = { ...this.state, ...change };
    this.onChange();
  }

  edit(draft: Draft): void {
    this.update({ draft: withoutExampleName(draft), fault: null });
  }

  /** Changes the state, and drops any answer that is still on its way. */
  replace(change: Partial<State>): void {
    this.lastRequest++;
    this.update({ activity: null, fault: null, ...change });
  }

  /** Runs one request. Resolves to null if it failed, or if a later one has taken its place. */
  async run<Result>(
    activity: State['activity'],
    send: () => Promise<Result>,
    onFailure: (error: unknown) => Partial<State>,
  ): Promise<Result | null> {
    const request = ++this.lastRequest;
    this.update({ activity, fault: null });
    const outcome = await send().then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
    if (request !== this.lastRequest) return null;
    this.update({ activity: null, ...('error' in outcome && onFailure(outcome.error)) });
    return 'result' in outcome ? outcome.result : null;
  }
}
