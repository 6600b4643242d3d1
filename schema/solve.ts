import {
  type FieldNode,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getArgumentValues,
  getDirectiveValues,
  Kind,
} from 'graphql';
import { checkMethod, prepare } from '../solver/index.ts';
import { AssortmentError, LIMITS } from '../solver/model/index.ts';
import { AssortmentInput } from './assortment.ts';
import { builder } from './builder.ts';
import type { SolveOptions } from './context.ts';
import { Layout } from './layout.ts';
import { readOptions, SolveOptionsInput } from './options.ts';

/** The root fields that the operation runs, one for each name in its answer. */
function rootFields({ operation, fragments, variableValues }: GraphQLResolveInfo): FieldNode[] {
  const fields = new Map<string, FieldNode>();
  // A Set's loop takes in what is added meanwhile, and each fragment only once.
  const selectionSets = new Set([operation.selectionSet]);
  for (const { selections } of selectionSets) {
    for (const node of selections) {
      if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if === false) continue;
      if (node.kind === Kind.FIELD) fields.set((node.alias ?? node.name).value, node);
      else if (node.kind === Kind.INLINE_FRAGMENT) selectionSets.add(node.selectionSet);
      else selectionSets.add(fragments[node.name.value].selectionSet);
    }
  }
  return [...fields.values()];
}

/** Looks at all the request's solves, so that it is refused before the first of them runs. */
function checkTotalTime(info: GraphQLResolveInfo): void {
  const definition = info.parentType.getFields()[info.fieldName];
  const limits = rootFields(info)
    .filter((node) => node.name.value === info.fieldName)
    .map((node) => getArgumentValues(definition, node, info.variableValues).options as SolveOptions | null)
    .map((options) => readOptions(options).timeLimitMs);
  const totalMs = limits.reduce((sum, limit) => sum + limit, 0);
  if (totalMs <= LIMITS.requestMs) return;
  const asked = limits.length > 1 ? `its ${limits.length} solves together ask` : 'this one asks';
  const message = `A request may solve for ${LIMITS.requestMs} ms, and ${asked} for ${totalMs}. Lower timeLimitMs, or use submitAssortments, whose jobs run for up to ${LIMITS.jobMs / 60_000} minutes.`;
  throw new AssortmentError('LIMIT_EXCEEDED', message, 'options.timeLimitMs');
}

builder.mutationField('solveAssortment', (t) =>
  t.field({
    type: Layout,
    description: 'Places every piece on the smallest sheet found within the time limit.',
    args: {
      input: t.arg({ type: AssortmentInput, required: true, description: 'What to place.' }),
      options: t.arg({ type: SolveOptionsInput, description: 'How to search.' }),
    },
    resolve: (_root, args, { service, allowance }, info) => {
      const startedAt = allowance.startSolve();
      checkTotalTime(info);
      const options = readOptions(args.options);
      const problem = prepare(args.input);
      checkMethod(problem.instance, options.method);
      return service.solve(problem, options, startedAt);
    },
  }),
);
