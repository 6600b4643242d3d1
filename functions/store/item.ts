import type { AttributeValue } from '@aws-sdk/client-dynamodb';

export type Item = Record<string, AttributeValue>;
export type Key = { pk: string; sk: string };

export const keyItem = ({ pk, sk }: Key): Item => ({ pk: { S: pk }, sk: { S: sk } });
export const numberValue = (value: number): AttributeValue => ({ N: String(value) });

/** DynamoDB deletes expired items only days later. */
export const isExpired = (item: Item): boolean => Number(item.expiresAt?.N) <= Date.now() / 1000;

/** Near enough as DynamoDB counts it. */
export function bytesOf(items: readonly Item[]): number {
  let bytes = 0;
  for (const item of items) {
    for (const [name, { B, S, N, SS }] of Object.entries(item)) {
      bytes += name.length + (B ?? S ?? N ?? SS?.join('') ?? '').length;
    }
  }
  return bytes;
}
