import SchemaBuilder from '@pothos/core';
import type { Context } from './context.ts';

interface Settings {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: { DateTime: { Input: string; Output: string }; ID: { Input: string; Output: string } };
}

export const builder = new SchemaBuilder<Settings>({ defaultFieldNullability: false });

type Types = PothosSchemaTypes.ExtendDefaultTypes<Settings>;
export type ObjectRef<Shape> = PothosSchemaTypes.ObjectRef<Types, Shape>;
/** For fields that several types share. */
export type ObjectFields<Shape> = Pick<
  PothosSchemaTypes.ObjectFieldBuilder<Types, Shape>,
  | 'field'
  | 'int'
  | 'float'
  | 'boolean'
  | 'string'
  | 'arg'
  | `expose${'' | 'ID' | 'Int' | 'Float' | 'Boolean' | 'String' | 'StringList'}`
>;
export type InputFields = PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>;

builder.queryType({ description: 'Looks things up. Nothing here starts a search.' });
builder.mutationType({ description: 'Starts and stops searches.' });

builder.scalarType('DateTime', {
  description: 'A moment in UTC, as in 2030-01-31T08:15:00.000Z.',
  serialize: (value) => value,
});

/** Enum values from their descriptions. The type argument makes the compiler ask for each one. */
export function described<Name extends string>(
  descriptions: Record<Name, string>,
): Record<Name, { value: Name; description: string }> {
  const values = Object.entries(descriptions).map(([value, description]) => [value, { value, description }]);
  return Object.fromEntries(values);
}
