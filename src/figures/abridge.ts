// Shortens terms so that what tells one from another survives.

import { CELL, shorten, textWidth } from "./text.ts";

/** The same on every subgoal of a program that uses it. */
const WRAPPER = /\bsubsumes\(\w+\)\(/g;
const NAME_CHARACTER = /[\p{L}\p{N}_]/u;
/** A name, its bracket, and the variables that lead its arguments. */
const OPENING = /^[^(]*\((?:[A-Z_][\p{L}\p{N}_]*,)*/u;

export function unwrapped(text: string): string {
  return text.replace(WRAPPER, "…");
}

function fits(text: string, width: number): boolean {
  return textWidth(text) <= width + 0.01;
}

function ending(text: string, width: number): string {
  const backwards = shorten([...text].reverse().join(""), width + CELL);
  return [...backwards].slice(0, -1).reverse().join("");
}

/** A little of the name, then as much as fits from index `from` on. */
function around(term: string, from: number, width: number): string {
  if (fits(term, width) || width < CELL) return shorten(term, width);
  const nameless = width < 10 * CELL || term.startsWith("…");
  const start = nameless ? "…" : shorten(term, 0.36 * width);
  const room = width - textWidth(start);
  const rest = term.slice(from);
  if (fits(rest, room)) return start + ending(term, room);
  const early = fits(term.slice(0, from), width - Math.max(room - CELL, 0) * 0.6 - CELL);
  return early ? shorten(term, width) : start + shorten(rest, room);
}

/** Cuts the middle out of a term, since it is the last arguments that tell similar terms apart. */
export function abridge(term: string, width: number): string {
  if (fits(term, width)) return term;
  const bare = unwrapped(term);
  return bare.endsWith("…") ? shorten(bare, width) : around(bare, bare.length, width);
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Keeps the place where a term parts from the most similar of `rows`, or else its first bound argument. */
export function abridgeAmong(term: string, rows: readonly string[], width: number): string {
  if (fits(term, width)) return term;
  const bare = unwrapped(term);
  const others = rows.filter((row) => row !== term);
  const parting = Math.max(0, ...others.map((row) => sharedStart(bare, unwrapped(row))));
  if (parting <= bare.indexOf("(")) return around(bare, OPENING.exec(bare)![0].length, width);
  let from = parting;
  // Back to the start of the name in which they part, as far as the place itself stays in view.
  while (from > 0 && NAME_CHARACTER.test(bare[from - 1]) && (parting - from + 1) * CELL < width / 3)
    from--;
  return around(bare, /[\udc00-\udfff]/.test(bare[from] ?? "") ? from - 1 : from, width);
}
