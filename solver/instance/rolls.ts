import type { Instance } from './instance.ts';

/** If both sides of the sheet are fixed, the two instances in which one of them may be shorter. Otherwise none. */
export function rollsOf(instance: Instance): Instance[] {
  const { minWidth, maxWidth, minHeight, maxHeight } = instance.rules;
  if (minWidth < maxWidth || minHeight < maxHeight) return [];
  const rules = { ...instance.rules, maxAspectRatio: Infinity, powerBase: 0 };
  return [
    { ...instance, rules: { ...rules, minWidth: 0 } },
    { ...instance, rules: { ...rules, minHeight: 0 } },
  ];
}
