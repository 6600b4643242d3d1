// The flags that `solve` and `plan` share, in the groups that --help shows.
import { Command } from 'commander';
import { LABEL_SHEETS, PAPERS } from '../../formats/options.ts';
import { DEFAULT_TIME_LIMIT_MS, UNITS } from '../../solver/model/index.ts';
import { EXIT_CODES } from './exit-codes.ts';
import {
  listed,
  parseChoice,
  parseColumn,
  parseCount,
  parseDuration,
  parseEndpoint,
  parseLabels,
  parseLength,
  parseWhole,
  repeated,
} from './flags.ts';

interface Wording {
  name: string;
  description: string;
  inputType: string;
  timeLimit: string;
  json: string;
  examples: string;
}

/** Each adds a command's own flags at its place in the help. */
interface OwnFlags {
  sheets(command: Command): void;
  search?(command: Command): void;
  output?(command: Command): void;
}

const footnotes = (examples: string): string => `
A length is in the list's unit, unless it names its own: 3, 3.2mm, 1/8in, 1/8", 8'.
Flags override what a JSON input says. Ctrl-C ends the search with the best so far.

Examples:${examples}

Exit codes:
  0    an answer, proven or not      4    no answer found in time
  1    a fault of the program's own  5    the service cannot be reached
  2    bad input, flag or path       6    the service refused the key
  3    the pieces do not fit         130  stopped with Ctrl-C`;

export function searchCommand(wording: Wording, own: OwnFlags): Command {
  const command = new Command(wording.name)
    .description(wording.description)
    .argument(
      '<file>',
      `a cut list (CSV, TSV, text, xlsx) or ${wording.inputType} as JSON; - for standard input`,
    )
    .optionsGroup('Pieces:')
    .option('--kerf <length>', "the least distance between two pieces: the blade's width", parseLength)
    .option('--margin <length>', 'a clear border on all four sides', parseLength)
    .option('--rotation', 'let pieces turn by 90 degrees, unless the list forbids it (the default)')
    .option('--no-rotation', 'turn no piece, unless the list allows it')
    .option('--guillotine', 'only edge-to-edge cuts, as a saw makes them, listed in order')
    .option('--no-guillotine', 'any cuts, as a laser or router makes them (the default)')
    .option('--unit <unit>', `for a list that names none: ${listed(UNITS)}`, parseChoice(UNITS))
    .option(
      '--column <role=column>',
      'what a column holds, by heading or number: length=3; may be repeated',
      repeated(parseColumn),
    )
    .option('--name <text>', "the drawing's title (default: the file's name)");
  own.sheets(command);
  command
    .optionsGroup('Search:')
    .option(
      '-t, --time-limit <time>',
      `${wording.timeLimit}: 500ms, 10s, 2m (default: ${DEFAULT_TIME_LIMIT_MS / 1000}s)`,
      parseDuration,
    )
    .option(
      '--work-limit <number>',
      'counts work instead, about 1000 a second, for the same answer on any machine',
      parseCount(1),
    )
    .option('--seed <number>', 'another seed tries other ways', parseWhole, 0);
  own.search?.(command);
  command
    .optionsGroup('Output:')
    .option(
      '-o, --out <file>',
      'write a .svg, .pdf, .dxf, .csv or .json file; may be repeated',
      repeated(String),
    )
    .option(
      '--paper <size>',
      `of a PDF: ${listed(PAPERS)} (default: letter for inches and feet)`,
      parseChoice(PAPERS),
    )
    .option('--labels <sheet>', `the stickers that a PDF ends with: ${listed(LABEL_SHEETS)}`, parseLabels)
    .option('--labels-only', 'a PDF of the stickers and nothing else')
    .option('--true-scale', 'an SVG of bare outlines at full size, for a laser');
  own.output?.(command);
  return command
    .option('--json', wording.json)
    .option('-q, --quiet', 'print no summary and no progress; warnings still show')
    .optionsGroup('Service:')
    .option('--endpoint <url>', 'solve on this service, with the key in ASSORTMENT_KEY', parseEndpoint)
    .option('--workers <number>', 'how many of its workers search side by side', parseWhole)
    .option('--no-cache', 'solve afresh, even if the service has an answer')
    .addHelpText('after', footnotes(wording.examples))
    .showHelpAfterError(`\`assortment ${wording.name} --help\` lists the flags.`)
    .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT_CODES.BAD_INPUT));
}
