import { compareTotals, totalsOf } from '../../solver/instance/plan/totals.ts';
import { batchFaults } from './plan-brute-force.ts';

/** Runs a plan's engine alone, until it ends or the work is spent. Every plan that it offers is checked. */
export function runStepper(Engine, material, { start = undefined, maxWork = Infinity } = {}) {
  const none = { leftOut: Infinity, cost: Infinity };
  const state = { batches: undefined, totals: none, bound: { leftOut: 0, cost: 0 }, work: 0, isDone: false };
  const recorder = {
    totals: () => state.totals,
    best: () => state.batches,
    bound: () => state.bound,
    offer(batches) {
      const faults = batchFaults(material.instance, batches);
      if (faults.length > 0) throw new Error(faults.join(', '));
      const totals = totalsOf(material.instance, batches);
      if (compareTotals(totals, state.totals) <= 0) Object.assign(state, { batches, totals });
    },
    raiseBound(bound) {
      if (compareTotals(bound, state.bound) > 0) state.bound = bound;
    },
    spend(work) {
      state.work += work;
    },
    isStopped: () => state.work >= maxWork,
  };
  if (start) recorder.offer(start);
  const engine = new Engine(material, recorder);
  while (!state.isDone && !recorder.isStopped()) state.isDone = !engine.step();
  return state;
}
