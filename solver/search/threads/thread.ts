// The entry of a solver thread. An engine that throws ends the thread, and the pool reports it.
import { getPriority, setPriority } from 'node:os';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Board } from './board.ts';
import { ENGINES } from './engines.ts';
import type { Done, News, Order } from './messages.ts';

// Only Linux gives a thread a priority of its own. The lowest is 19.
if (workerData?.isBackground && process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));

const send = (message: Done | { type: string }): void => parentPort?.postMessage(message);
const receive = (): unknown => (parentPort ? receiveMessageOnPort(parentPort)?.message.news : undefined);

parentPort?.on('message', async (order: Order | News) => {
  // News that gets here came too late for its engine.
  if ('news' in order) return;
  const link = { board: new Board(order.memory), send, receive };
  link.board.begin();
  // The tally that chose the engine also wrote its assignment.
  send({ type: 'done', method: await ENGINES[order.engine](order.assignment as never, link) });
});
