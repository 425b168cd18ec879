// Browser storage may be blocked, full, or hold anything. Nothing here throws.

import * as v from "valibot";

const PREFIX = "slg-lab:";

/** `sessionStorage` belongs to one tab, and survives its reloads. */
export type Area = "localStorage" | "sessionStorage";

let writing = true;

/** For the embedded player: from now on `save` and `remove` do nothing, and report no fault. */
export function leaveStorageAlone(): void {
  writing = false;
}

function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/** Null if the record is missing, damaged or of another version. */
export function load<T>(
  key: string,
  schema: v.GenericSchema<unknown, T>,
  area: Area = "localStorage",
): T | null {
  return attempt(() => v.parse(schema, JSON.parse(window[area].getItem(PREFIX + key) ?? "")), null);
}

/** Whether the record was stored. */
export function save(
  key: string,
  record: { version: number },
  area: Area = "localStorage",
): boolean {
  return attempt(() => {
    if (writing) window[area].setItem(PREFIX + key, JSON.stringify(record));
    return true;
  }, false);
}

export function remove(key: string): void {
  if (writing) attempt(() => window.localStorage.removeItem(PREFIX + key), undefined);
}

/** The rest of each key that starts with `start`. */
export function keysAfter(start: string): string[] {
  return attempt(() => Object.keys(window.localStorage), [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length + start.length));
}
