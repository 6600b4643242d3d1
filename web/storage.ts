type Area = 'localStorage' | 'sessionStorage';

// A browser that blocks site data throws on any access. The page then works, and forgets on reload.

export function readStored(area: Area, name: string): string | null {
  try {
    return window[area].getItem(`assortment.${name}`);
  } catch {
    return null;
  }
}

export function writeStored(area: Area, name: string, value: string | null): void {
  try {
    if (value === null) window[area].removeItem(`assortment.${name}`);
    else window[area].setItem(`assortment.${name}`, value);
  } catch {}
}

export function readStoredJson<Value>(area: Area, name: string): Value | null {
  try {
    return JSON.parse(readStored(area, name) ?? 'null');
  } catch {
    return null;
  }
}
