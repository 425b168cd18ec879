// Chooses the form of a graph in rows: how many piles, how many lines for a label, and what a key takes out.

import { underCaption } from "../caption.ts";
import { clamp, type Size } from "../shapes.ts";
import type { Wants } from "./excerpt.ts";
import type { Plan } from "./graph.ts";
import type { Lettering, Style } from "./lettering.ts";
import { type Piles, rowsIn, type Stacking } from "./rows.ts";

export type Form = Stacking & Style;

/** Gives the labels of a plan's vertices in a form, for the pane in question. */
export type Letterer = (plan: Plan, form: Form) => Lettering;

/** Rows with their labels, before it is known which vertex goes where. */
export interface Rows {
  form: Form;
  lettering: Lettering;
  /** How many a pile has room for, and that room. */
  rows: number;
  room: Size;
}

export interface Excerpt extends Rows {
  subgoals: number[];
  note: string;
}

/** The easiest to read first. Letters for names cost a look at the key, but less room than a second line. */
const STYLES: Style[] = [
  { lines: 1, sharing: "common" },
  { lines: 2, sharing: "common" },
  { lines: 1, sharing: "letters" },
  { lines: 3, sharing: "common" },
  { lines: 2, sharing: "letters" },
];
/** In a pane this wide, an excerpt takes two piles of rows if its labels allow. */
const WIDE_PANE = 800;

function firstOf<Item, Result>(
  items: Item[],
  attempt: (item: Item) => Result | null,
): Result | null {
  for (const item of items) {
    const result = attempt(item);
    if (result) return result;
  }
  return null;
}

const formsOf = (piles: Piles): Form[] => STYLES.map((style) => ({ ...style, piles }));

/** Every vertex: with whole labels, or else in one pile with labels that tell them apart. */
export function rowsForAll(
  plan: Plan,
  pane: Size,
  note: string | null,
  letter: Letterer,
): Rows | null {
  const fitted = (form: Form, quality: "whole" | "clear"): Rows | null => {
    const rows = Math.ceil(plan.vertices.length / form.piles);
    if (rows > rowsIn(pane, "tight", form.lines)) return null;
    const lettering = letter(plan, form);
    const room = underCaption(pane, { key: lettering.key, note });
    const fits = lettering[quality] && rows <= rowsIn(room, "tight", form.lines);
    return fits ? { form, lettering, rows, room } : null;
  };
  const named = [...formsOf(1), ...formsOf(2)].filter(({ sharing }) => sharing !== "letters");
  return (
    firstOf(named, (form) => fitted(form, "whole")) ??
    firstOf(formsOf(1), (form) => fitted(form, "clear"))
  );
}

/** How many rows each pile of an excerpt gets. Null if they cannot hold an SCC of this size. */
function excerptRows(room: Size, { piles, lines }: Form, scc: number, open: number): number | null {
  const [roomy, tight, dense] = (["roomy", "tight", "dense"] as const).map((spacing) =>
    rowsIn(room, spacing, lines),
  );
  if (scc > piles * dense || (lines > 1 && tight < 2)) return null;
  const withCaller = Math.min(tight, Math.ceil((scc + 1) / piles));
  return Math.max(clamp(open, roomy, tight), withCaller, Math.ceil(scc / piles));
}

/**
 * Wrapped labels come last if they would crowd out incomplete subgoals. A narrow pane takes a second
 * pile only for an SCC that one might not hold.
 */
function excerptForms(room: Size, scc: number, open: number): Form[] {
  const crowds = ({ piles, lines }: Form): number =>
    Number(lines > 1 && piles * rowsIn(room, "tight", lines) < open);
  const order: Piles[] =
    room.width >= WIDE_PANE ? [2, 1] : scc > rowsIn(room, "tight") ? [1, 2] : [1];
  return order.flatMap((piles) => formsOf(piles).sort((a, b) => crowds(a) - crowds(b)));
}

/** The subgoals that an excerpt may be lettered with. */
export interface Peers {
  /** All the run's, if they are few. Lettered together, their labels stay the same from step to step. */
  all: Plan | null;
  planOf(subgoals: number[]): Plan;
}

/** The first form that holds the SCC and tells the subgoals apart. If none does, the SCC is drawn in part. */
export function rowsForExcerpt(
  wants: Wants,
  pane: Size,
  { all, planOf }: Peers,
  letter: Letterer,
): Excerpt {
  const keyless = underCaption(pane, { key: [], note: "" });
  const fitted = (form: Form, scc: number, peers: Plan | null): Excerpt | null => {
    const most = excerptRows(keyless, form, scc, wants.open);
    if (most === null) return null;
    const whole = scc >= wants.scc;
    const wanted = wants.choose(most * form.piles, whole);
    const lettering = letter(peers ?? planOf(wanted), form);
    // The key may leave room for fewer subgoals, so the note is given the room that it would then take.
    const room = underCaption(pane, {
      key: lettering.key,
      note: wants.note(wanted.length - 1, whole),
    });
    const rows = excerptRows(room, form, scc, wants.open);
    if (rows === null) return null;
    const subgoals = wanted.slice(0, rows * form.piles);
    return { form, lettering, rows, room, subgoals, note: wants.note(subgoals.length, whole) };
  };
  const clear = (scc: number): Excerpt | null =>
    firstOf(all ? [all, null] : [null], (peers) =>
      firstOf(excerptForms(keyless, scc, wants.open), (form) => {
        const excerpt = fitted(form, scc, peers);
        return excerpt?.lettering.clear ? excerpt : null;
      }),
    );
  // The rows suit the largest SCC that can be shown, current or not, so that they seldom change.
  const capacity = 2 * rowsIn(keyless, "dense");
  const largest = Math.max(1, ...wants.sizes.filter((size) => size <= capacity));
  const sizes = [...new Set([largest, clamp(wants.scc, 1, largest), 1])];
  // Where no form tells them apart, as with names that are longer than a line, their numbers must.
  return firstOf(sizes, clear) ?? firstOf(sizes, (scc) => fitted(formsOf(1)[0], scc, all))!;
}
