import type { Proof, ProofNews } from '../../engines/shared/proof.ts';
import { Ranking } from '../../engines/shared/ranking.ts';
import type { Recorder } from '../../engines/shared/recorder.ts';
import { type Instance, type Kind, type Size, turnsAsAWhole } from '../../instance/instance.ts';
import { type Packing, turnPacking } from '../../instance/packing.ts';
import { Sheets } from '../../instance/sheets.ts';
import type { Stage } from '../../model/layout.ts';
import type { Board } from '../threads/board.ts';

/** What an engine tells the thread that owns the search. */
export type Finding =
  | { type: 'packing'; packing: Packing }
  | { type: 'bound'; bound: number }
  | { type: 'proof'; proof: Proof }
  | { type: 'stage'; stage: Stage }
  /** While nothing fits: the share of the pieces' area that the best attempt left out. */
  | { type: 'leftover'; share: number };

export class LayoutRecorder implements Recorder {
  readonly sheets: Sheets;
  readonly board: Board;
  private readonly kinds: readonly Kind[];
  private readonly canTurnWhole: boolean;
  private readonly send: (finding: Finding) => void;
  private readonly receive: () => unknown;
  /** Only where the block alone does not settle a tie. */
  private readonly ranking: Ranking | undefined;
  private lastSent: Packing | undefined;
  private leastLeftover = Infinity;

  constructor(
    instance: Instance,
    board: Board,
    send: (finding: Finding) => void,
    receive: () => unknown = () => undefined,
  ) {
    this.receive = receive;
    this.sheets = new Sheets(instance);
    this.board = board;
    this.kinds = instance.kinds;
    this.canTurnWhole = turnsAsAWhole(instance.kinds);
    this.send = send;
    const ranking = new Ranking(instance);
    this.ranking = ranking.goesBySheets ? undefined : ranking;
  }

  bestBlock(): Size | undefined {
    return this.board.bestBlock();
  }

  bestArea(): number {
    const best = this.board.bestBlock();
    return best ? this.sheets.area(best.width, best.height) : Infinity;
  }

  isProven(): boolean {
    return this.board.bound() >= this.bestArea();
  }

  isStopped(): boolean {
    return this.board.remainingMs() <= 0;
  }

  isOver(): boolean {
    return this.isStopped() || this.isProven();
  }

  improves(block: Size): boolean {
    const best = this.board.bestBlock();
    return best
      ? this.sheets.compare(block, best) < 0
      : this.sheets.area(block.width, block.height) < Infinity;
  }

  offer(offered: Packing): void {
    const mirrored = { width: offered.height, height: offered.width };
    const isMirrorBetter = this.canTurnWhole && this.sheets.compare(mirrored, offered) < 0;
    const block = isMirrorBetter ? mirrored : offered;
    const area = this.sheets.area(block.width, block.height);
    if (!this.improves(block) && !(this.ranking && area < Infinity && area === this.bestArea())) return;
    const packing = isMirrorBetter ? turnPacking(offered, this.kinds) : offered;
    if (this.ranking && this.lastSent && this.ranking.compare(packing, this.lastSent) >= 0) return;
    this.lastSent = packing;
    // Sent before it is shown, so that no proof can rest on a packing that was lost with its thread.
    this.send({ type: 'packing', packing });
    this.board.showBlock(packing, this.sheets);
  }

  raiseBound(bound: number): void {
    if (bound <= this.board.bound()) return;
    this.send({ type: 'bound', bound });
    this.board.showBound(bound);
  }

  reportProof(proof: Proof): void {
    this.send({ type: 'proof', proof });
  }

  proofNews(): ProofNews | undefined {
    let latest: unknown;
    for (let news = this.receive(); news; news = this.receive()) latest = news;
    return latest as ProofNews | undefined;
  }

  reportStage(stage: Stage): void {
    this.send({ type: 'stage', stage });
  }

  reportLeftover(share: number): void {
    if (share >= this.leastLeftover) return;
    this.leastLeftover = share;
    this.send({ type: 'leftover', share });
  }
}
