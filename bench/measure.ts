import { median } from "d3-array";
import type { StrategyName } from "../src/engine/vocabulary.ts";

export interface Settings {
  /** Run only the workloads with this in their name. */
  only: string;
  rounds: number;
  strategy?: StrategyName;
}

const WARM_UP_ROUNDS = 2;

/** Milliseconds. */
export function time(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of each figure that a round reports. Every contestant gets the same warm-up. */
export function medians<Key extends string>(
  rounds: number,
  round: () => Record<Key, number>,
): Record<Key, number> {
  const samples = Array.from({ length: WARM_UP_ROUNDS + rounds }, () => {
    globalThis.gc?.();
    return round();
  }).slice(WARM_UP_ROUNDS);
  const keys = Object.keys(samples[0]) as Key[];
  const entries = keys.map((key) => [key, median(samples, (sample) => sample[key])]);
  return Object.fromEntries(entries);
}

/** Bytes in use after a full collection, typed arrays included. */
export function liveBytes(): number {
  // Array buffers are freed one collection late.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
