import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { usableRatio } from '../../solver/model/index.ts';
import { solveInput } from '../api/operations.ts';
import type { Layout, SolveOptions } from '../api/types.ts';
import { sizeWithUnit } from '../wording.ts';

type Props = { layout: Layout; options: SolveOptions; onLimit(ratio: number): void };

function extraMaterial(usable: Layout, hairline: Layout): string {
  const percent = Math.ceil(1000 * (usable.area / hairline.area - 1) - 1e-9) / 10;
  return percent > 0 ? `${percent}% more material` : 'no more material';
}

/** The least area is often a long strip. A squarer sheet is then solved as well, and offered beside it. */
export function UsableShape({ layout, options, onLimit }: Props): VNode | null {
  const { input } = layout;
  const ratio = usableRatio(input, layout);
  const [usable, setUsable] = useState<Layout | 'solving' | 'none'>('solving');

  useEffect(() => {
    if (!ratio) return;
    let isWanted = true;
    setUsable('solving');
    solveInput({ ...input, sheet: { ...input.sheet, maxAspectRatio: ratio } }, options).then(
      (answer) => isWanted && setUsable(answer as Layout),
      // The button remains, and solving by it shows the reason.
      () => isWanted && setUsable('none'),
    );
    return () => {
      isWanted = false;
    };
  }, [layout.instanceHash, ratio]);

  if (!ratio) return null;
  const times = Math.max(layout.width / layout.height, layout.height / layout.width);
  return (
    <div class="stack usable">
      <h2>A squarer sheet</h2>
      <p class="hint">
        The smallest is {Math.round(times).toLocaleString('en-US')} times as long as it is wide.
      </p>
      <p role="status">
        {usable === 'solving' && 'Solving…'}
        {typeof usable === 'object' && (
          <>
            <strong>{sizeWithUnit(usable, usable.unit)}</strong> takes {extraMaterial(usable, layout)}.
          </>
        )}
      </p>
      <button type="button" class="primary" onClick={() => onLimit(ratio)}>
        Limit the aspect ratio to {ratio} : 1
      </button>
    </div>
  );
}
