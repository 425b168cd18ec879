// Shorter ways to write a term that lose nothing a reader needs.

import { columnsOf } from "../columns.ts";
import {
  closes,
  ELLIPSIS,
  isVariable,
  opens,
  partsOf,
  replaceParts,
  tokensOf,
} from "./structure.ts";
import type { Part } from "./structure.ts";

const LEAST_TOWER = 4;
const LEAST_SUFFIX = 3;
/** A suffix shows two words, and more while they fit in this many columns. */
const SUFFIX_COLUMNS = 14;
/** None of them looks like a Latin letter, which would read as a predicate of the program. */
const LETTERS = [..."βδθλξπφψ"];
const SHORTEST_LETTERED = 5;

/** Writes `_` for each argument that is a variable and occurs once. */
export function withoutVariableNames(text: string): string {
  const tokens = tokensOf(text);
  const uses = new Map<string, number>();
  for (const token of tokens) uses.set(token, (uses.get(token) ?? 0) + 1);
  let depth = 0;
  const written = tokens.map((token, at) => {
    depth += Number(opens(token)) - Number(closes(token));
    const idle = depth > 0 && isVariable(token) && uses.get(token) === 1 && tokens[at + 1] !== "(";
    return idle ? "_" : token;
  });
  return written.join("");
}

/** Writes a number of 30 digits or more by its two ends, as `434665…8875`. */
export function withShortNumbers(text: string): string {
  if (!/\d{30}/.test(text)) return text;
  const short = (token: string): string =>
    token.replace(/^(\d{6})\d{20,}(\d{4})$/, `$1${ELLIPSIS}$2`);
  return tokensOf(text).map(short).join("");
}

/** Writes `s(s(s(s(0))))` as `s^4(0)`. */
export function withPowers(text: string): string {
  return replaceParts(text, (part) => {
    const repeats = ({ name, bracket, children }: Part): boolean =>
      name !== "" && name === part.name && bracket === "(" && children.length === 1;
    let [core, height] = [part, 0];
    for (; repeats(core); core = core.children[0]) height++;
    const counted = height >= LEAST_TOWER && core.text !== ELLIPSIS;
    return counted ? `${part.name}^${height}(${core.text})` : null;
  });
}

/**
 * Of terms with one name and arity: what they have in common, as `route(…,paris,_)`, and a function
 * that gives the arguments with which a term fills its gaps. Null for any other terms.
 */
export function factored(
  texts: readonly string[],
): { common: string; own(text: string): string } | null {
  const terms = texts.map((text) => partsOf(text).at(-1)!);
  const [{ name, children }] = terms;
  const alike = (term: Part): boolean =>
    term.name === name && term.bracket === "(" && term.children.length === children.length;
  if (name === "" || !terms.every(alike)) return null;
  const shared = children.map(({ text }, at) =>
    terms.every((term) => term.children[at].text === text),
  );
  return {
    common: `${name}(${children.map(({ text }, at) => (shared[at] ? text : ELLIPSIS)).join(",")})`,
    own: (text) =>
      partsOf(text)
        .at(-1)!
        .children.flatMap((child, at) => (shared[at] ? [] : child.text))
        .join(","),
  };
}

/**
 * Writes a letter for the name of each predicate that has a term of over `columns`. The key says what
 * the letters stand for, in entries of at most `keyColumns`.
 */
export function withLetters(
  texts: readonly string[],
  columns: number,
  keyColumns: number,
): { key: string[]; own: string[] } {
  const names = texts.map((text) => partsOf(text).at(-1)!.name);
  const entry = (letter: string, name: string): string => `${letter} = ${name}`;
  const long = names.filter(
    (name, at) =>
      columnsOf(texts[at]) > columns &&
      columnsOf(name) >= SHORTEST_LETTERED &&
      columnsOf(entry(LETTERS[0], name)) <= keyColumns,
  );
  const free = LETTERS.filter((letter) => !texts.some((text) => text.includes(letter)));
  const letters = new Map([...new Set(long)].slice(0, free.length).map((n, at) => [n, free[at]]));
  return {
    key: Array.from(letters, ([name, letter]) => entry(letter, name)),
    own: names.map((name, at) => (letters.get(name) ?? name) + texts[at].slice(name.length)),
  };
}

/** Leaves out the arguments that an answer only repeats from its subgoal. */
export function withoutRepeats(answer: string, subgoal: string): string {
  const { name, bracket, children } = partsOf(answer).at(-1)!;
  if (bracket !== "(" || name === "") return answer;
  const given = partsOf(subgoal).at(-1)!.children;
  const own = children.map(({ text }, at) =>
    text.length > 2 && text === given[at]?.text ? ELLIPSIS : text,
  );
  return `${name}(${own.join(",")})`;
}

/** Leaves out the name before a term's arguments, where something else gives it. */
export function withoutName(text: string): string {
  const { name, bracket } = partsOf(text).at(-1)!;
  return bracket === "(" && name !== "" ? ELLIPSIS + text.slice(name.length) : text;
}

/** The index in `input` at which a list starts, if it is a suffix. One cut short must match only once. */
function suffixStart(words: string[], input: readonly string[]): number | null {
  const cut = words.at(-1) === ELLIPSIS;
  const known = cut ? words.slice(0, -1) : words;
  const starts = cut ? [...input.keys()] : [input.length - words.length];
  const matches = starts.filter((start) => known.every((word, at) => word === input[start + at]));
  return matches.length === 1 ? matches[0] : null;
}

/** Writes each suffix of a grammar's input by its position and first words: `@3[width,times,…]`. */
export function withPositions(text: string, input: readonly string[] | undefined): string {
  if (!input) return text;
  return replaceParts(text, ({ text: list, name, bracket, children }) => {
    if (bracket !== "[" || name !== "" || children.length < LEAST_SUFFIX) return null;
    const words = children.map((child) => child.text);
    const start = list === `[${words.join(",")}]` ? suffixStart(words, input) : null;
    if (start === null) return null;
    let shown = 2;
    while (shown < words.length && columnsOf(words.slice(0, shown + 1).join()) <= SUFFIX_COLUMNS)
      shown++;
    const rest = shown < words.length ? [ELLIPSIS] : [];
    return `@${start + 1}[${[...words.slice(0, shown), ...rest].join(",")}]`;
  });
}
