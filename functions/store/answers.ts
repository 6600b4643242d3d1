import { createHash } from 'node:crypto';
import type { AnswerRecord, Page, PageQuery, Summary } from '../../schema/context.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import type { Asked, QuestionType, QuestionTypes } from '../questions/question-type.ts';
import type { Telemetry } from '../telemetry.ts';
import { readBody, writeBody } from './bodies.ts';
import { CorruptItem, decode, encode } from './encoding.ts';
import { type Item, isExpired, type Key, keyItem } from './item.ts';
import type { Store } from './store.ts';
import type { Table } from './table.ts';
import { INDEXES } from './table-shape.ts';

const ID = /^[0-9a-f]{32}$/;
const POSITION = /^\d{4}-\d\d-\d\dT[\d:.]{12}Z#([0-9a-f]{32})$/;
/** An answer that is returned again has its retention period begun anew, but at most once in this time. */
const RENEWAL_SECONDS = 3600;

/** A table that remembers its reads gives the same object again, which need not be checked again. */
const soundHeads = new WeakSet<Item>();

/** An answer with its id, not saved yet. `searchWarnings` are not implied by the answer, so the id covers them. */
export function newRecord<T extends QuestionTypes>(
  owner: string,
  { type, problem }: Asked<T>,
  answer: T['answer'],
  cached: boolean,
  searchWarnings: string[] = [],
): AnswerRecord<T> {
  const { figures, detail, pieceCount } = type.answers.split(problem, answer);
  const content = [...type.answers.identity(owner, figures, detail), ...searchWarnings];
  return {
    ...figures,
    warnings: [...figures.warnings, ...searchWarnings],
    id: createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 32),
    createdAt: new Date().toISOString(),
    pieceCount,
    cached,
    detail: async () => detail,
  };
}

/** One caller's layouts, or its plans. */
export class Answers<T extends QuestionTypes> {
  private readonly table: Table;
  private readonly telemetry: Telemetry;
  private readonly type: QuestionType<T>;
  private readonly owner: string;

  constructor({ table, telemetry }: Store, type: QuestionType<T>, owner: string) {
    this.table = table;
    this.telemetry = telemetry;
    this.type = type;
    this.owner = owner;
  }

  /** Returns the answer as it was first saved. An unlisted one can be read by its id, but is in no list. */
  async save(record: AnswerRecord<T>, { isListed }: { isListed: boolean }): Promise<AnswerRecord<T>> {
    const { cached, detail } = record;
    const key = this.keyOf(record.id);
    for (;;) {
      const head = await this.table.get(key);
      const earlier = head && (await this.soundSummary(head));
      const summary = earlier ?? record;
      const expiry = this.table.expiry();
      const endOf = (item: Item): number => Number(item.expiresAt?.N ?? Infinity);
      const lasts = earlier && endOf(head) >= endOf(expiry) - RENEWAL_SECONDS;
      if (lasts && (head.listedAt || !isListed)) return { ...summary, cached, detail };

      const attributes = {
        ...(await writeBody(
          this.table,
          key.pk,
          this.type.answers.toBody(await detail()),
          lasts && !head.expiresAt ? {} : expiry,
        )),
        ...((isListed || head?.listedAt) &&
          this.listing(summary.instanceHash, `${summary.createdAt}#${summary.id}`)),
        summary: { B: await encode({ ...summary, cached: undefined, detail: undefined }) },
      };
      if (await this.table.replace(key, attributes, head)) return { ...summary, cached, detail };
    }
  }

  async get(id: string): Promise<AnswerRecord<T> | undefined> {
    const head = ID.test(id) ? await this.table.get(this.keyOf(id)) : undefined;
    return head && !isExpired(head) ? this.recordOf(head, async () => head) : undefined;
  }

  async list({ instanceHash, first, after }: PageQuery): Promise<Page<T>> {
    const edges: Page<T>['edges'] = [];
    const index = instanceHash === undefined ? 'byOwner' : 'byInstance';
    const { partitionKey } = INDEXES[index];
    const start = after === undefined ? undefined : this.startAfter(after);
    if (instanceHash !== undefined && !/^[0-9a-f]{64}$/.test(instanceHash))
      return { edges, hasNextPage: false };
    const partition = this.listing(instanceHash ?? '', '')[partitionKey];
    const items = this.table.query({
      IndexName: index,
      KeyConditionExpression: '#partition = :partition',
      ExpressionAttributeNames: { '#partition': partitionKey },
      ExpressionAttributeValues: { ':partition': partition },
      ExclusiveStartKey: start && { ...start, [partitionKey]: partition },
      ScanIndexForward: false,
      Limit: Math.max(10, first + 1),
    });
    for await (const item of items) {
      if (isExpired(item)) continue;
      if (edges.length === first) return { edges, hasNextPage: true };
      try {
        const node = this.recordOf(item, () => this.table.get({ pk: item.pk.S ?? '', sk: 'head' }));
        edges.push({ cursor: Buffer.from(item.listedAt.S ?? '').toString('base64url'), node });
      } catch (error) {
        this.telemetry.corrupt(error);
      }
    }
    return { edges, hasNextPage: false };
  }

  private keyOf(id: string): Key {
    return { pk: `${this.type.name}#${id}#${this.owner}`, sk: 'head' };
  }

  private listing(instanceHash: string, position: string): Item {
    // Layouts are listed under the bare owner.
    const list = this.type.name === 'layout' ? this.owner : `${this.type.name}#${this.owner}`;
    return {
      owner: { S: list },
      ownerInstance: { S: `${instanceHash}#${list}` },
      listedAt: { S: position },
    };
  }

  private startAfter(cursor: string): Item {
    const [position, id] = POSITION.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
    if (position) return { ...keyItem(this.keyOf(id)), listedAt: { S: position } };
    throw new AssortmentError('BAD_INPUT', 'after must be a cursor from an earlier page.', 'after');
  }

  private recordOf(item: Item, readHead: () => Promise<Item | undefined>): AnswerRecord<T> {
    let detail: Promise<T['detail']> | undefined;
    const read = async (): Promise<T['detail']> =>
      this.type.answers.fromBody(await readBody(this.table, (await readHead()) ?? item));
    return {
      ...decode<Summary<T>>(item, item.summary?.B),
      cached: true,
      detail: () => (detail ??= read()),
    };
  }

  /** Undefined unless the whole answer can still be read. */
  private async soundSummary(head: Item): Promise<Summary<T> | undefined> {
    if (isExpired(head)) return undefined;
    try {
      if (!soundHeads.has(head)) await readBody(this.table, head);
      soundHeads.add(head);
      return decode<Summary<T>>(head, head.summary?.B);
    } catch (error) {
      if (!(error instanceof CorruptItem)) throw error;
      this.telemetry.corrupt(error);
      return undefined;
    }
  }
}
