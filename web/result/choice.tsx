import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { readStored, writeStored } from '../storage.ts';

export function Choice<Value extends string>(props: {
  label: string;
  names: Partial<Record<Value, string>>;
  value: Value;
  onChange(value: Value): void;
}): VNode {
  return (
    <select
      aria-label={props.label}
      title={props.label}
      value={props.value}
      onChange={(event) => props.onChange(event.currentTarget.value as Value)}
    >
      {Object.entries(props.names).map(([value, name]) => (
        <option key={value} value={value}>
          {String(name)}
        </option>
      ))}
    </select>
  );
}

/** What was last chosen on this device, while that is among the choices. */
export function useKeptChoice<Value extends string>(
  name: string,
  names: Partial<Record<Value, string>>,
  usual = Object.keys(names)[0] as Value,
): { names: typeof names; value: Value; onChange(value: Value): void } {
  const [kept, setKept] = useState(readStored('localStorage', name) ?? '');
  function onChange(value: Value): void {
    writeStored('localStorage', name, value);
    setKept(value);
  }
  return { names, value: Object.hasOwn(names, kept) ? (kept as Value) : usual, onChange };
}
