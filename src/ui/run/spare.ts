// Keeps one worker started and warmed up, so that Run does not wait for that.

import { spawn, type Spawned } from "./spawn.ts";

/** It starts once the user and the run have been at rest for this long. */
const DELAY_MS = 500;
const RETIREMENT_MS = 250;
/** A run of this many steps holds too much memory to be kept beside the next. */
const HEAVY_RUN = 500_000;

let spare: { worker: Spawned; onDeath(): void } | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;
let inUse = false;

function startSpare(): void {
  if (spare) return;
  const held = { worker: spawn(() => held.onDeath()), onDeath: dropSpare };
  spare = held;
  // A failed rehearsal only leaves the worker cold.
  held.worker.api.rehearse().catch(() => {});
}

/** Puts off the start of the next spare. */
export function restock(): void {
  clearTimeout(timer);
  if (inUse) timer = setTimeout(startSpare, DELAY_MS);
}

/** A page that is only looked at gets no spare. */
export function keepSpare(): void {
  const used = (): void => {
    inUse = true;
    restock();
  };
  for (const type of ["pointerdown", "keydown", "input"]) addEventListener(type, used, true);
}

export function dropSpare(): void {
  spare?.worker.terminate();
  spare = null;
}

/** As `spawn`, but it gives the spare if there is one. */
export function takeWorker(onDeath: () => void): Spawned {
  const taken = spare;
  spare = null;
  restock();
  if (!taken) return spawn(onDeath);
  taken.onDeath = onDeath;
  return taken.worker;
}

/** Ends the worker of the run before. That takes time too, so it waits for the new first picture. */
export function retire(worker: Spawned, steps: number): void {
  if (steps < HEAVY_RUN) setTimeout(worker.terminate, RETIREMENT_MS);
  else worker.terminate();
}
