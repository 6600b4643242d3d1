import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { decode, encode } from '../store/encoding.ts';
import type { Key } from '../store/item.ts';
import type { Table } from '../store/table.ts';
import { KEY_PARTITION } from '../store/table-shape.ts';

/** The id, which is no secret, and 256 random bits. With so many, a plain hash is as safe as a slow one. */
const KEY = /^ak_([0-9a-f]{12})_[0-9a-f]{64}$/;

export interface ApiKey {
  id: string;
  name: string | null;
  /** Keys with the same caller share their layouts, jobs and quotas. */
  caller: string;
  sha256: string;
  createdAt: string;
  revokedAt: string | null;
}

const keyOf = (id: string): Key => ({ pk: KEY_PARTITION, sk: id });
const sha256 = (secret: string): Buffer => createHash('sha256').update(secret).digest();

export const idOfKey = (secret: string): string | undefined => KEY.exec(secret)?.[1];

export const opens = (secret: string, key: ApiKey): boolean =>
  !key.revokedAt && timingSafeEqual(sha256(secret), Buffer.from(key.sha256, 'hex'));

export class ApiKeys {
  private readonly table: Table;

  constructor(table: Table) {
    this.table = table;
  }

  /** The secret is returned once, and stored only as its hash. */
  async create({
    name,
    caller,
  }: {
    name?: string;
    caller?: string;
  }): Promise<{ key: ApiKey; secret: string }> {
    const id = randomBytes(6).toString('hex');
    const secret = `ak_${id}_${randomBytes(32).toString('hex')}`;
    const key = {
      id,
      name: name ?? null,
      caller: caller ?? id,
      sha256: sha256(secret).toString('hex'),
      createdAt: new Date().toISOString(),
      revokedAt: null,
    };
    await this.write(key);
    return { key, secret };
  }

  async get(id: string): Promise<ApiKey | undefined> {
    const item = await this.table.get(keyOf(id));
    return item && decode<ApiKey>(item, item.body?.B);
  }

  /** Oldest first. */
  async list(): Promise<ApiKey[]> {
    const keys = (await this.table.partition(KEY_PARTITION)).map((item) =>
      decode<ApiKey>(item, item.body?.B),
    );
    return keys.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  }

  /** The record stays, so that its caller can be given a new key. Resolves to whether there is such a key. */
  async revoke(id: string): Promise<boolean> {
    const key = await this.get(id);
    if (key && !key.revokedAt) await this.write({ ...key, revokedAt: new Date().toISOString() });
    return key !== undefined;
  }

  private async write(key: ApiKey): Promise<void> {
    await this.table.put(keyOf(key.id), { body: { B: await encode(key) } });
  }
}
