// Decides what each table of a file lists: pieces, stock, or nothing to cut.
import { chooseColumns } from '../columns/choose.ts';
import { RANK } from '../columns/heading.ts';
import { namesHardware } from '../row-kinds.ts';
import { firstRowOf } from './find.ts';
import { holdsAll, isFullSheet, type Outline, outlinesOf } from './outlines.ts';
import type { Reading, Wanted } from './reading.ts';
import { readTitle, type Subject } from './titles.ts';

/** A table with sizes, while it is open what it lists. */
interface Candidate {
  reading: Reading;
  outlines: Outline[];
}

const isTitled = ({ reading: { title } }: Candidate, subject: string): boolean =>
  title?.subject === subject && title.isSure;

/** Small tables often have their title in place of the first heading. */
const firstHeadingOf = ({ reading }: Candidate): Subject | undefined =>
  readTitle(reading.clues.cells.find(Boolean) ?? '').subject;

function leaveOut(reading: Reading, reason: string): void {
  Object.assign(reading, { kind: 'LEFT_OUT', reason });
}

/** With no plain title, stock needs sizes that hold all the other tables' pieces, and one more sign. */
function isLikeStock(one: Candidate, others: Candidate[]): boolean {
  const { title, columns, clues } = one.reading;
  if (
    title?.subject === 'pieces' ||
    !holdsAll(
      one.outlines,
      others.flatMap(({ outlines }) => outlines),
    )
  )
    return false;
  const sides = columns.sizes[0].columns.map(({ index }) =>
    clues.headings.find((heading) => heading.index === index),
  );
  const isAboutSheets = (text: string): boolean => /stock|sheets/.test(readTitle(text).subject ?? '');
  const isFull = one.outlines.every(isFullSheet);
  const isPriced = columns.cost && others.every(({ reading }) => !reading.columns.cost);
  if (sides.every((side) => side?.rank === RANK.ofStock)) return true;
  const isUnlabelled =
    (!columns.label || isAboutSheets(columns.label.text)) &&
    others.some(({ reading }) => reading.columns.label);
  if (title && isAboutSheets(title.text))
    return Boolean(
      isFull ||
        isPriced ||
        (title.isSure && (isUnlabelled || others.some((other) => isTitled(other, 'pieces')))),
    );
  return [isFull, isPriced, isUnlabelled, firstHeadingOf(one) === 'stock'].filter(Boolean).length > 1;
}

function isHardware(one: Candidate): boolean {
  const {
    reading: { title },
    outlines,
  } = one;
  const named = outlines.filter(({ label }) => namesHardware(label));
  return (
    title?.subject === 'hardware' || firstHeadingOf(one) === 'hardware' || named.length > outlines.length / 2
  );
}

/** A report's list of where each piece lies. */
const hasPositions = ({ reading: { clues } }: Candidate): boolean =>
  ['x', 'y'].every((axis) =>
    clues.cells.some((text) => new RegExp(`^(pos\\w*[ _.]*)?${axis}(?![a-z])`, 'i').test(text)),
  );

const copiesIn = (outlines: Outline[]): number => outlines.reduce((sum, { quantity }) => sum + quantity, 0);

/** Whether some tables list again what others do: no size more often, and as many in all or under the same names. */
function repeats(outlines: Outline[], earlier: Outline[], isPlacement: boolean): boolean {
  const left = new Map<string, number>();
  for (const [list, sign] of [
    [earlier, 1],
    [outlines, -1],
  ] as const) {
    for (const { long, short, quantity } of list)
      left.set(`${long}x${short}`, (left.get(`${long}x${short}`) ?? 0) + sign * quantity);
  }
  if ([...left.values()].some((count) => count < 0)) return false;
  const labels = new Set(earlier.map(({ label }) => label));
  return (
    isPlacement ||
    copiesIn(outlines) === copiesIn(earlier) ||
    outlines.every(({ label }) => label && labels.has(label))
  );
}

