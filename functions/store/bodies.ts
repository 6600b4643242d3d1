// A value of any size: in its head item if it fits, and otherwise in parts beside it.
import { createHash } from 'node:crypto';
import { decode, encode } from './encoding.ts';
import { type Item, type Key, numberValue } from './item.ts';
import type { Table } from './table.ts';

/** An item holds 400 KB, its other attributes included. */
const PART_BYTES = 380_000;

const partKeys = (pk: string, digest: string, count: number) =>
  Array.from({ length: count }, (_, index) => ({ pk, sk: `part#${digest}#${index}` }));

/** Writes any parts, and returns the attributes for the head item, which is to be written after them. */
export async function writeBody(table: Table, pk: string, value: unknown, expiry: Item): Promise<Item> {
  const bytes = await encode(value);
  if (bytes.length <= PART_BYTES) return { ...expiry, body: { B: bytes } };
  // Parts are named by their content, so two writers never mix theirs.
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  const keys = partKeys(pk, digest, Math.ceil(bytes.length / PART_BYTES));
  const part = (index: number): Uint8Array => bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES);
  await Promise.all(keys.map((key, index) => table.put(key, { ...expiry, body: { B: part(index) } })));
  return { ...expiry, digest: { S: digest }, parts: numberValue(keys.length) };
}

/** Far more than the largest input needs; a damaged count must not start a flood of reads. */
const MAX_PARTS = 100;

const keysOfParts = (pk: string, head: Item): Key[] =>
  partKeys(pk, head.digest?.S ?? '', Math.min(MAX_PARTS, Number(head.parts?.N ?? 0)));

export async function readBody<Value>(table: Table, head: Item, pk = head.pk.S ?? ''): Promise<Value> {
  if (!head.parts) return decode(head, head.body?.B);
  const parts = await Promise.all(keysOfParts(pk, head).map((key) => table.get(key)));
  return decode(head, Buffer.concat(parts.map((part) => part?.body?.B ?? new Uint8Array())));
}

/** Someone may still be reading them. */
const DISCARDED_SECONDS = 3600;

/** Lets the parts of a replaced head expire, unless the current head has the same ones. */
export async function discardParts(table: Table, pk: string, replaced?: Item, current?: Item): Promise<void> {
  if (!replaced || replaced.digest?.S === current?.digest?.S) return;
  const expiresAt = Math.ceil(Date.now() / 1000) + DISCARDED_SECONDS;
  await Promise.all(
    keysOfParts(pk, replaced).map((key) => table.update(key, { expiresAt, bytes: PART_BYTES })),
  );
}
