// Chooses how a graph is set in its pane, so that it is read at full size and never panned.

import { remembered } from "../../trace/remembered.ts";
import { clamp, fitScale, type Size } from "../shapes.ts";
import { keyColumnsIn, underCaption } from "../caption.ts";
import type { Wants } from "./excerpt.ts";
import type { GraphLayout, GraphState, Plan } from "./graph.ts";
import { DIRECTIONS, layeredLayout } from "./layers.ts";
import {
  type Lettering,
  letteringWithin,
  linesWidth,
  numberWidth,
  PADDING,
  type Style,
  wholeLetterings,
} from "./lettering.ts";
import { type Piles, rowsIn, rowsLayout, rowWidthIn, type Stacking } from "./rows.ts";

export interface Arrangement {
  layout: GraphLayout;
  lettering: Lettering;
}

type Form = Stacking & Style;

/** Rows with their labels, before it is known which vertex goes where. */
interface Rows {
  form: Form;
  lettering: Lettering;
  /** How many a pile has room for. */
  rows: number;
  room: Size;
  /** The width of the column of numbers. */
  numbers: number;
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
/** Labels get more lines only if so many rows still fit, or as many as the run needs. */
const FEWEST_ROWS = 4;
/** The area that a vertex takes in layers is about its box grown by this. */
const LAYER_ROOM = { width: 18, height: 40 };
/** On a page, a graph in layers may need shrinking to this, unless that makes a strip of it. */
const LEAST_PAGE_SCALE = 0.55;
const MOST_REMEMBERED = 128;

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

function formsOf(...piles: Piles[]): Form[] {
  return piles.flatMap((count) => STYLES.map((style) => ({ ...style, piles: count })));
}

function numbersOf({ vertices }: Plan): number {
  return Math.max(...vertices.map(({ number }) => numberWidth(number)));
}

/** How many rows each pile of an excerpt gets. Null if they cannot hold an SCC of this size. */
function excerptRows(room: Size, { piles, lines }: Form, scc: number, open: number): number | null {
  const [roomy, tight, dense] = (["roomy", "tight", "dense"] as const).map((spacing) =>
    rowsIn(room, spacing, lines),
  );
  if (scc > piles * dense || (lines > 1 && piles * tight < Math.min(open, FEWEST_ROWS)))
    return null;
  const withCaller = Math.min(tight, Math.ceil((scc + 1) / piles));
  return Math.max(clamp(open, roomy, tight), withCaller, Math.ceil(scc / piles));
}

/** The members of an SCC stand together, at the place of its first. */
function orderOf({ vertices }: Plan, state: GraphState): string[] {
  const sccs = new Map(state.vertices.map(({ key, scc }) => [key, scc]));
  const keys = vertices.map(({ key }) => key);
  const rank = (key: string): number =>
    keys.findIndex((other) => other === key || sccs.get(other) === (sccs.get(key) ?? NaN));
  return keys.toSorted((a, b) => rank(a) - rank(b));
}

/** Remembers its layouts and labels, since most steps draw the same plan again. */
export class Arranger {
  readonly #memory = new Map<string, unknown>();

  #remembered<T>(key: unknown[], make: () => T): T {
    return remembered(this.#memory, JSON.stringify(key), MOST_REMEMBERED, make) as T;
  }

