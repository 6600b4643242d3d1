// What a query asks for, read ahead of its execution.
import {
  type FieldNode,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  Kind,
  type SelectionSetNode,
} from 'graphql';

/** One name in an answer. */
export interface Selected {
  key: string;
  /** The field's own name, which an alias hides. */
  name: string;
  node: FieldNode;
  children: Selected[];
}

/** The schema has no interfaces or unions, so every fragment applies. */
export function selectedIn(
  parents: readonly { selectionSet?: SelectionSetNode }[],
  info: GraphQLResolveInfo,
): Selected[] {
  const fields = new Map<string, FieldNode[]>();
  const seen = new Set<SelectionSetNode>();
  function collect(selectionSet: SelectionSetNode | undefined): void {
    if (!selectionSet || seen.has(selectionSet)) return;
    seen.add(selectionSet);
    for (const node of selectionSet.selections) {
      if (getDirectiveValues(GraphQLSkipDirective, node, info.variableValues)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, node, info.variableValues)?.if === false) continue;
      if (node.kind === Kind.INLINE_FRAGMENT) collect(node.selectionSet);
      else if (node.kind === Kind.FRAGMENT_SPREAD) collect(info.fragments[node.name.value].selectionSet);
      else {
        const key = (node.alias ?? node.name).value;
        fields.set(key, [...(fields.get(key) ?? []), node]);
      }
    }
  }
  for (const { selectionSet } of parents) collect(selectionSet);
  return [...fields].map(([key, nodes]) => ({
    key,
    name: nodes[0].name.value,
    node: nodes[0],
    children: selectedIn(nodes, info),
  }));
}
