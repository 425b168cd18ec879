// The subgoal dependency graph of a run: whole if its pane holds it, else the part that the step is
// about, or grouped by SCC or by predicate.

import { range } from "d3-array";
import { plural } from "../../text/counting.ts";
import { terseTerm } from "../../text/terms/shorten.ts";
import type { Trace } from "../../trace/model.ts";
import { aim, nearCamera, type Picture, roomIn, type Viewpoint } from "../camera.ts";
import { type Figure, shift, type Size } from "../shapes.ts";
import type { Footprint, SharedPlacement } from "../shared.ts";
import { type Arrangement, Arranger, inRows } from "./arrange.ts";
import { captionHeight, captionMark, captionWidth, underCaption } from "../caption.ts";
import { Excerpts } from "./excerpt.ts";
import { arcKey, type GraphState, MOST_ARCS, MOST_VERTICES, type Plan } from "./graph.ts";
import { naturalWidth } from "./lettering.ts";
import { graphMarks } from "./marks.ts";
import { PredicateGraph } from "./predicates.ts";
import { rowsForAll, rowsForExcerpt } from "./row-forms.ts";
import { rowsIn } from "./rows.ts";
import { condense } from "./sccs.ts";
import { planOf, type Selection, stateOf, wholeGraph } from "./subgoals.ts";

export type Grouping = "subgoal" | "scc" | "predicate";

export interface SdgFigure extends Figure {
  /** The edges in words. */
  edges: string[];
}

export interface SdgPicture extends Picture, Pick<SdgFigure, "edges"> {}

/** Where a graph is drawn. A page, unlike a pane, widens to hold whole labels. */
interface Ground {
  size: Size;
  page: boolean;
  /** Subgoals that an excerpt should have, such as a loop that is being explained. */
  inView?: readonly number[];
}

/** Up to this many subgoals are lettered together, so that an excerpt's labels never change. */
const MOST_LETTERED = 64;
/** What a page needs beside two piles of labels. */
const BESIDE_PILES = 170;

/** The union of the runs' graphs, in an order that does not depend on which run asks. */
function merge(footprints: Footprint[]): Plan {
  const plans = footprints.flatMap(({ graph }) => graph ?? []);
  const vertices = new Map<string, Plan["vertices"][number]>();
  for (const one of plans.flatMap((plan) => plan.vertices)) {
    const other = vertices.get(one.key) ?? one;
    // Runs may name a subgoal's variables differently, and give its root different numbers.
    const term = one.term === other.term ? one.term : terseTerm(one.term);
    const number = one.number.length > other.number.length ? one.number : other.number;
    vertices.set(one.key, { ...one, term, number });
  }
  const arcs = new Map(plans.flatMap((plan) => plan.arcs).map((arc) => [arcKey(arc), arc]));
  return { vertices: [...vertices.values()], arcs: [...arcs.values()] };
}

function covers(outer: Plan, inner: Plan): boolean {
  const keysOf = ({ vertices, arcs }: Plan): string[] => [
    ...vertices.map(({ key }) => key),
    ...arcs.map(arcKey),
  ];
  const keys = new Set(keysOf(outer));
  return keysOf(inner).every((key) => keys.has(key));
}

function roomFor(plan: Plan, { size, page }: Ground): Size {
  return page
    ? { ...size, width: Math.max(size.width, 2 * naturalWidth(plan) + BESIDE_PILES) }
    : size;
}

/** `note` says what is left out. If it is null and nothing is shared, there is no caption. */
function figureOf(
  { layout, lettering }: Arrangement,
  state: GraphState,
  step: number,
  note: string | null,
  { size, page }: Ground,
): SdgFigure {
  const name = (key: string): string => state.vertices.find((vertex) => vertex.key === key)!.name;
  const live = state.arcs.filter((arc) => arc.live);
  const contents = `${plural(state.vertices.length, "vertex", "vertices")}, ${plural(live.length, "edge")}`;
  const figure = {
    width: layout.width,
    height: layout.height,
    title: `Dependency graph at step ${step}: ${contents}${note ? `. ${note}` : ""}`,
    marks: graphMarks(layout, lettering, state),
    edges: live.map(({ from, to, sign }) => `${name(from)} depends on ${name(to)}: ${sign}`),
  };
  const caption = { key: lettering.key, note };
  if (note === null && caption.key.length === 0) return figure;
  const width = Math.max(
    layout.width,
    note === null || page ? Math.min(captionWidth(caption), size.width) : size.width,
  );
  const above = captionHeight(caption, width);
  const marks = shift(figure.marks, (width - layout.width) / 2, above);
  marks.push(captionMark(caption, width));
  return { ...figure, width, height: layout.height + above, marks };
}

