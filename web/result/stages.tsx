import type { VNode } from 'preact';
import type { Layout, Unit } from '../api/types.ts';
import { formatArea, formatDuration, formatSize } from '../wording.ts';

type Stage = Layout['stages'][number];

const STAGE_NAMES: Record<Stage['kind'], string> = {
  MIN_PERIMETER: 'Least perimeter',
  MAX_LONG_SIDE: 'Longest side at that perimeter',
  CLOSE_GAP: 'Least area',
};

function reached({ width, height }: Stage, unit: Unit | null): string {
  if (width === null || height === null) return 'No sheet';
  return `${formatSize({ width, height }, unit)} = ${formatArea(width * height, unit)}`;
}

export function Stages({ layout }: { layout: Layout }): VNode | null {
  if (!layout.stages.length) return null;
  return (
    <div class="stack">
      <h2>What each stage reached</h2>
      <ol class="stages">
        {layout.stages.map((stage) => (
          <li key={stage.kind}>
            <span class="hint">{STAGE_NAMES[stage.kind]}</span>
            <span>
              {reached(stage, layout.unit)}{' '}
              <span class="hint">
                {stage.finished ? `in ${formatDuration(stage.solveMs)}` : 'when time ran out'}
              </span>
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
