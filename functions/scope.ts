import type { Caller } from './access/caller.ts';
import type { Meter } from './access/meter.ts';
import type { Store } from './store/store.ts';

/** What one request works with. */
export interface Scope extends Store {
  caller: Caller;
  meter: Meter;
}
