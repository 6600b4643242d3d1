import type { CutDirection, Method, Unit } from '../api/types.ts';

export const SHEET_SIDES = ['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;
export const LENGTH_SETTINGS = [
  'kerf',
  'margin',
  ...SHEET_SIDES,
  'minOffcutWidth',
  'minOffcutHeight',
] as const;

export type LengthSetting = (typeof LENGTH_SETTINGS)[number];
export type NumberSetting = 'maxAspectRatio' | 'maxStages' | 'maxStockSizes' | 'timeLimitMs' | 'seed';
export type TextSetting = LengthSetting | NumberSetting | 'name';
export type FlagSetting = 'allowRotation' | 'guillotine' | 'powerOfTwo' | 'allowUnplaced' | 'useCache';

/** Named as in the API, so that an error's `field` finds its input. The time limit is typed in seconds. */
export type Settings = Record<TextSetting, string> &
  Record<FlagSetting, boolean> & { unit: Unit | ''; method: Method; firstCut: CutDirection | '' };

export const NO_SETTINGS: Settings = {
  name: '',
  unit: '',
  kerf: '',
  margin: '',
  allowRotation: true,
  guillotine: false,
  width: '',
  height: '',
  minWidth: '',
  maxWidth: '',
  minHeight: '',
  maxHeight: '',
  maxAspectRatio: '',
  powerOfTwo: false,
  maxStages: '',
  firstCut: '',
  maxStockSizes: '',
  allowUnplaced: false,
  minOffcutWidth: '',
  minOffcutHeight: '',
  method: 'AUTO',
  timeLimitMs: '',
  seed: '',
  useCache: true,
};

export const SETTING_LABELS: Record<keyof Settings, string> = {
  name: 'Name',
  unit: 'Unit',
  kerf: 'Kerf',
  margin: 'Margin',
  allowRotation: 'Pieces may turn',
  guillotine: 'Edge-to-edge cuts',
  width: 'Fixed width',
  height: 'Fixed height',
  minWidth: 'Min width',
  maxWidth: 'Max width',
  minHeight: 'Min height',
  maxHeight: 'Max height',
  maxAspectRatio: 'Max aspect ratio',
  powerOfTwo: 'Sides are powers of two',
  maxStages: 'Max rounds of cuts',
  firstCut: 'First cuts',
  maxStockSizes: 'Max stock sizes',
  allowUnplaced: 'Leave out what does not fit',
  minOffcutWidth: 'Min offcut width',
  minOffcutHeight: 'Min offcut height',
  method: 'Method',
  timeLimitMs: 'Time limit',
  seed: 'Seed',
  useCache: 'Reuse stored results',
};
