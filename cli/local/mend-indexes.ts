import {
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  paginateScan,
} from '@aws-sdk/client-dynamodb';
import type { Item } from '../../functions/store/item.ts';
import { INDEXES } from '../../functions/store/table-shape.ts';

/** More writes than are ever under way at once. */
const NEWEST = 100;

/**
 * dynalite writes an item's index entries before the item, so a kill can leave a layout listed that was never saved.
 * Such an entry goes only with its item, which is therefore written and deleted.
 */
export async function mendIndexes(client: DynamoDBClient, TableName: string): Promise<void> {
  for (const [IndexName, { partitionKey, sortKey }] of Object.entries(INDEXES)) {
    const entries: Item[] = [];
    const keysOnly = {
      ProjectionExpression: 'pk, sk, #partition, #sort',
      ExpressionAttributeNames: { '#partition': partitionKey, '#sort': sortKey },
    };
    for await (const { Items = [] } of paginateScan({ client }, { TableName, IndexName, ...keysOnly })) {
      entries.push(...Items);
    }
    const position = (entry: Item): string => entry[sortKey].S ?? '';
    entries.sort((a, b) => (position(a) < position(b) ? 1 : -1));
    for (const entry of entries.slice(0, NEWEST)) {
      const Key = { pk: entry.pk, sk: entry.sk };
      if ((await client.send(new GetItemCommand({ TableName, Key, ProjectionExpression: 'pk' }))).Item)
        continue;
      await client.send(new PutItemCommand({ TableName, Item: entry }));
      await client.send(new DeleteItemCommand({ TableName, Key }));
    }
  }
}