  #layers(plan: Plan, { widths }: Lettering): GraphLayout[] {
    return this.#remembered(["layers", plan.arcs, [...widths]], () =>
      DIRECTIONS.map((direction) => layeredLayout(plan, widths, direction)),
    );
  }

  /** In layers, as in the paper, if that fits with every argument shown. */
  layered(plan: Plan, pane: Size, note: string | null): Arrangement | null {
    return this.#remembered(["layered", plan, pane, note], () => {
      for (const lettering of wholeLetterings(plan, keyColumnsIn(pane))) {
        const room = underCaption(pane, { key: lettering.key, note });
        const length = [...lettering.widths.values()].reduce(
          (sum, width) => sum + width + LAYER_ROOM.width,
          0,
        );
        if (length * LAYER_ROOM.height > room.width * room.height) continue;
        const layout = this.#layers(plan, lettering).find((one) => fitScale(one, room) >= 1);
        if (layout) return { layout, lettering };
      }
      return null;
    });
  }

  /** In layers and as written, if that fits a page or has something like its shape. */
  layeredForPage(plan: Plan, page: Size): Arrangement | null {
    const [lettering] = wholeLetterings(plan, keyColumnsIn(page));
    if (!lettering) return null;
    const layouts = this.#layers(plan, lettering);
    const shapely = (one: GraphLayout): boolean =>
      fitScale(one, page) >= LEAST_PAGE_SCALE &&
      one.width > 0.8 * one.height &&
      one.width < 3.5 * one.height;
    const layout = layouts.find((one) => fitScale(one, page) >= 1) ?? layouts.find(shapely);
    return layout ? { layout, lettering } : null;
  }

  #lettering(plan: Plan, pane: Size, form: Form): Lettering {
    return this.#remembered(["lettering", plan.vertices, pane.width, form], () =>
      letteringWithin(plan, rowWidthIn(pane, form.piles), keyColumnsIn(pane), form),
    );
  }

  inRows(
    plan: Plan,
    state: GraphState,
    { form, lettering, rows, room, numbers }: Rows,
  ): Arrangement {
    const text = Math.max(...Array.from(lettering.texts.values(), linesWidth));
    const width = Math.ceil(numbers + text) + 2 * PADDING;
    const keys = orderOf(plan, state);
    const layout = rowsLayout({ ...form, keys, arcs: plan.arcs, rows, width }, room);
    return { layout: { ...layout, numberWidth: numbers }, lettering };
  }

  /** Every vertex in rows: with whole labels, or else in one pile with labels that tell them apart. */
  allInRows(plan: Plan, state: GraphState, pane: Size, note: string | null): Arrangement | null {
    const fitted = (form: Form, quality: "whole" | "clear"): Arrangement | null => {
      const rows = Math.ceil(plan.vertices.length / form.piles);
      if (rows > rowsIn(pane, "tight", form.lines)) return null;
      const lettering = this.#lettering(plan, pane, form);
      const room = underCaption(pane, { key: lettering.key, note });
      if (!lettering[quality] || rows > rowsIn(room, "tight", form.lines)) return null;
      return this.inRows(plan, state, { form, lettering, rows, room, numbers: numbersOf(plan) });
    };
    const named = formsOf(1, 2).filter(({ sharing }) => sharing !== "letters");
    return (
      firstOf(named, (form) => fitted(form, "whole")) ??
      firstOf(formsOf(1), (form) => fitted(form, "clear"))
    );
  }

  /**
   * The subgoals to draw, in the first form that holds the SCC and tells them apart. If none does, the
   * SCC is drawn in part. `all` are the run's subgoals if they are few: lettered together, they stay put.
   */
  excerpt(
    wants: Wants,
    pane: Size,
    all: Plan | null,
    planOf: (subgoals: number[]) => Plan,
  ): Excerpt {
    const under = (key: string[], note: string): Size => underCaption(pane, { key, note });
    const fitted = (form: Form, scc: number, peers: Plan | null): Excerpt | null => {
      const whole = scc >= wants.scc;
      const most = excerptRows(under([], ""), form, scc, wants.open);
      if (most === null) return null;
      const wanted = wants.choose(most * form.piles, whole);
      const lettered = peers ?? planOf(wanted);
      const lettering = this.#lettering(lettered, pane, form);
      // A key may leave room for fewer. The note has its room even while it is empty.
      const room = under(
        lettering.key,
        wants.note(Math.min(most * form.piles, wanted.length - 1), whole),
      );
      const rows = excerptRows(room, form, scc, wants.open);
      if (rows === null) return null;
      const subgoals = wanted.slice(0, rows * form.piles);
      const note = wants.note(subgoals.length, whole);
      return { form, lettering, rows, room, numbers: numbersOf(lettered), subgoals, note };
    };
    const crowds = ({ piles, lines }: Form): number =>
      Number(lines > 1 && piles * rowsIn(under([], ""), "tight", lines) < wants.open);
    // Wrapped labels come last if they would crowd out incomplete subgoals.
    const forms = (pane.width >= WIDE_PANE ? ([2, 1] as const) : ([1, 2] as const)).flatMap(
      (piles) => formsOf(piles).sort((a, b) => crowds(a) - crowds(b)),
    );
    const clear = (scc: number): Excerpt | null =>
      firstOf([...new Set([all, null])], (peers) =>
        firstOf(forms, (form) => {
          const excerpt = fitted(form, scc, peers);
          return excerpt?.lettering.clear ? excerpt : null;
        }),
      );
    // The rows suit the largest SCC that can be shown, current or not, so that they seldom change.
    const capacity = 2 * rowsIn(under([], ""), "dense");
    const largest = Math.max(1, ...wants.sizes.filter((size) => size <= capacity));
    const sizes = [...new Set([largest, Math.max(1, wants.scc), 1])].filter((n) => n <= largest);
    // Only names that are longer than a line leave the subgoals to be told apart by their numbers.
    return firstOf(sizes, clear) ?? firstOf(sizes, (scc) => fitted(formsOf(1)[0], scc, all))!;
  }
}
