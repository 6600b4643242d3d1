// The table as the construct and the local host both create it. Stored data depends on every name here.

export const TABLE_SHAPE = { partitionKey: 'pk', sortKey: 'sk', expiry: 'expiresAt' } as const;

/** Both list layouts and plans, by their head items. `byOwner` also lists open jobs for the sweep. */
export const INDEXES = {
  byOwner: { partitionKey: 'owner', sortKey: 'listedAt' },
  byInstance: { partitionKey: 'ownerInstance', sortKey: 'listedAt' },
} as const;

export const INDEXED_ATTRIBUTES = ['format', 'summary', TABLE_SHAPE.expiry];

/** Where API keys are kept. The functions may read this partition, but not write to it. */
export const KEY_PARTITION = 'api-keys';
