import type { Telemetry } from '../telemetry.ts';
import type { Table } from './table.ts';

/** The table, and where its faults are reported. */
export interface Store {
  table: Table;
  telemetry: Telemetry;
}
