import type { Command } from 'commander';
import { CUT_DIRECTIONS } from '../../../solver/model/index.ts';
import { searchCommand } from '../command.ts';
import { listed, parseChoice, parseColumn, parseCount, parseSize, repeated } from '../flags.ts';
import { type PlanFlags, parseStock } from './flags.ts';

const WORDING = {
  name: 'plan',
  description: 'find the cheapest way to cut a list of pieces from stock',
  inputType: 'a CuttingPlanInput',
  timeLimit: 'for all materials together',
  json: 'print the plan as JSON',
  examples: `
  assortment plan kitchen.csv --unit mm --stock 2800x2070 --kerf 3.2 --guillotine --out kitchen.pdf
  assortment plan bookcase.csv --stock 8x4ft,price=62 --stock 4x4ft,price=36 --kerf 1/8in --guillotine
  assortment plan parts.csv --stock stock.csv --max-stages 3 --out sheet.dxf --split`,
};

const sheets = (command: Command): Command =>
  command
    .optionsGroup('Stock:')
    .option(
      '-s, --stock <sheet>',
      'a stock list, or a size with any of ,quantity= ,price= ,material= ,thickness= ,margin= ,label= after it; grain runs along its first side; may be repeated',
      repeated(parseStock),
    )
    .option('--stock-column <role=column>', 'as --column, for a stock list', repeated(parseColumn))
    .option(
      '--max-stock-sizes <number>',
      'use at most so many entries of stock for each material',
      parseCount(1),
    )
    .option('--allow-unplaced', 'leave pieces out if the stock cannot hold them all')
    .option(
      '--min-offcut <size>',
      "the least waste worth keeping: 300x100 (default: a square, a tenth of the sheet's short side)",
      parseSize,
    )
    .option('--max-stages <number>', 'the most rounds of parallel cuts; implies --guillotine', parseCount(2))
    .option(
      '--first-cut <direction>',
      `with --max-stages: ${listed(CUT_DIRECTIONS)}`,
      parseChoice(CUT_DIRECTIONS),
    );

const output = (command: Command): Command =>
  command.option('--split', 'a DXF or SVG for each pattern: sheet-1.dxf, sheet-2.dxf');

export const planCommand = (): Command =>
  searchCommand(WORDING, { sheets, output }).action(async (file: string, flags: PlanFlags) => {
    const [{ run }, { planQuestion }] = await Promise.all([import('../run.ts'), import('./question.ts')]);
    process.exitCode = await run(planQuestion(flags), file, flags);
  });
