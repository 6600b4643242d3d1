import {
  type DynamoDBClient,
  type DynamoDBClientConfig,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  type QueryCommandInput,
  UpdateItemCommand,
  type UpdateItemCommandInput,
} from '@aws-sdk/client-dynamodb';
import { Connection, isRefusedByCondition } from './connection.ts';
import { FORMAT } from './encoding.ts';
import { bytesOf, type Item, type Key, keyItem, numberValue } from './item.ts';
import { within } from './patience.ts';
import { RecentReads } from './recent-reads.ts';
import { INDEXES } from './table-shape.ts';

type Condition = Pick<
  UpdateItemCommandInput,
  'ConditionExpression' | 'ExpressionAttributeNames' | 'ExpressionAttributeValues'
>;

export interface Update extends Condition {
  /** Those of an update expression but SET. */
  clauses?: string;
  /** In seconds since 1970. */
  expiresAt?: number;
  /** False if it would do harm by taking effect twice. */
  isRepeatable?: boolean;
  /** Of the item, if that is large: an update costs as much as writing it anew. */
  bytes?: number;
}

export interface TableSettings {
  name: string;
  retentionDays?: number;
  client?: DynamoDBClientConfig;
  /** For a store on the same machine, which is slow only when all else is too, so that giving up saves no time. */
  extraPatienceMs?: number;
  /** No other process writes to it, API keys aside, so what was read can be remembered. */
  isSoleWriter?: boolean;
}

/** Is told the bytes that the store charges for. */
export interface Gauge {
  read(bytes: number): void;
  /** Before the write, which it may refuse. */
  write(bytes: number): Promise<void>;
}

const UNIT_BYTES = { read: 4096, write: 1024 };
const SECONDS_A_DAY = 86_400;

const inWholeUnits = (bytes: number, unit: number): number => unit * Math.max(1, Math.ceil(bytes / unit));

/** An index holds a copy of the item without its body. */
function writtenBytes(item: Item): number {
  const { body: _body, ...indexed } = item;
  const copies = Object.values(INDEXES).filter(({ partitionKey }) => item[partitionKey]).length;
  const [whole, copy] = [item, indexed].map((part) => inWholeUnits(bytesOf([part]), UNIT_BYTES.write));
  return whole + copies * copy;
}

/** The one table. Reads are consistent, and any failure to reach it is an `Unavailable`. */
export class Table {
  private readonly settings: TableSettings;
  private readonly connection: Connection;
  private readonly recent: RecentReads | undefined;
  private readonly gauge: Gauge | undefined;

  constructor(settings: TableSettings, view?: { of: Table; gauge: Gauge }) {
    this.settings = settings;
    this.connection = view?.of.connection ?? new Connection(settings.client, settings.extraPatienceMs ?? 0);
    this.recent = view?.of.recent ?? (settings.isSoleWriter ? new RecentReads() : undefined);
    this.gauge = view?.gauge;
  }

  get isCold(): boolean {
    return this.connection.isCold;
  }

  /** The same table, with all that passes through this view shown to the gauge. */
  measuredBy(gauge: Gauge): Table {
    return new Table(this.settings, { of: this, gauge });
  }

  /** Waits for work on this table for about `ms`, and then rejects while it goes on. */
  within<Value>(ms: number, work: Promise<Value>): Promise<Value> {
    return within(ms + (this.settings.extraPatienceMs ?? 0), work);
  }

  /** The attribute that ends an item written now, if the operator has set a retention period. */
  expiry(): Item {
    const { retentionDays } = this.settings;
    if (retentionDays === undefined) return {};
    return { expiresAt: numberValue(Math.ceil(Date.now() / 1000 + retentionDays * SECONDS_A_DAY)) };
  }

  async get(key: Key): Promise<Item | undefined> {
    const read = async (): Promise<Item[]> => {
      const input = { TableName: this.settings.name, Key: keyItem(key), ConsistentRead: true };
      const { Item } = await this.connection.call((client) => client.send(new GetItemCommand(input)));
      return this.counted(Item ? [Item] : []);
    };
    return (await (this.recent?.read(key.pk, key.sk, read) ?? read()))[0];
  }

