import { type Kind, pieceCount, type Size, transposeKinds } from '../../instance/instance.ts';
import { type Packing, transposePacking } from '../../instance/packing.ts';
import { oneBox } from './boxes.ts';
import { MAX_PIECES } from './kernel.ts';
import { Prover, type Reins } from './prover.ts';

/** Decides whether pieces fit one given box. */
export class BoxFitter {
  private readonly prover = new Prover();

  /** Kinds come largest first. `goesOn` takes work in units of about 30 ns; undefined if it ended the search. */
  fit(kinds: readonly Kind[], box: Size, goesOn: Reins['goesOn']): Packing | false | undefined {
    if (box.height > box.width) {
      const packing = this.fit(transposeKinds(kinds), { width: box.height, height: box.width }, goesOn);
      return packing && transposePacking(packing);
    }
    const pieces = pieceCount(kinds);
    if (pieces > MAX_PIECES) return undefined;
    const question = { kinds, boxes: oneBox(box), pieces, ceilingAt: () => box.height };
    const answer = this.prover.decide(question, goesOn);
    if (answer.type === 'fits') return answer.packing;
    return answer.type === 'refuted' ? false : undefined;
  }
}
