// Chooses how a graph is set in its pane, so that it is read at full size and never panned.

import { remembered } from "../../trace/remembered.ts";
import { keyColumnsIn, underCaption } from "../caption.ts";
import { fitScale, type Size } from "../shapes.ts";
import type { GraphLayout, GraphState, Plan } from "./graph.ts";
import { DIRECTIONS, layeredLayout } from "./layers.ts";
import {
  type Lettering,
  letteringWithin,
  linesWidth,
  PADDING,
  wholeLetterings,
} from "./lettering.ts";
import type { Letterer, Rows } from "./row-forms.ts";
import { rowsLayout, rowWidthIn } from "./rows.ts";

export interface Arrangement {
  layout: GraphLayout;
  lettering: Lettering;
}

/** The area that a vertex takes in layers is about its box grown by this. */
const LAYER_ROOM = { width: 18, height: 40 };
/** On a page, a graph in layers may need shrinking to this, unless that makes a strip of it. */
const LEAST_PAGE_SCALE = 0.55;
const MOST_REMEMBERED = 128;

export function inRows(
  plan: Plan,
  state: GraphState,
  { form, lettering, rows, room }: Rows,
): Arrangement {
  const text = Math.max(...Array.from(lettering.texts.values(), linesWidth));
  const width = Math.ceil(lettering.numberWidth + text) + 2 * PADDING;
  const keys = orderOf(plan, state);
  const layout = rowsLayout({ ...form, keys, arcs: plan.arcs, rows, width }, room);
  return { layout: { ...layout, numberWidth: lettering.numberWidth }, lettering };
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

  letterer(pane: Size): Letterer {
    return (plan, form) =>
      this.#remembered(["lettering", plan.vertices, pane.width, form], () =>
        letteringWithin(plan, rowWidthIn(pane, form.piles), keyColumnsIn(pane), form),
      );
  }
}
