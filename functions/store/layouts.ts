import { createHash } from 'node:crypto';
import type {
  LayoutDetail,
  LayoutPage,
  LayoutQuery,
  LayoutRecord,
  LayoutSummary,
} from '../../schema/context.ts';
import type { AssortmentInput, Layout } from '../../solver/model/index.ts';
import { AssortmentError } from '../../solver/model/index.ts';
import type { Telemetry } from '../telemetry.ts';
import { readBody, writeBody } from './bodies.ts';
import { CorruptItem, decode, encode } from './encoding.ts';
import { type Item, isExpired, type Key, keyItem, type Table } from './table.ts';
import { INDEXES } from './table-shape.ts';

/** In the caller's own numbers, so that it owes nothing to the solver's grid. Labels are in the input alone. */
interface Body {
  input: AssortmentInput;
  placements: [
    piece: number,
    copy: number,
    x: number,
    y: number,
    width: number,
    height: number,
    rotated: number,
  ][];
  cuts: [x1: number, y1: number, x2: number, y2: number][];
}

const ID = /^[0-9a-f]{32}$/;
const POSITION = /^\d{4}-\d\d-\d\dT[\d:.]{12}Z#([0-9a-f]{32})$/;
/** A layout that is returned again has its retention period begun anew, but at most once in this time. */
const RENEWAL_SECONDS = 3600;

const keyOf = (owner: string, id: string): Key => ({ pk: `layout#${id}#${owner}`, sk: 'head' });

const toBody = ({ input, placements, cuts }: LayoutDetail): Body => ({
  input,
  placements: placements.map((p) => [p.piece, p.copy, p.x, p.y, p.width, p.height, Number(p.rotated)]),
  cuts: cuts.map(({ x1, y1, x2, y2 }) => [x1, y1, x2, y2]),
});

const fromBody = ({ input, placements, cuts }: Body): LayoutDetail => ({
  input,
  placements: placements.map(([piece, copy, x, y, width, height, rotated]) => {
    const label = input.pieces[piece].label ?? null;
    return { piece, copy, label, x, y, width, height, rotated: rotated === 1 };
  }),
  cuts: cuts.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 })),
});

/** Covers all that the caller sees but the effort that it took. A field left out and a null one are alike. */
function idOf(owner: string, input: AssortmentInput, layout: Layout): string {
  const { pieces, sheet, allowRotation, kerf, margin, guillotine, unit, name } = input;
  const { placements, cuts } = toBody({ ...layout, input });
  const content = [
    [owner, allowRotation, kerf, margin, guillotine, unit, name],
    Object.entries(sheet ?? {}).filter(([, value]) => value),
    pieces.map(({ width, height, quantity, label, canRotate }) => [
      width,
      height,
      quantity,
      label,
      canRotate,
    ]),
    [layout.width, layout.height, layout.lowerBound, layout.method, placements, cuts],
    layout.stages.map(({ width, height, finished }) => [width, height, finished]),
  ];
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 32);
}

/** A layout with its id, not saved yet. */
export function newRecord(
  owner: string,
  input: AssortmentInput,
  layout: Layout,
  cached: boolean,
): LayoutRecord {
  const { placements, cuts, ...figures } = layout;
  return {
    ...figures,
    id: idOf(owner, input, layout),
    createdAt: new Date().toISOString(),
    pieceCount: placements.length,
    cached,
    detail: async () => ({ input, placements, cuts }),
  };
}

/** One caller's layouts. */
export class Layouts {
  private readonly table: Table;
  private readonly owner: string;
  private readonly telemetry: Telemetry;

  constructor(table: Table, owner: string, telemetry: Telemetry) {
    this.table = table;
    this.owner = owner;
    this.telemetry = telemetry;
  }

  /** Returns the layout as it was first saved. An unlisted one can be read by its id, but is in no list. */
  async save(record: LayoutRecord, { isListed }: { isListed: boolean }): Promise<LayoutRecord> {
    const { cached, detail, ...fresh } = record;
    const key = keyOf(this.owner, record.id);
    for (;;) {
      const head = await this.table.get(key);
      const earlier = head && (await this.soundSummary(head));
      const summary = earlier ?? fresh;
      const expiry = this.table.expiry();
      const endOf = (item: Item): number => Number(item.expiresAt?.N ?? Infinity);
      const lasts = earlier && endOf(head) >= endOf(expiry) - RENEWAL_SECONDS;
      if (lasts && (head.listedAt || !isListed)) return { ...summary, cached, detail };

      const attributes = {
        ...(await writeBody(
          this.table,
          key.pk,
          toBody(await detail()),
          lasts && !head.expiresAt ? {} : expiry,
        )),
        ...((isListed || head?.listedAt) &&
          this.listing(summary.instanceHash, `${summary.createdAt}#${summary.id}`)),
        summary: { B: await encode(summary) },
      };
      if (await this.table.replace(key, attributes, head)) return { ...summary, cached, detail };
    }
  }

  async get(id: string): Promise<LayoutRecord | undefined> {
    const head = ID.test(id) ? await this.table.get(keyOf(this.owner, id)) : undefined;
    return head && !isExpired(head) ? this.recordOf(head, async () => head) : undefined;
  }

  async list({ instanceHash, first, after }: LayoutQuery): Promise<LayoutPage> {
    const edges: LayoutPage['edges'] = [];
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

  private listing(instanceHash: string, position: string): Item {
    return {
      owner: { S: this.owner },
      ownerInstance: { S: `${instanceHash}#${this.owner}` },
      listedAt: { S: position },
    };
  }

  private startAfter(cursor: string): Item {
    const [position, id] = POSITION.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
    if (position) return { ...keyItem(keyOf(this.owner, id)), listedAt: { S: position } };
    throw new AssortmentError('BAD_INPUT', 'after must be a cursor from an earlier page.', 'after');
  }

  private recordOf(item: Item, readHead: () => Promise<Item | undefined>): LayoutRecord {
    let detail: Promise<LayoutDetail> | undefined;
    const read = async (): Promise<LayoutDetail> =>
      fromBody(await readBody(this.table, (await readHead()) ?? item));
    return {
      ...decode<LayoutSummary>(item, item.summary?.B),
      cached: true,
      detail: () => (detail ??= read()),
    };
  }

  /** Undefined unless the whole layout can still be read. */
  private async soundSummary(head: Item): Promise<LayoutSummary | undefined> {
    if (isExpired(head)) return undefined;
    try {
      await readBody(this.table, head);
      return decode<LayoutSummary>(head, head.summary?.B);
    } catch (error) {
      if (!(error instanceof CorruptItem)) throw error;
      this.telemetry.corrupt(error);
      return undefined;
    }
  }
}
