// Every list is measured before GraphQL builds it, so that aliases and long labels cannot multiply an answer without end.
import { defaultFieldResolver, type GraphQLSchema, getNullableType, isListType, isObjectType } from 'graphql';
import type { Context } from './context.ts';
import { type Selected, selectedIn } from './selection.ts';

/** Of a number, or of the quotes and commas around any value. */
const VALUE_BYTES = 8;

interface Size {
  values: number;
  bytes: number;
}

/** A list inside `value` is measured when its own turn comes. */
function addSize(size: Size, value: unknown, fields: Selected[]): void {
  if (typeof value === 'string') size.bytes += Buffer.byteLength(value);
  if (value === null || Array.isArray(value)) return;
  for (const { key, name, children } of fields) {
    size.values++;
    size.bytes += key.length + VALUE_BYTES;
    addSize(size, (value as Record<string, unknown> | undefined)?.[name], children);
  }
}

/** The lists of all patterns in one answer share their `fieldNodes`. */
const selections = new WeakMap<object, Selected[]>();

export function withMeasuredLists(schema: GraphQLSchema): GraphQLSchema {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  for (const field of types.filter(isObjectType).flatMap((type) => Object.values(type.getFields()))) {
    const { resolve = defaultFieldResolver } = field;
    if (!isListType(getNullableType(field.type))) continue;
    field.resolve = (source, args, context: Context, info) => {
      function measured(list: unknown): unknown {
        if (!Array.isArray(list) || !list.length) return list;
        const fields = selections.get(info.fieldNodes) ?? selectedIn(info.fieldNodes, info);
        selections.set(info.fieldNodes, fields);
        const size = { values: fields.length ? 0 : list.length, bytes: 0 };
        for (const item of list) addSize(size, item, fields);
        context.allowance.answer(size.values, size.bytes);
        return list;
      }
      const list = resolve(source, args, context, info);
      return list instanceof Promise ? list.then(measured) : measured(list);
    };
  }
  return schema;
}
