// States of a sweep from which no x could be found for the pieces left. With copies, many orders lead to
// the same state. It fails again further right or in a higher box, since it has then wasted no less.
// Whole keys are compared, and a newer state takes an older one's place, so memory is fixed.
import { Ints, spend } from './basics';
import { ACTIVE_BYTES, Active, firstActive, Step } from './step';
import { supplyCode } from './ways';

const MAX_ENDS = 6;
const ENTRIES = 65_536;

// An entry: the key, then the x and the least box height at which that state failed.
const SEARCH = 0;
const SUPPLY = 1;
const ENDS = 2;
const KEY_LENGTH = ENDS + 2 * MAX_ENDS;
const X = KEY_LENGTH;
const HEIGHT = KEY_LENGTH + 1;
const ENTRY_LENGTH = KEY_LENGTH + 2;

const entries = memory.data(4 * ENTRIES * ENTRY_LENGTH, 16);
const key = changetype<Ints>(memory.data(4 * KEY_LENGTH));

export function forgetDeadEnds(): void {
  key[SEARCH]++;
}

export function hasFailed(step: Step, top: usize, height: i32): bool {
  if (!selectState(step, top)) return false;
  const entry = slot();
  for (let i = 0; i < KEY_LENGTH; i++) if (entry[i] !== key[i]) return false;
  return entry[X] <= step.x && entry[HEIGHT] <= height;
}

export function noteFailure(step: Step, top: usize, height: i32): void {
  if (!selectState(step, top)) return;
  const entry = slot();
  for (let i = 0; i < KEY_LENGTH; i++) entry[i] = key[i];
  entry[X] = step.x;
  entry[HEIGHT] = height;
}

/** False if the state cannot be kept. */
function selectState(step: Step, top: usize): bool {
  spend(12);
  key[SUPPLY] = supplyCode;
  for (let i = ENDS; i < KEY_LENGTH; i++) key[i] = 0;
  for (let at = firstActive(step); at < top; at += ACTIVE_BYTES) {
    const active = changetype<Active>(at);
    if (!addActive(active.end - step.x, active.height)) return false;
  }
  return true;
}

/** Pieces that end together count as one, and the longest comes first. */
function addActive(length: i32, height: i32): bool {
  let at = ENDS;
  while (at < KEY_LENGTH && key[at] > length) at += 2;
  if (at < KEY_LENGTH && key[at] === length) {
    key[at + 1] += height;
    return true;
  }
  if (key[KEY_LENGTH - 2] !== 0) return false;
  for (let i = KEY_LENGTH - 1; i > at + 1; i--) key[i] = key[i - 2];
  key[at] = length;
  key[at + 1] = height;
  return true;
}

function slot(): Ints {
  let hash: u32 = 0;
  for (let i = SUPPLY; i < KEY_LENGTH; i++) hash = (hash ^ (hash >>> 15) ^ key[i]) * 0x9e3779b1;
  return changetype<Ints>(entries + 4 * ((hash >>> 8) & (ENTRIES - 1)) * ENTRY_LENGTH);
}
