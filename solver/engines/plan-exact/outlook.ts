import type { Stock } from '../../instance/plan/instance.ts';
import { compareSums } from '../../instance/plan/totals.ts';
import { commonDivisor, roundUp } from '../shared/multiples.ts';

type Expense = 'cost' | 'area';

/** The least that sheets with room for some area of pieces come to: one sheet, at the best rate, in whole multiples. */
function leastFor(stock: readonly Stock[], expense: Expense): (pieceArea: number) => number {
  const amounts = stock.map((sheet) => sheet[expense]);
  const rate = Math.min(...stock.map((sheet) => sheet[expense] / (sheet.width * sheet.height)));
  const least = Math.min(...amounts);
  const divisor = commonDivisor(amounts);
  return (pieceArea) => (pieceArea > 0 ? Math.max(least, roundUp(rate * pieceArea, divisor)) : 0);
}

/** What is still to pay, if only this stock is left to choose from. */
export class Outlook {
  readonly isOneStock: boolean;
  private readonly leastCost: (pieceArea: number) => number;
  private readonly leastArea: (pieceArea: number) => number;

  constructor(stock: readonly Stock[]) {
    this.isOneStock = stock.length === 1;
    this.leastCost = leastFor(stock, 'cost');
    this.leastArea = leastFor(stock, 'area');
  }

  /** Whether sheets of this cost and area, with more for the pieces that are left, may come to less than `best`. */
  mayBeat(best: Record<Expense, number>, cost: number, area: number, pieceArea: number): boolean {
    const byCost = compareSums(cost + this.leastCost(pieceArea), best.cost);
    return (byCost || compareSums(area + this.leastArea(pieceArea), best.area)) < 0;
  }
}
