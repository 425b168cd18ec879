// Leaves parts of a term out. It starts from "…" and shows one part after another while they fit:
// first the name, then the parts that tell the term from its rivals, then the rest, outermost first.

import { columnsOf } from "../columns.ts";
import {
  ELLIPSIS,
  endOf,
  isVariable,
  type Part,
  partsOf,
  splitTerm,
  tokensOf,
} from "./structure.ts";

/** It is the same on every subgoal of a program that uses it, so it is the last thing to show. */
const WRAPPER = /^subsumes\(\w+\)$/;
/** Without its name, a negation would read as the opposite. */
const NEGATION = /^(tnot|not|not_exists|sk_not)$/;
/** Up to this many arguments, each that is left out has its own "…", so that the others keep their places. */
const FEW_ARGUMENTS = 5;
/** Two lists that agree for longer than this are told apart by their lengths, if those differ. */
const SHORT_PREFIX = 3;
/** Puts the whole of one goal of a conjunction before any of the next. */
const GOAL_RANK = 1000;
/** No view has longer lines. */
const WIDEST_VIEW = 160;
/** As a clause body writes them. */
const CONTROLS = [" ; ", " -> ", " *-> "];
const MOST_SKELETONS = 2000;

/** Things to show together: a part's outline, the name before its bracket, or a list's length. */
type Reveal = { part: Part; what: "outline" | "name" | "length" }[];

/** Whether the term's own name is shown, and those of the parts on the way to a difference. */
interface Naming {
  outer: boolean;
  inner: boolean;
}

const skeletons = new Map<string, Part>();

/** A term with all variables alike, since their names tell no two subgoals apart. */
function skeletonOf(text: string): Part {
  if (skeletons.size > MOST_SKELETONS) skeletons.clear();
  if (!skeletons.has(text)) {
    const bare = tokensOf(text).map((token) => (isVariable(token) ? "_" : token));
    skeletons.set(text, partsOf(bare.join("")).at(-1)!);
  }
  return skeletons.get(text)!;
}

function shown(part: Part): Reveal {
  const outline = { part, what: "outline" } as const;
  return WRAPPER.test(part.name) ? [outline] : [outline, { part, what: "name" }];
}

/**
 * What to show of `part` so that it reads differently from a rival. `own` is its skeleton.
 * Null if the way there is longer than `columns`.
 */
function difference(
  part: Part,
  own: Part,
  rival: Part,
  { outer, inner }: Naming,
  columns: number,
): Reveal | null {
  const reveal: Reveal = [];
  for (let top = true; columns > 0; top = false) {
    const at = own.children.findIndex((child, index) => child.text !== rival.children[index]?.text);
    const byArguments = top && !outer && at >= 0;
    if (own.bracket !== rival.bracket || (own.name !== rival.name && !byArguments))
      return [...reveal, ...shown(part)];
    if (inner && !top) reveal.push(...shown(part));
    else reveal.push({ part, what: "outline" });
    const agreed = at < 0 ? own.children.length : at;
    if (own.bracket === "[") {
      const countable = own.children.at(-1)?.text !== ELLIPSIS;
      if (agreed <= SHORT_PREFIX) reveal.push(...part.children.slice(0, agreed).flatMap(shown));
      else if (countable && own.children.length !== rival.children.length)
        return [...reveal, { part, what: "length" }];
    }
    if (at < 0) return reveal;
    if (at >= rival.children.length) return [...reveal, ...shown(part.children[at])];
    // At the least, a level takes its brackets, and a comma and a mark for its other arguments.
    columns -= 2 * part.bracket.length + (part.children.length > 1 ? 2 : 0);
    [part, own, rival] = [part.children[at], own.children[at], rival.children[at]];
  }
  return null;
}

/** Goals that are left out keep their branching, or those after them would seem to be of the same branch. */
function gapFor(hidden: string): string {
  const placeOf = (control: string): number => splitTerm(hidden, control)[0].length;
  const controls = CONTROLS.filter((one) => hidden.includes(one) && placeOf(one) < hidden.length);
  return ["", ...controls.sort((a, b) => placeOf(a) - placeOf(b)), ""].join(ELLIPSIS);
}

class Elision {
  readonly #shown = { outline: new Set<Part>(), name: new Set<Part>(), length: new Set<Part>() };
  /** Each part as it was last written, so that an attempt writes again only what it changes. */
  readonly #written = new Map<Part, string>();

  constructor(
    private readonly whole: Part,
    private readonly parents: ReadonlyMap<Part, Part>,
    private readonly columns: number,
    private readonly longestName: number,
  ) {}

  /** Shows all of these if they fit, and says whether they did. */
  attempt(reveal: Reveal): boolean {
    const fresh = reveal.filter(({ part, what }) => !this.#shown[what].has(part));
    if (fresh.length === 0) return true;
    const tooLong = ({ part, what }: Reveal[number]): boolean =>
      columnsOf(what === "name" ? part.name : part.children.length > 0 ? "" : part.text) >
      this.longestName;
    if (fresh.length > 2 * this.columns || fresh.some(tooLong)) return false;
    this.#change(fresh, "add");
    if (columnsOf(this.write()) <= this.columns) return true;
    this.#change(fresh, "delete");
    return false;
  }

  #change(reveal: Reveal, how: "add" | "delete"): void {
    for (const { part, what } of reveal) {
      this.#shown[what][how](part);
      for (let up: Part | undefined = part; up; up = this.parents.get(up)) this.#written.delete(up);
    }
  }

