import type { Input, SolveOptions } from '../api/types.ts';

const ENUM_FIELDS = ['unit', 'method', 'firstCut'];
const LAYOUT = `id width height fill status lowerBound
    placements { piece label x y width height rotated }`;
const PLAN = `id sheetCount cost fill status lowerBound
    stockUsed { stock material sheets cost }
    patterns {
      stock material repeats
      placements { piece label x y width height rotated }
      cuts { x1 y1 x2 y2 stage }
    }`;

const givenFields = (object: object): [string, unknown][] =>
  Object.entries(object).filter(([, value]) => value != null);

/** A GraphQL literal on one line. JSON's strings and numbers are valid GraphQL; enums go unquoted. */
function literal(name: string, value: unknown): string {
  if (ENUM_FIELDS.includes(name)) return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${givenFields(value).map(field).join(', ')} }`;
}

const field = ([name, value]: [string, unknown]): string => `${name}: ${literal(name, value)}`;

const lines = ([name, value]: [string, unknown]): string[] =>
  Array.isArray(value)
    ? [`      ${name}: [`, ...value.map((item) => `        ${literal(name, item)}`), '      ]']
    : [`      ${field([name, value])}`];

/** A whole operation with no variables, ready to paste into GraphiQL. */
export function graphqlRequest(input: Input, options: SolveOptions): string {
  const isPlan = 'stock' in input;
  return [
    'mutation {',
    `  ${isPlan ? 'solveCuttingPlan' : 'solveAssortment'}(`,
    '    input: {',
    ...givenFields(input).flatMap(lines),
    '    }',
    ...(givenFields(options).length ? [`    ${field(['options', options])}`] : []),
    '  ) {',
    isPlan ? `    ${PLAN}` : `    ${LAYOUT}${input.guillotine ? '\n    cuts { x1 y1 x2 y2 }' : ''}`,
    '  }',
    '}',
  ].join('\n');
}
