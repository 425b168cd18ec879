// What is written in the vertices of a graph.

import { columnsOf } from "../../text/columns.ts";
import { factored, withLetters } from "../../text/terms/notation.ts";
import { type Labelling, labelTerms, terseTerm } from "../../text/terms/shorten.ts";
import { wrapTerm } from "../../text/terms/wrap.ts";
import { CELL, columnsIn, textWidth } from "../text.ts";
import type { Plan } from "./graph.ts";

export interface Lettering extends Pick<Labelling, "whole" | "clear"> {
  /** What the labels leave out: all that they share, as `route(…,paris,_)`, or entries such as `β = route`. */
  key: string[];
  /** By a vertex's key: the lines that follow its number. */
  texts: Map<string, string[]>;
  /** By a vertex's key: the width of its box. */
  widths: Map<string, number>;
  /** Of the widest number. */
  numberWidth: number;
}

export interface Style {
  lines: number;
  /** What the key may take out of labels that are too long for a line. */
  sharing: "nothing" | "common" | "letters";
}

export const PADDING = 8;
/** Between a vertex's number and its term. */
export const NUMBER_GAP = 4;
/** A label that is longer is never drawn whole. */
const LONGEST = 110;
const MOST_COMMON_LINES = 2;
/** Terms up to this long are not worth a caption for what they share. */
const SHORT = 12;

export function numberWidth(number: string): number {
  return number === "" ? 0 : textWidth(number) + NUMBER_GAP;
}

function widestNumber(vertices: Plan["vertices"]): number {
  return Math.max(...vertices.map(({ number }) => numberWidth(number)));
}

export function linesWidth(lines: readonly string[]): number {
  return Math.max(...lines.map((line) => textWidth(line)));
}

/** The key for some terms, and what is left of each. */
function shared(
  terms: string[],
  columns: number,
  keyColumns: number,
  sharing: Style["sharing"],
): { key: string[]; own: string[] } {
  const terse = terms.map(terseTerm);
  const nothing = { key: [], own: terms };
  if (sharing === "nothing" || terse.every((term) => columnsOf(term) <= columns)) return nothing;
  if (sharing === "letters") return withLetters(terse, columns, keyColumns);
  const factors = new Set(terse).size > 1 ? factored(terse) : null;
  if (!factors) return nothing;
  const key = wrapTerm(factors.common, keyColumns);
  // A name that is longer than a line would be broken.
  const fits =
    key.length <= MOST_COMMON_LINES && key.slice(0, -1).every((line) => /\W$/.test(line));
  if (!fits) return nothing;
  // A row of nothing but `_` would look empty, so there the variables keep their names.
  const own = terse
    .map(factors.own)
    .map((args, at) => (/^[_,]+$/.test(args) ? factors.own(terms[at]) : args));
  // A numeric argument would run into the vertex's number.
  return {
    key,
    own: own.some((args) => /^-?\d/.test(args)) ? own.map((args) => `(${args})`) : own,
  };
}

function inColumns(
  { vertices }: Plan,
  columns: number,
  keyColumns: number,
  { lines, sharing }: Style,
): Lettering {
  const terms = vertices.map(({ term }) => term);
  const { key, own } = shared(terms, columns, keyColumns, sharing);
  const { labels, whole, clear } = labelTerms(own, columns, lines);
  const texts = new Map(
    vertices.map(({ key, tail }, at) => [key, labels[at].with(-1, labels[at].at(-1) + tail)]),
  );
  const widthOf = ({ key, number }: Plan["vertices"][number]): number =>
    Math.ceil(numberWidth(number) + linesWidth(texts.get(key)!)) + 2 * PADDING;
  const widths = new Map(vertices.map((one) => [one.key, widthOf(one)]));
  return { key, whole, clear, texts, widths, numberWidth: widestNumber(vertices) };
}

/** For boxes that are at most this wide, and whose numbers stand in a column. */
export function letteringWithin(
  plan: Plan,
  width: number,
  keyColumns: number,
  style: Style,
): Lettering {
  const number = widestNumber(plan.vertices);
  const tail = Math.max(...plan.vertices.map((one) => textWidth(one.tail)));
  return inColumns(plan, columnsIn(width - number - tail - 2 * PADDING - 1), keyColumns, style);
}

/** The ways to show every argument on one line: as written, without variable names, and without what all share. */
export function* wholeLetterings(plan: Plan, keyColumns: number): Generator<Lettering> {
  const terse = Math.max(...plan.vertices.map(({ term }) => columnsOf(terseTerm(term))));
  if (terse > LONGEST) return;
  for (const columns of [LONGEST, terse])
    yield inColumns(plan, columns, keyColumns, { lines: 1, sharing: "nothing" });
  const bare = inColumns(plan, terse - 1, keyColumns, { lines: 1, sharing: "common" });
  if (bare.whole && terse > SHORT) yield bare;
}

/** The width of a box that holds any of the labels as written. */
export function naturalWidth({ vertices }: Plan): number {
  const widest = (width: (one: Plan["vertices"][number]) => number): number =>
    Math.max(...vertices.map(width));
  const term = Math.min(
    widest((one) => textWidth(one.term)),
    LONGEST * CELL,
  );
  return term + widest((one) => numberWidth(one.number) + textWidth(one.tail)) + 2 * PADDING + 2;
}
