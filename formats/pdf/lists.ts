// The tables that layouts and plans share.
import type { Unit } from '../../solver/model/index.ts';
import type { SawStep } from '../saw/steps.ts';
import { SAW_HEADINGS, sawHints, sawRows } from '../saw/table.ts';
import { describeEdges, givenSize, type Placed, type Sheet } from '../sheets.ts';
import { formatLength, markOf, oneLine } from '../wording.ts';
import type { Pages } from './pages.ts';
import { addTable, type Table } from './table.ts';

const inUnit = (title: string, unit: Unit | null): string =>
  unit ? `${title}, in ${unit === 'IN' ? 'inches' : unit.toLowerCase()}` : title;

/** "1–3, 7", from runs of numbers in rising order. */
function describeRuns(runs: [first: number, last: number][]): string {
  return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
}

interface Tally {
  placed: Placed;
  material: string;
  copies: number;
  turned: number;
  sheets: [first: number, last: number][];
}

function talliesOf(sheets: Sheet[]): Tally[] {
  const byPiece: Tally[] = [];
  for (const { placements, material, repeats, firstNumber } of sheets) {
    for (const placed of placements) {
      byPiece[placed.piece] ??= { placed, material, copies: 0, turned: 0, sheets: [] };
      const tally = byPiece[placed.piece];
      tally.copies += repeats;
      tally.turned += placed.rotated ? repeats : 0;
      const run = tally.sheets.at(-1);
      if (run && run[1] >= firstNumber - 1) run[1] = firstNumber + repeats - 1;
      else if (firstNumber) tally.sheets.push([firstNumber, firstNumber + repeats - 1]);
    }
  }
  return byPiece.filter(Boolean);
}

/** A row for each piece of the input that is placed, with its sides as they were typed. */
export function addPieces(pages: Pages, sheets: Sheet[], unit: Unit | null): void {
  const tallies = talliesOf(sheets);
  if (!tallies.length) return;
  pages.heading(inUnit('Pieces', unit));
  addTable(pages, {
    headings: [
      'Piece',
      'Label',
      'Width',
      'Height',
      'Quantity',
      'Turned',
      'Material',
      'Grain',
      'Banding',
      'Sheets',
    ],
    kinds: 'nwnnnnwwww',
    rows: tallies.map(({ placed, material, copies, turned, sheets }) => {
      const { width, height } = givenSize(placed);
      return [
        markOf(placed),
        oneLine(placed.label ?? ''),
        formatLength(width, unit),
        formatLength(height, unit),
        String(copies),
        // In a plan the drawings tell, and the room is needed.
        turned && !sheets.length ? String(turned) : '',
        material,
        placed.hasGrain ? 'yes' : '',
        describeEdges(placed.edges),
        describeRuns(sheets),
      ];
    }),
    colours: tallies.map(({ placed }) => placed.colour),
  });
}

/** How to cut a sheet. */
export interface Instructions {
  heading: string;
  hints: string[];
  table: Table;
}

/** The steps at the saw; or, for a sheet that has none, the positions to mark out. */
export function instructionsFor({ placements, unit }: Sheet, steps: SawStep[]): Instructions {
  if (steps.length) {
    return {
      heading: inUnit('At the saw', unit),
      hints: sawHints(steps),
      table: { headings: SAW_HEADINGS, kinds: 'nNwwnww', rows: sawRows(steps, unit) },
    };
  }
  return {
    heading: inUnit('Positions', unit),
    hints: ["From the sheet's lower left corner to each piece's. Sizes are as drawn."],
    table: {
      headings: ['Piece', 'Label', 'From left', 'From bottom', 'Width', 'Height', 'Turned'],
      kinds: 'nwnnnnw',
      rows: placements.map((placed) => [
        markOf(placed),
        oneLine(placed.label ?? ''),
        ...[placed.x, placed.y, placed.width, placed.height].map((length) => formatLength(length, unit)),
        placed.rotated ? 'yes' : '',
      ]),
      colours: placements.map(({ colour }) => colour),
    },
  };
}