  partition(pk: string): Promise<Item[]> {
    const read = async (): Promise<Item[]> => {
      const items: Item[] = [];
      const query = { KeyConditionExpression: 'pk = :pk', ExpressionAttributeValues: { ':pk': { S: pk } } };
      for await (const item of this.query({ ...query, ConsistentRead: true })) items.push(item);
      return items;
    };
    return this.recent?.read(pk, undefined, read) ?? read();
  }

  /** Reads page after page for as long as the caller iterates. */
  async *query(input: Omit<QueryCommandInput, 'TableName'>): AsyncGenerator<Item> {
    let start = input.ExclusiveStartKey;
    do {
      const command = new QueryCommand({ ...input, TableName: this.settings.name, ExclusiveStartKey: start });
      const page = await this.connection.call((client) => client.send(command));
      yield* this.counted(page.Items ?? []);
      start = page.LastEvaluatedKey;
    } while (start);
  }

  /** Resolves to whether the condition, if there is one, held. */
  put(key: Key, attributes: Item, condition?: Condition): Promise<boolean> {
    const item = this.itemOf(key, attributes);
    const command = new PutItemCommand({ ...condition, TableName: this.settings.name, Item: item });
    return this.write(key, writtenBytes(item), (client) => client.send(command));
  }

  /** Writes only if nobody has written since `seen` was read, and returns the new item if so. */
  async replace(key: Key, attributes: Item, seen: Item | undefined): Promise<Item | undefined> {
    const item = this.itemOf(key, { ...attributes, revision: { S: crypto.randomUUID() } });
    const unchanged = seen?.revision ? 'revision = :seen' : 'attribute_not_exists(revision)';
    const isWritten = await this.put(key, item, {
      // The second clause lets a retry succeed when only the answer to its first try was lost.
      ConditionExpression: `${unchanged} OR revision = :own`,
      ExpressionAttributeValues: { ':own': item.revision, ...(seen?.revision && { ':seen': seen.revision }) },
    });
    return isWritten ? item : undefined;
  }

  /** Resolves to whether the condition, if there is one, held. */
  update(key: Key, { clauses = '', expiresAt, isRepeatable, bytes = 0, ...rest }: Update): Promise<boolean> {
    const command = new UpdateItemCommand({
      ...rest,
      TableName: this.settings.name,
      Key: keyItem(key),
      UpdateExpression: `SET #format = :format${expiresAt ? ', expiresAt = :expiresAt' : ''} ${clauses}`,
      ExpressionAttributeNames: { ...rest.ExpressionAttributeNames, '#format': 'format' },
      ExpressionAttributeValues: {
        ...rest.ExpressionAttributeValues,
        ':format': numberValue(FORMAT),
        ...(expiresAt && { ':expiresAt': numberValue(expiresAt) }),
      },
    });
    return this.write(
      key,
      inWholeUnits(bytes, UNIT_BYTES.write),
      (client) => client.send(command),
      isRepeatable,
    );
  }

  close(): void {
    this.connection.close();
  }

  private itemOf(key: Key, attributes: Item): Item {
    return { ...attributes, ...keyItem(key), format: numberValue(FORMAT) };
  }

  private counted(items: Item[]): Item[] {
    this.gauge?.read(inWholeUnits(bytesOf(items), UNIT_BYTES.read));
    return items;
  }

  private async write(
    { pk }: Key,
    bytes: number,
    send: (client: DynamoDBClient) => Promise<unknown>,
    isRepeatable?: boolean,
  ): Promise<boolean> {
    await this.gauge?.write(bytes);
    try {
      await this.connection.call(send, isRepeatable);
      return true;
    } catch (error) {
      if (isRefusedByCondition(error)) return false;
      throw error;
    } finally {
      this.recent?.forget(pk);
    }
  }
}
