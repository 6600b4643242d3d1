import type { VNode } from 'preact';
import type { Question } from '../api/types.ts';
import { withUnitChosen } from '../form/change-unit.ts';
import { type Draft, withSettings } from '../form/draft.ts';
import type { Fault } from '../form/faults.ts';
import { namesUnit } from '../form/numbers.ts';
import {
  LENGTH_SETTINGS,
  NO_SETTINGS,
  SETTING_LABELS,
  type Settings,
  type TextSetting,
} from '../form/settings.ts';
import { METHOD_NAMES, UNIT_NAMES } from '../wording.ts';
import { FaultMessage, invalidIf } from './fault-message.tsx';

interface OptionsProps {
  draft: Draft;
  fault: Fault | null;
  onChange(draft: Draft): void;
}

const HINTS: Partial<Record<keyof Settings, string>> = {
  unit: 'What the numbers that you typed mean. A field may name its own: 1/8" or 3 mm.',
  kerf: 'The least distance between two pieces: the width of the blade.',
  margin: 'A clear border on all four sides of a sheet.',
  maxStages: 'For a beam saw: how many times the cuts may change direction, plus one.',
  maxStockSizes: 'Uses at most this many rows of the stock for each material.',
  minOffcutWidth: 'Smaller leftovers are waste. By default a tenth of the sheet’s short side.',
  width: 'As on a roll: only the height is made small.',
  maxAspectRatio: 'The long side over the short one.',
  allowRotation: 'By 90 degrees. The Turn column overrides this for one piece.',
  guillotine: 'Only what a panel saw or a glass cutter can cut.',
  powerOfTwo: 'As texture atlases need.',
  seed: 'Another seed makes another search.',
};

type Name = keyof Settings;

/** Fields side by side, line by line. */
const LINES: Record<Question, { inSight: Name[][]; folded: Name[][] }> = {
  plan: {
    inSight: [
      ['unit', 'kerf', 'margin'],
      ['allowRotation', 'guillotine'],
    ],
    folded: [
      ['name'],
      ['maxStages', 'firstCut'],
      ['minOffcutWidth', 'minOffcutHeight'],
      ['maxStockSizes', 'timeLimitMs', 'seed'],
      ['allowUnplaced', 'useCache'],
    ],
  },
  layout: {
    inSight: [
      ['unit', 'kerf', 'margin'],
      ['maxWidth', 'maxHeight', 'width'],
      ['allowRotation', 'guillotine'],
    ],
    folded: [
      ['name'],
      ['minWidth', 'minHeight', 'height'],
      ['maxAspectRatio', 'timeLimitMs', 'seed'],
      ['method'],
      ['powerOfTwo', 'useCache'],
    ],
  },
};

const CHOICES: Partial<Record<Name, Record<string, string>>> = {
  unit: { '': 'None', ...UNIT_NAMES },
  method: METHOD_NAMES,
  firstCut: { '': 'Either way', ALONG_WIDTH: 'Along the width', ALONG_HEIGHT: 'Along the height' },
};

/** What an empty field means, where that is not "any". */
const PLACEHOLDERS: Partial<Record<Name, string>> = {
  name: 'Untitled',
  kerf: '0',
  margin: '0',
  width: 'none',
  height: 'none',
  minOffcutWidth: 'auto',
  minOffcutHeight: 'auto',
  timeLimitMs: '2',
  seed: '0',
};

function suffixOf(name: TextSetting, settings: Settings): string | undefined {
  if (name === 'maxAspectRatio') return ': 1';
  if (name === 'timeLimitMs') return 's';
  const isLength = (LENGTH_SETTINGS as readonly string[]).includes(name);
  return isLength && settings.unit && !namesUnit(settings[name]) ? UNIT_NAMES[settings.unit] : undefined;
}

function Option({ name, draft, fault, onChange }: OptionsProps & { name: Name }): VNode {
  const [value, choices] = [draft.settings[name], CHOICES[name]];
  const invalid = invalidIf(fault?.setting === name);
  const set = (next: string | boolean): void =>
    onChange(
      name === 'unit'
        ? withUnitChosen(draft, next as Settings['unit'])
        : withSettings(draft, { [name]: next }),
    );

  if (typeof value === 'boolean') {
    return (
      <label class="check" title={HINTS[name]}>
        <input
          type="checkbox"
          checked={value}
          onChange={(event) => set(event.currentTarget.checked)}
          {...invalid}
        />
        {SETTING_LABELS[name]}
      </label>
    );
  }
  if (choices) {
    return (
      <label class="field" title={HINTS[name]}>
        {SETTING_LABELS[name]}
        <select value={value} onChange={(event) => set(event.currentTarget.value)} {...invalid}>
          {Object.entries(choices).map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      </label>
    );
  }
  const suffix = suffixOf(name as TextSetting, draft.settings);
  return (
    <label class="field" title={HINTS[name]}>
      {SETTING_LABELS[name]}
      <span class="with-suffix">
        <input
          type="text"
          value={value}
          placeholder={PLACEHOLDERS[name] ?? 'any'}
          onInput={(event) => set(event.currentTarget.value)}
          {...invalid}
        />
        {suffix && <span class="suffix">{suffix}</span>}
      </span>
    </label>
  );
}

export function Options(props: OptionsProps): VNode {
  const { draft, fault } = props;
  const { inSight, folded } = LINES[draft.question];
  // Named on the fold, so that none of them acts unseen.
  const inUse = folded.flat().filter((name) => name !== 'name' && draft.settings[name] !== NO_SETTINGS[name]);

  const line = (names: Name[]): VNode => (
    <>
      <div class="fields">
        {names.map((name) => (
          <Option key={name} name={name} {...props} />
        ))}
      </div>
      {fault?.setting && names.includes(fault.setting) && <FaultMessage fault={fault} />}
    </>
  );

  return (
    <section class="options stack" aria-label="Options">
      {inSight.map(line)}
      {fault?.section === 'sheet' && <FaultMessage fault={fault} />}
      <details>
        <summary>
          More options <span class="hint">{inUse.map((name) => SETTING_LABELS[name]).join(', ')}</span>
        </summary>
        <div class="stack">{folded.map(line)}</div>
      </details>
    </section>
  );
}
