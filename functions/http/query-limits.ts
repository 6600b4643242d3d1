import { maxAliasesPlugin } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthPlugin } from '@escape.tech/graphql-armor-max-depth';
import { type DocumentNode, GraphQLError, parse, type Source, visit } from 'graphql';
import type { Plugin } from 'graphql-yoga';

const QUERY_LIMITS = { tokens: 50_000, selections: 500, depth: 10, aliases: 50, aliasLength: 200 } as const;

const exceeded = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', http: { spec: true, status: 400 } } });

/** Validation takes time that grows with the square of the selections, so they are counted before it. */
function parseWithinLimits(source: string | Source): DocumentNode {
  let document: DocumentNode;
  try {
    document = parse(source, { maxTokens: QUERY_LIMITS.tokens });
  } catch (error) {
    if (error instanceof RangeError) throw exceeded('The query is nested too deeply.');
    if (!(error instanceof GraphQLError && error.message.includes(`${QUERY_LIMITS.tokens} tokens`)))
      throw error;
    throw exceeded(`A query may have ${QUERY_LIMITS.tokens} tokens. Pass a large input as a variable.`);
  }
  let count = 0;
  visit(document, {
    // An answer repeats it for every item of a list, and introspection's lists are not measured.
    Field({ alias }) {
      if (alias && alias.value.length > QUERY_LIMITS.aliasLength)
        throw exceeded(`An alias may have ${QUERY_LIMITS.aliasLength} characters.`);
    },
    SelectionSet({ selections }) {
      count += selections.length;
    },
  });
  if (count <= QUERY_LIMITS.selections) return document;
  throw exceeded(`A query may select ${QUERY_LIMITS.selections} fields, and this one selects ${count}.`);
}

const refusing = (message: string) => ({
  propagateOnRejection: false,
  onReject: [
    () => {
      throw exceeded(message);
    },
  ],
});

export const queryLimits: Plugin[] = [
  { onParse: ({ setParseFn }) => setParseFn(parseWithinLimits) },
  maxDepthPlugin({ n: QUERY_LIMITS.depth, ...refusing(`A query may be ${QUERY_LIMITS.depth} levels deep.`) }),
  maxAliasesPlugin({
    n: QUERY_LIMITS.aliases,
    ...refusing(`A query may have ${QUERY_LIMITS.aliases} aliases.`),
  }),
];