/** The graph as recorded when this was made. */
export class SdgLayout {
  readonly steps: number;
  readonly #trace: Trace;
  readonly #grouping: Grouping;
  /** Null for a run of many subgoals. */
  readonly #all: { selection: Selection; plan: Plan } | null = null;
  readonly #arranger = new Arranger();
  #excerpts: Excerpts | undefined;
  #predicates: PredicateGraph | undefined;

  constructor(trace: Trace, grouping: Grouping) {
    this.#trace = trace;
    this.#grouping = grouping;
    this.steps = trace.length;
    if (grouping === "predicate") this.#predicates = new PredicateGraph(trace);
    else this.#excerpts = new Excerpts(trace);
    if (trace.subgoalCount <= MOST_LETTERED) {
      const selection = wholeGraph(trace);
      this.#all = { selection, plan: planOf(trace, selection) };
    }
  }

  footprint(): Footprint["graph"] {
    return this.#all && this.#all.plan.vertices.length <= MOST_VERTICES ? this.#all.plan : null;
  }

  /** Null if the ground cannot hold every vertex. */
  #whole(plan: Plan, state: GraphState, ground: Ground, note: string | null): Arrangement | null {
    if (plan.vertices.length > MOST_VERTICES) return null;
    const arranger = this.#arranger;
    const layered =
      plan.arcs.length > MOST_ARCS
        ? null
        : ground.page
          ? arranger.layeredForPage(plan, ground.size)
          : arranger.layered(plan, ground.size, note);
    if (layered) return layered;
    const pane = roomFor(plan, ground);
    const rows = rowsForAll(plan, pane, note, arranger.letterer(pane));
    return rows && inRows(plan, state, rows);
  }

  /** As many groups as the ground holds with labels that tell them apart. */
  #grouped(step: number, ground: Ground): SdgFigure | null {
    if (this.#grouping === "subgoal") return null;
    const rows = rowsIn(underCaption(ground.size, { key: [], note: "" }), "tight");
    const fewer = range(Math.min(rows, MOST_VERTICES), 0, -1);
    for (const most of this.#predicates ? [MOST_VERTICES, ...fewer] : fewer) {
      const graph = this.#predicates?.at(step, most) ?? condense(this.#trace, step, most);
      // With every subgoal complete there is no SCC, and the subgoals themselves are shown.
      if (!graph) return null;
      const arrangement = this.#whole(graph.plan, graph.state, ground, graph.note);
      if (arrangement) return figureOf(arrangement, graph.state, step, graph.note, ground);
    }
    return null;
  }

  #ofAllSubgoals(step: number, ground: Ground, shared: SharedPlacement | null): SdgFigure | null {
    if (!this.footprint()) return null;
    const { selection, plan } = this.#all!;
    const state = stateOf(this.#trace, selection, step);
    const common = shared && merge(shared.footprints);
    const arrangement =
      (common && covers(common, plan) ? this.#whole(common, state, ground, null) : null) ??
      this.#whole(plan, state, ground, null);
    return arrangement && figureOf(arrangement, state, step, null, ground);
  }

  #excerpt(step: number, ground: Ground): SdgFigure {
    const [trace, all] = [this.#trace, this.#all?.plan ?? null];
    const excerpts = (this.#excerpts ??= new Excerpts(trace));
    const select = (chosen: number[]): Selection => {
      const subgoals = chosen.toSorted((a, b) => a - b);
      return { subgoals, edges: [], keyOf: this.#all?.selection.keyOf ?? String };
    };
    const planFor = (chosen: number[]): Plan => planOf(trace, select(chosen));
    const wants = excerpts.at(step, ground.inView);
    const pane = ground.page
      ? roomFor(all ?? planFor(wants.choose(MOST_VERTICES, false)), ground)
      : ground.size;
    const excerpt = rowsForExcerpt(
      wants,
      pane,
      { all, planOf: planFor },
      this.#arranger.letterer(pane),
    );
    const selection = select(excerpt.subgoals);
    selection.edges = excerpts.edgesAmong(selection.subgoals, step);
    const state = stateOf(trace, selection, step);
    const arrangement = inRows(planOf(trace, selection), state, excerpt);
    return figureOf(arrangement, state, step, excerpt.note, ground);
  }

  /** Null until a subgoal is called. */
  figure(step: number, ground: Ground, shared: SharedPlacement | null): SdgFigure | null {
    if (this.#trace.subgoalCountAt(step) === 0) return null;
    return (
      this.#grouped(step, ground) ??
      this.#ofAllSubgoals(step, ground, shared) ??
      this.#excerpt(step, ground)
    );
  }

  /** Null until a subgoal is called. */
  picture(
    step: number,
    view: Viewpoint,
    shared: SharedPlacement | null,
    inView?: readonly number[],
  ): SdgPicture | null {
    const figure = this.figure(step, { size: roomIn(view), page: false, inView }, shared);
    if (!figure) return null;
    return {
      ...figure,
      ...nearCamera(figure.marks, aim(view, figure, null)),
      step,
      overview: null,
      note: null,
    };
  }
}
