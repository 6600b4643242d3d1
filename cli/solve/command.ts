import { Command, Option } from 'commander';
import { DEFAULT_TIME_LIMIT_MS, METHODS, UNITS } from '../../solver/model/index.ts';
import { EXIT_CODES } from './exit-codes.ts';
import {
  type Flags,
  parseChoice,
  parseDuration,
  parseEndpoint,
  parseLength,
  parseRatio,
  parseWhole,
  spelled,
} from './flags.ts';

const FOOTNOTES = `
A length is in the list's unit, unless it names its own: 3, 3.2mm, 1/8in.
Flags override what a JSON input says. Ctrl-C ends the search with the best so far.

Examples:
  assortment solve parts.csv
  assortment solve kitchen.xlsx --kerf 3mm --guillotine --out layout.pdf --out layout.dxf
  assortment solve sprites.json --no-rotation --power-of-two --json
  printf '24x20\\n18x16\\n16x14\\n21x7\\n' | assortment solve -

Exit codes:
  0    a layout for every group      4    no layout found in time
  1    a fault of the program's own  5    the service cannot be reached
  2    bad input, flag or path       6    the service refused the key
  3    the pieces do not fit         130  stopped with Ctrl-C`;

const listed = (names: readonly string[]): string => names.map(spelled).join(', ');

export function solveCommand(): Command {
  return new Command('solve')
    .description('find the smallest sheet for a list of pieces')
    .argument(
      '<file>',
      'a cut list (CSV, TSV, text, xlsx) or an AssortmentInput as JSON; - for standard input',
    )
    .optionsGroup('Pieces:')
    .option('--kerf <length>', 'the least distance between two pieces', parseLength)
    .option('--margin <length>', 'a clear border on all four sides', parseLength)
    .option('--rotation', 'let pieces turn by 90 degrees, unless the list forbids it (the default)')
    .option('--no-rotation', 'turn no piece, unless the list allows it')
    .option('--guillotine', 'only edge-to-edge cuts, listed in order')
    .option('--no-guillotine', 'any layout (the default)')
    .option('--unit <unit>', `for a list that names none: ${listed(UNITS)}`, parseChoice(UNITS))
    .option('--name <text>', "the drawing's title (default: the file's name)")
    .optionsGroup('Sheet:')
    .option('--width <length>', 'a fixed width, as on a roll', parseLength)
    .option('--height <length>', 'a fixed height', parseLength)
    .option('--min-width <length>', 'the least width', parseLength)
    .option('--max-width <length>', 'the greatest width', parseLength)
    .option('--min-height <length>', 'the least height', parseLength)
    .option('--max-height <length>', 'the greatest height', parseLength)
    .option('--max-aspect-ratio <ratio>', 'long side over short side, at most: 2, 16:9', parseRatio)
    .option('--power-of-two', 'both sides are powers of two')
    .optionsGroup('Search:')
    .addOption(
      new Option('-t, --time-limit <time>', 'for each group: 500ms, 10s, 2m')
        .default(DEFAULT_TIME_LIMIT_MS, `${DEFAULT_TIME_LIMIT_MS / 1000}s`)
        .argParser(parseDuration),
    )
    .addOption(
      new Option('--method <method>', listed(METHODS))
        .default('AUTO', 'auto')
        .argParser(parseChoice(METHODS)),
    )
    .option('--seed <number>', 'another seed tries other layouts', parseWhole, 0)
    .optionsGroup('Output:')
    .option(
      '-o, --out <file>',
      'write a .svg, .pdf, .dxf, .csv or .json file; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option('--json', 'print an array of layouts, one for each group')
    .option('-q, --quiet', 'print no summary and no progress; warnings still show')
    .optionsGroup('Service:')
    .option('--endpoint <url>', 'solve on this service, with the key in ASSORTMENT_KEY', parseEndpoint)
    .option('--workers <number>', 'how many of its workers search side by side', parseWhole)
    .option('--no-cache', 'solve afresh, even if the service has a layout')
    .addHelpText('after', FOOTNOTES)
    .showHelpAfterError('`assortment solve --help` lists the flags.')
    .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT_CODES.BAD_INPUT))
    .action(async (file: string, flags: Flags) => {
      process.exitCode = await (await import('./run.ts')).run(file, flags);
    });
}
