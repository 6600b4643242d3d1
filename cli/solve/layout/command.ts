import { type Command, Option } from 'commander';
import { METHODS } from '../../../solver/model/index.ts';
import { searchCommand } from '../command.ts';
import { type LayoutFlags, listed, parseChoice, parseLength, parseRatio } from '../flags.ts';

const WORDING = {
  name: 'solve',
  description: 'find the smallest sheet for a list of pieces',
  inputType: 'an AssortmentInput',
  timeLimit: 'for each group',
  json: 'print an array of layouts, one for each group',
  examples: `
  assortment solve parts.csv
  assortment solve kitchen.xlsx --kerf 3mm --guillotine --out layout.pdf --out layout.dxf
  assortment solve sprites.json --no-rotation --power-of-two --json
  printf '24x20\\n18x16\\n16x14\\n21x7\\n' | assortment solve -`,
};

const sheets = (command: Command): Command =>
  command
    .optionsGroup('Sheet:')
    .option('--width <length>', 'a fixed width, as on a roll', parseLength)
    .option('--height <length>', 'a fixed height', parseLength)
    .option('--min-width <length>', 'the least width', parseLength)
    .option('--max-width <length>', 'the greatest width', parseLength)
    .option('--min-height <length>', 'the least height', parseLength)
    .option('--max-height <length>', 'the greatest height', parseLength)
    .option('--max-aspect-ratio <ratio>', 'long side over short side, at most: 2, 16:9', parseRatio)
    .option('--power-of-two', 'both sides are powers of two');

const search = (command: Command): Command =>
  command.addOption(
    new Option('--method <method>', listed(METHODS)).default('AUTO', 'auto').argParser(parseChoice(METHODS)),
  );

export const solveCommand = (): Command =>
  searchCommand(WORDING, { sheets, search }).action(async (file: string, flags: LayoutFlags) => {
    const [{ run }, { layoutQuestion }] = await Promise.all([import('../run.ts'), import('./question.ts')]);
    process.exitCode = await run(layoutQuestion(flags), file, flags);
  });