  /** Shows what else fits. A list's items come in the order first, second, last, third, fourth… */
  fill(): void {
    const pending = [{ rank: 0, siblings: [this.whole], stride: 0, gapless: false }];
    while (pending.length > 0) {
      const next = pending.sort((a, b) => b.rank - a.rank).pop()!;
      const [part, ...siblings] = next.siblings;
      if (!this.attempt(shown(part)) && part === this.whole && !NEGATION.test(part.name))
        this.attempt([{ part, what: "outline" }]);
      const fits = this.#shown.outline.has(part);
      if (siblings.length > 0 && (fits || !next.gapless))
        pending.unshift({ ...next, siblings, rank: next.rank + next.stride });
      if (!fits || part.children.length === 0) continue;
      const children = [...part.children];
      if (part.bracket === "[" && children.length > 3) children.splice(2, 0, children.pop()!);
      const goals = part === this.whole && part.bracket === "" && part.text.includes(", ");
      const gapless = part.bracket !== "(" || children.length > FEW_ARGUMENTS;
      const stride = goals ? GOAL_RANK : gapless ? 1 : 0;
      pending.unshift({ rank: next.rank + 1, siblings: children, stride, gapless });
    }
    for (const part of this.#shown.outline) this.attempt([{ part, what: "name" }]);
  }

  /** It recurses only into parts that are shown, so no deeper than the line is long. */
  write(part = this.whole): string {
    if (!this.#written.has(part)) this.#written.set(part, this.#writeAfresh(part));
    return this.#written.get(part)!;
  }

  #writeAfresh(part: Part): string {
    const { outline, name, length } = this.#shown;
    if (!outline.has(part)) return ELLIPSIS;
    const { text, start, children, bracket } = part;
    if (children.length === 0) return text;
    const visible = (child: Part): boolean => outline.has(child) && child.text !== ELLIPSIS;
    const spaced = bracket === "(" && children.length <= FEW_ARGUMENTS && children.some(visible);
    let written = name.has(part) || part.name === "" ? part.name : ELLIPSIS;
    let from = part.name.length;
    for (let at = 0; at < children.length; at++) {
      const [child, first] = [children[at], at];
      written += text.slice(from, child.start - start);
      if (visible(child)) written += this.write(child);
      else {
        while (!spaced && at + 1 < children.length && !visible(children[at + 1])) at++;
        const hidden = text.slice(child.start - start, endOf(children[at]) - start);
        written += length.has(part) ? `‹${at - first + 1} more›` : gapFor(hidden);
      }
      from = endOf(children[at]) - start;
    }
    return written + text.slice(from);
  }
}

/** A term beside those that it must be told from. */
class Contrast {
  readonly #whole: Part;
  readonly #own: Part;
  readonly #parents: ReadonlyMap<Part, Part>;
  readonly rivals: Part[];
  /** Whether its name could go. */
  readonly nameless: boolean;
  /** Whether its name tells it from no rival. */
  readonly sharesName: boolean;

  constructor(text: string, among: readonly string[]) {
    const parts = partsOf(text);
    const own = (this.#own = skeletonOf(text));
    this.#whole = parts.at(-1)!;
    this.#parents = new Map(parts.flatMap((part) => part.children.map((child) => [child, part])));
    this.rivals = among.map(skeletonOf).filter((rival) => rival.text !== own.text);
    this.nameless = this.rivals.length > 0 && !NEGATION.test(own.name);
    this.sharesName = this.rivals.every(({ name }) => name === own.name);
  }

  /** Shows as many differences as fit, shortest first, and counts them. */
  tell(naming: Naming, columns: number, longestName: number): { elision: Elision; told: number } {
    const elision = new Elision(this.#whole, this.#parents, columns, longestName);
    if (naming.outer) elision.attempt(shown(this.#whole));
    const told = this.rivals
      .map((rival) => difference(this.#whole, this.#own, rival, naming, columns))
      .filter((reveal) => reveal !== null)
      .sort((a, b) => a.length - b.length)
      .filter((reveal) => elision.attempt(reveal)).length;
    return { elision, told };
  }
}

export interface ElideOptions {
  /** No longer name is shown. By default it is `columns`. */
  longestName?: number;
  /** Whether the term's own name stays even if the term then reads like a rival. */
  named?: boolean;
}

/** At most `columns` wide. A name is shown whole or not at all. */
export function elide(
  text: string,
  columns: number,
  among: readonly string[],
  { longestName = columns, named = false }: ElideOptions = {},
): string {
  const contrast = new Contrast(text, among);
  const { rivals, sharesName } = contrast;
  const nameless = contrast.nameless && !named;
  let best = contrast.tell({ outer: true, inner: true }, columns, longestName);
  // Names give way to the parts in which the terms differ, first a name that they all share.
  const fallbacks: Naming[] = [
    ...(nameless && sharesName ? [] : [{ outer: true, inner: false }]),
    ...(nameless ? [true, false].map((inner) => ({ outer: false, inner })) : []),
  ];
  for (const naming of fallbacks) {
    if (best.told === rivals.length) break;
    const other = contrast.tell(naming, columns, longestName);
    const worthIt = naming.outer || sharesName || other.told === rivals.length;
    if (other.told > best.told && worthIt) best = other;
  }
  best.elision.fill();
  return best.elision.write();
}

/** The columns in which a term is told from the others, and has its name unless they all share it. */
export function tellingColumns(text: string, among: readonly string[]): number {
  const contrast = new Contrast(text, among);
  const naming = { outer: !(contrast.nameless && contrast.sharesName), inner: true };
  return columnsOf(contrast.tell(naming, WIDEST_VIEW, WIDEST_VIEW).elision.write());
}
