// The one way of shortening terms, for every view and export. It first drops what says nothing,
// then leaves out list middles and deep arguments, and never cuts a name.

import { columnsOf } from "../columns.ts";
import { elide, type ElideOptions } from "./elide.ts";
import { withoutVariableNames, withPositions, withPowers, withShortNumbers } from "./notation.ts";
import { ELLIPSIS, mend, partsOf, splitTerm, tokensOf } from "./structure.ts";
import { wrapTerm } from "./wrap.ts";

export interface Context extends Pick<ElideOptions, "named"> {
  /** The other terms in view. The parts in which a term differs from them are kept longest. */
  among?: readonly string[];
  /** The words of a grammar's input. */
  input?: readonly string[];
}

const MOST_REMEMBERED = 2000;
const tersed = new Map<string, string>();

/** A term in full, but for the suffixes of a grammar's input. */
export function plainTerm(text: string, input?: Context["input"]): string {
  return withPositions(mend(text), input);
}

/** A plain term without what says nothing. Each is asked for once for every rival, so it is remembered. */
export function terseTerm(plain: string): string {
  if (tersed.size > MOST_REMEMBERED) tersed.clear();
  if (!tersed.has(plain))
    tersed.set(plain, withPowers(withoutVariableNames(withShortNumbers(plain))));
  return tersed.get(plain)!;
}

/** At most `mostLines` lines of at most `columns`: the whole term if they hold it. */
export function fitTerm(
  text: string,
  columns: number,
  mostLines: number,
  { among = [], input, named }: Context = {},
): string[] {
  if (columns < 1) return [""];
  const plain = plainTerm(text, input);
  if (columnsOf(plain) <= columns) return [plain];
  const namesFit = tokensOf(plain).every((token) => columnsOf(token) <= columns);
  for (const whole of namesFit ? [plain, terseTerm(plain)] : []) {
    const lines = columnsOf(whole) <= (columns + 1) * mostLines && wrapTerm(whole, columns);
    if (lines && lines.length <= mostLines) return lines;
  }
  const rivals = among.map((rival) => terseTerm(plainTerm(rival, input)));
  // Lines end short of their width, so the room is narrowed until the wrapped text fits. It shrinks
  // by a share of what is over, so that a long text too needs only a few tries.
  for (let room = columns * mostLines; ;) {
    const short = elide(terseTerm(plain), room, rivals, { longestName: columns, named });
    const lines = wrapTerm(short, columns);
    if (lines.length <= mostLines) return lines;
    const excess = columnsOf(short) * (1 - mostLines / lines.length);
    room = Math.max(columns, Math.floor(columnsOf(short) - Math.max(2, excess / 2)));
  }
}

/** One line of at most `columns`. */
export function shortenTerm(text: string, columns: number, context?: Context): string {
  return fitTerm(text, columns, 1, context)[0];
}

/** Whether shortening has left no name at all, as in `…(…,_)`. */
const isMute = (label: string): boolean => label.includes(ELLIPSIS) && !/[\p{L}\p{N}]/u.test(label);

/** Terms among words, as in `p(a,b) fails in node 7`. The words stay, and the first term comes next. */
export function shortenPhrase(
  text: string,
  columns: number,
  rivals: readonly string[] = [],
): string {
  if (columnsOf(text) <= columns) return text;
  const words = splitTerm(text, " ").map((word) => /^(.*?)(,?)$/s.exec(word)!.slice(1));
  const among = words.map(([word]) => word).filter((word) => /[([]/.test(word));
  const write = ([word, comma]: string[]): string =>
    (among.includes(word) ? ELLIPSIS : word) + comma;
  let spare = columns - columnsOf(words.map(write).join(" "));
  if (spare < 0) return shortenTerm(text, columns);
  const short = words.map(([word, comma]) => {
    if (!among.includes(word)) return word + comma;
    const fitted = shortenTerm(word, spare + 1, { among: [...among, ...rivals] });
    const term = isMute(fitted) ? ELLIPSIS : fitted;
    spare -= columnsOf(term) - 1;
    return term + comma;
  });
  return short.join(" ");
}

/** The labels of a view's terms, and how well they serve. */
export interface Labelling {
  labels: string[][];
  /** Whether every argument is shown. */
  whole: boolean;
  /** Whether different terms have different labels, which lack no name but one that all share. */
  clear: boolean;
}

/** Labels in one style: either all name their variables, or none does. */
export function labelTerms(texts: readonly string[], columns: number, lines = 1): Labelling {
  const plain = texts.map((text) => plainTerm(text));
  const terse = plain.map(terseTerm);
  const among = plain.every((text) => columnsOf(text) <= columns) ? plain : terse;
  const labels = among.map((text) => fitTerm(text, columns, lines, { among }));
  const unspaced = (text: string): string => text.replaceAll(" ", "");
  const read = labels.map((label) => unspaced(label.join("")));
  const distinct = read.every((label, at) => terse[read.indexOf(label)] === terse[at]);
  const named = read.every((label, at) => !label.startsWith(ELLIPSIS) || isWrapped(terse[at]));
  const oneName = (): boolean =>
    new Set(terse.map((text) => partsOf(text).at(-1)!.name)).size === 1;
  return {
    labels,
    whole: read.every((label, at) => label === unspaced(among[at])),
    clear: distinct && !read.some(isMute) && (named || oneName()),
  };
}

/** The paper's `subsumes(min)(Goal,V)` is named by its goal. */
const isWrapped = (text: string): boolean => text.startsWith("subsumes(");
