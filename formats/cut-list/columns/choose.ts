import { mostly, type Row, valuesIn } from '../grid.ts';
import { readCount } from '../numbers.ts';
import { unitNamed } from '../units.ts';
import { UNLIMITED_WORDS } from '../vocabulary/cells.ts';
import { ROLE_WORDS } from '../vocabulary/headings.ts';
import { fold, hasWord, wordsOf } from '../vocabulary/words.ts';
import { assignAxes, type Columns, columnAt, withRole } from './columns.ts';
import { chooseBanding, type EdgeColumn } from './edges.ts';
import { type Column, type Headed, RANK, type Role } from './heading.ts';
import { chooseSizes } from './sizes.ts';

/** All that is said of a table's columns, by its header and by the caller. */
export interface Clues {
  /** The header's text for each column. */
  cells: string[];
  headings: Headed[];
  /** What the caller named as edges. */
  edges: EdgeColumn[];
  /** The indexes of all columns that the caller named. */
  named: ReadonlySet<number>;
}

const LABEL_ROLES: Role[] = ['name', 'description', 'part', 'tally', 'board', 'id'];
/** What counts the sheets of stock, and would mean something else above pieces. */
const ON_HAND =
  /^((in |en )?stock|(sheets|boards)( available)?|available|avail\.?|on.hand|inventory|(lager)?bestand|voorraad|estoque|остаток|наличие|库存|在庫)$/;

/** Whole numbers that rise from 0 or 1, or by one each time. */
export function isRunning(values: string[]): boolean {
  const numbers = values.map(Number);
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  if (!numbers.every(Number.isInteger)) return false;
  return numbers[0] <= 1
    ? steps.every((step) => step > 0)
    : steps.length > 2 && steps.every((step) => step === 1);
}

/** Chooses among the columns of one table, with its rows to tell what they hold. */
class Chooser {
  private readonly clues: Clues;
  private readonly body: Row[];
  private readonly isStock: boolean;

  constructor(clues: Clues, body: Row[], isStock: boolean) {
    this.clues = clues;
    this.body = body;
    this.isStock = isStock;
  }

  /** Only those that the caller named, if there are any. */
  private withRole(role: Role, least: number = RANK.loose): Headed[] {
    const headings = withRole(this.clues.headings, role);
    return headings.filter(({ rank }) => rank >= (headings[0].rank === RANK.named ? RANK.named : least));
  }

  private holdsCounts(column: { index: number }): boolean {
    const values = valuesIn(this.body, column);
    const counts = values.filter(
      (value) => readCount(value) || (this.isStock && UNLIMITED_WORDS.has(fold(value))),
    );
    return counts.length > values.length / 2;
  }

  /** A heading that only may mean a quantity does not if its column numbers the rows. */
  private isNumbering(column: Headed): boolean {
    const values = valuesIn(this.body, column);
    if (column.role === 'quantity' && column.rank > RANK.loose) return false;
    const isConsecutive =
      values.length > 2 && Number(values.at(-1)) - Number(values[0]) === values.length - 1;
    return isRunning(values) && (wordsOf(column.text)[0] === 'number' || isConsecutive);
  }

  private onHand(): Column | undefined {
    const columns = this.clues.cells.map((text, index) => columnAt(index, text));
    return columns.find(
      (column) =>
        ON_HAND.test(fold(column.text)) && !this.clues.named.has(column.index) && this.holdsCounts(column),
    );
  }

  private quantity(): Column | undefined {
    const headed = this.withRole('quantity').filter((column) => !this.isNumbering(column));
    // "Amount" beside "Qty" is money.
    const counted = headed.find(({ text }) => !wordsOf(text).includes('amount')) ?? headed[0];
    const tally = this.withRole('tally').find(
      (column) => this.holdsCounts(column) && !this.isNumbering(column),
    );
    return counted ?? (this.isStock ? this.onHand() : undefined) ?? tally;
  }

  private label(quantity: Column | undefined): Headed | undefined {
    const candidates = LABEL_ROLES.flatMap((role) => this.withRole(role)).filter(
      (column) =>
        column !== quantity && !(column.role === 'tally' && valuesIn(this.body, column).every(unitNamed)),
    );
    // "Part" with numbers is an id; "Project name" is a label only if nothing else is.
    const isWords = (column: Headed): boolean => column.role !== 'id' && !this.holdsCounts(column);
    const sure = candidates.filter(({ rank }) => rank > RANK.loose);
    return sure.find(({ role }) => role === 'name') ?? sure.find(isWords) ?? sure[0] ?? candidates[0];
  }

  private materials(label: Headed | undefined): Column[] {
    const materials = this.withRole('material').filter(({ index }) => index !== this.onHand()?.index);
    if (materials.length || !label || label.role === 'id') return materials;
    return this.withRole('board', RANK.plain).filter((board) => board !== label && !this.holdsCounts(board));
  }

  choose(): Columns {
    const { cells, headings, edges, named } = this.clues;
    const sizes = chooseSizes(headings, cells, this.body);
    const sizeColumns = sizes.sizes.flatMap(({ columns }) => columns);
    const isFree = (index: number): boolean =>
      !named.has(index) && ![...headings, ...sizeColumns].some((column) => column.index === index);
    const quantity = this.quantity();
    const label = this.label(quantity);
    const first = columnAt(0);
    const isFirstWords =
      !cells[0] && isFree(0) && mostly(valuesIn(this.body, first), (cell) => !readCount(cell));
    const axes = assignAxes(sizes.sizes[0]?.axes ?? []);
    const [kind] = this.withRole('kind', RANK.named);
    return {
      ...sizes,
      quantity,
      label: label ?? (isFirstWords ? first : undefined),
      materials: this.materials(label),
      rotate: this.isStock ? undefined : this.withRole('rotate')[0],
      grain: this.withRole('grain').find(({ rank, text }) => rank > RANK.loose || !/fix|lock/i.test(text)),
      enabled: this.withRole('enabled', RANK.plain)[0],
      unit: [...this.withRole('unit'), ...this.withRole('tally')].find((column) =>
        valuesIn(this.body, column).some(unitNamed),
      ),
      kinds: kind
        ? [kind]
        : headings.filter(({ index, text }) => !named.has(index) && hasWord(text, ROLE_WORDS.kind)),
      cost: this.withRole('cost')[0],
      banding: chooseBanding(
        this.isStock ? [] : cells,
        isFree,
        edges,
        axes ? [axes.width, axes.height] : [],
        this.body,
      ),
      count:
        Math.max(
          cells.findLastIndex(Boolean),
          ...[...headings, ...sizeColumns].map(({ index }) => index),
          ...named,
        ) + 1,
    };
  }
}

export const chooseColumns = (clues: Clues, body: Row[], isStock: boolean): Columns =>
  new Chooser(clues, body, isStock).choose();
