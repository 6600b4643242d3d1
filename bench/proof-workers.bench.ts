import { prepare } from '../solver/instance/prepare.ts';
import { generate, squares } from './generate.ts';
import { proveTogether } from './proof/crew.ts';
import { printTable } from './report.ts';

const WORKERS = 8;
/** The exact search's work in the 750 ms between a worker's trades with the table. */
const DELAY = 25_000_000;
const HEAD_START = 2_000_000;

const INPUTS = {
  '16, sides 4 to 40': generate('small', 16, 1),
  '14, sides 50 to 2,000': generate('millimetres', 14, 1),
  'Squares 1 to 26': squares(26),
};

export function run(): void {
  const rows = Object.entries(INPUTS).map(([name, input]) => {
    const { instance } = prepare(input);
    const [alone, together] = [1, WORKERS].map((workers) =>
      proveTogether(instance, { workers, delays: () => [DELAY], headStart: HEAD_START }),
    );
    if (alone.area !== together.area) throw new Error(`One worker and ${WORKERS} disagree on ${name}.`);
    return {
      Pieces: name,
      'One worker': (alone.work / 1e6).toFixed(0),
      [`The busiest of ${WORKERS}`]: (together.work / 1e6).toFixed(0),
      Share: (together.work / alone.work).toFixed(2),
    };
  });
  printTable('Work until a proof, in millions of units', rows);
}
