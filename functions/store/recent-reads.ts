import { bytesOf, type Item } from './item.ts';
import { KEY_PARTITION } from './table-shape.ts';

const MOST_BYTES = 16_000_000;
/** For the entry itself, since a read may have found nothing. */
const ENTRY_BYTES = 500;

/** Spares the store repeated reads. It is never stale as long as every write passes through it. */
export class RecentReads {
  private readonly partitions = new Map<string, Map<string | undefined, Promise<Item[]>>>();
  private bytes = 0;

  /** Without `sk`, the whole partition. */
  read(pk: string, sk: string | undefined, fromStore: () => Promise<Item[]>): Promise<Item[]> {
    // The command that makes and revokes keys is another process.
    if (pk === KEY_PARTITION) return fromStore();
    const known = this.partitions.get(pk)?.get(sk);
    if (known) return known;
    if (this.bytes > MOST_BYTES) {
      this.partitions.clear();
      this.bytes = 0;
    }
    const reads = this.partitions.get(pk) ?? new Map();
    const reading = fromStore();
    this.partitions.set(pk, reads.set(sk, reading));
    reading.then(
      (items) => {
        this.bytes += ENTRY_BYTES + bytesOf(items);
      },
      () => reads.delete(sk),
    );
    return reading;
  }

  /** To be called when a write has ended, however it did. */
  forget(pk: string): void {
    this.partitions.delete(pk);
  }
}
