import { present } from '../../solver/present/layout.ts';
import { LayoutRecorder } from '../../solver/search/layout/recorder.ts';
import { Board } from '../../solver/search/threads/board.ts';

/** A recorder on this thread, with what it has been told. Every packing passes through the verifier. */
export function record(problem, timeLimitMs = 100_000) {
  const findings = [];
  const recorder = new LayoutRecorder(problem.instance, Board.open(timeLimitMs), (finding) => {
    if (finding.type === 'packing') {
      present(problem, {
        packing: finding.packing,
        bound: 0,
        method: 'LOCAL_SEARCH',
        stages: [],
        solveMs: 0,
      });
    }
    findings.push(finding);
  });
  const assignment = { instance: problem.instance, seed: 0, thread: 0, threads: 1, start: undefined };
  return { recorder, assignment, findings };
}

/** Runs an engine to its end on this thread. */
export async function runEngine(engine, problem, timeLimitMs?) {
  const { recorder, assignment, findings } = record(problem, timeLimitMs);
  await engine(assignment, recorder);
  return { area: recorder.bestArea(), block: recorder.bestBlock(), bound: recorder.board.bound(), findings };
}