/** Tables under one header are parts of one list, such as a report's sheets, and are compared as a whole. */
function leaveOutRepeats(open: Set<Candidate>): void {
  const byHeader = new Map<string, Candidate[]>();
  for (const one of open) {
    const key = [
      one.reading.title?.subject === 'summary' || /summary/i.test(one.reading.title?.text ?? ''),
      ...one.reading.clues.cells,
    ].join('\n');
    byHeader.set(key, [...(byHeader.get(key) ?? []), one]);
  }
  const lists = [...byHeader.values()]
    .map((tables) => ({
      tables,
      outlines: tables.flatMap(({ outlines }) => outlines),
      isPlacement: hasPositions(tables[0]),
    }))
    .sort(
      (a, b) => Number(a.isPlacement) - Number(b.isPlacement) || copiesIn(b.outlines) - copiesIn(a.outlines),
    );
  for (const [at, { tables, outlines, isPlacement }] of lists.entries()) {
    const earlier = lists.slice(0, at).filter((list) => open.has(list.tables[0]));
    const original =
      earlier.find((list) => repeats(outlines, list.outlines, isPlacement)) ??
      // Placed sizes may include the kerf.
      earlier.find((list) => isPlacement && !list.isPlacement);
    for (const one of original ? tables : []) {
      if (one.reading.isChosen || !original) continue;
      leaveOut(
        one.reading,
        `it lists the pieces of the table at row ${firstRowOf(original.tables[0].reading)} again`,
      );
      open.delete(one);
    }
  }
}

/** Sets each table's kind. A table that might be the list is given up only while another one is left. */
export function decideKinds(readings: Reading[], wanted: Wanted): void {
  for (const reading of readings)
    if (!reading.columns.sizes.length) leaveOut(reading, 'no two sides were found in it');
  const sized = readings.filter(({ kind }) => kind !== 'LEFT_OUT');
  const all = sized.map((reading) => ({ reading, outlines: sized.length > 1 ? outlinesOf(reading) : [] }));
  const stock = all.filter((one) => isTitled(one, 'stock'));
  const open = new Set(all.filter((one) => !stock.includes(one)));
  const othersOf = (one: Candidate): Candidate[] =>
    [...open].filter((other) => other !== one && other.outlines.length && !other.reading.grid.isAside);
  const giveUp = (reason: string, test: (one: Candidate, others: Candidate[]) => unknown): void => {
    for (const one of open) {
      const others = [...othersOf(one), ...(wanted === 'STOCK' ? stock : [])];
      if (one.reading.isChosen || !others.length || !test(one, others)) continue;
      leaveOut(one.reading, reason);
      open.delete(one);
    }
  };

  giveUp('no sizes were found in it', ({ outlines }) => !outlines.length);
  giveUp('it lists hardware', isHardware);
  giveUp(
    'it has no header',
    ({ reading }, others) =>
      reading === readings[0] &&
      !reading.header &&
      !reading.title?.isSure &&
      others.some((other) => other.reading.header),
  );
  for (const one of open) {
    if (isTitled(one, 'summary') || !othersOf(one).length || !isLikeStock(one, othersOf(one))) continue;
    stock.push(one);
    open.delete(one);
  }
  giveUp('it is on another sheet', ({ reading }) => reading.grid.isAside);
  if (wanted === 'PIECES') leaveOutRepeats(open);
  giveUp('it is a summary', (one) => isTitled(one, 'summary'));
  if (wanted === 'STOCK' && stock.length) {
    const sheets = stock.flatMap(({ outlines }) => outlines);
    giveUp(
      'it lists pieces',
      (one) =>
        one.reading.title?.subject === 'pieces' ||
        (holdsAll(sheets, one.outlines) && !one.outlines.every(isFullSheet) && !one.reading.columns.cost),
    );
  }
  for (const { reading } of stock)
    Object.assign(reading, { kind: 'STOCK', columns: chooseColumns(reading.clues, reading.body, true) });
}
