import type { EngineName } from './engines.ts';

export interface Order {
  engine: EngineName;
  assignment: unknown;
  /** The board's. */
  memory: SharedArrayBuffer;
}

/** For the engine that is running. */
export interface News {
  news: unknown;
}

/** A thread's last reply to an order. All before it are findings. */
export interface Done {
  type: 'done';
  method: string;
}

export const isDone = (reply: { type: string }): reply is Done => reply.type === 'done';
