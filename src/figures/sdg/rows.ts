// Lays out a graph with a row for each vertex, which suits long labels and any number of edges.
// Edges run in lanes beside the rows. Two piles of rows make a horseshoe, with the edges inside it.

import { centre, clamp, type Point, type Rect, type Size, union } from "../shapes.ts";
import { LINE_HEIGHT } from "../text.ts";
import { arcKey, type GraphLayout, type PlannedArc, type Route } from "./graph.ts";

const MARGIN = 5;
/** Beside a single pile, on either side. */
const GUTTER = 27;
const FIRST_LANE = 13;
const LANE_PITCH = 8;
/** Edges leave a row this far to one side of its middle and enter at the other, so none seems to go both ways. */
const PORT = 4;
/** The least gap between rows that holds an arrow. */
const ARROW_GAP = 11;
/** The least that holds the change mark well. */
const MARK_GAP = 6;
/** Roomy rows have arrows between them. Dense ones are only for an SCC that would not fit otherwise. */
const SPACINGS = {
  roomy: { height: 20, pitch: 20 + ARROW_GAP },
  tight: { height: 18, pitch: 21 },
  dense: { height: 13, pitch: 14.4 },
};
const BAND_MARGIN = 9;
const WIDEST_GAP = 24;
/** Wrapped rows take up to this much more height, which keeps their text clear of a leader's ring. */
const WRAP_PADDING = 4;

export type Piles = 1 | 2;

/** How the vertices stand: in how many piles, with how many lines in each row. */
export interface Stacking {
  piles: Piles;
  lines: number;
}

type Spacing = keyof typeof SPACINGS;

function rowOf(spacing: Spacing, lines: number): { height: number; pitch: number } {
  const [{ height, pitch }, more] = [SPACINGS[spacing], (lines - 1) * LINE_HEIGHT];
  return { height: height + more, pitch: pitch + more };
}

/** How many rows a pile holds. */
export function rowsIn({ height }: Size, spacing: Spacing, lines = 1): number {
  const row = rowOf(spacing, lines);
  return Math.max(1, Math.floor((height - 2 * MARGIN - row.height) / row.pitch) + 1);
}

/** The height of a row. Padding comes only from room that neither arrows nor the change mark need. */
function rowHeight(pane: Size, rows: number, lines: number): number {
  const spacing = (["roomy", "tight"] as const).find((one) => rows <= rowsIn(pane, one, lines));
  const { height } = rowOf(spacing ?? "dense", lines);
  if (lines === 1) return height;
  const spareWith = (gap: number): number =>
    (pane.height - 2 * MARGIN - (rows - 1) * gap) / rows - height;
  const spare = spareWith(spareWith(ARROW_GAP) >= 0 ? ARROW_GAP : MARK_GAP);
  return height + clamp(Math.floor(spare), 0, WRAP_PADDING);
}

function middleOf(pane: Size): number {
  return clamp(0.16 * pane.width, 54, 150);
}

/** The greatest width of a row. */
export function rowWidthIn(pane: Size, piles: Piles): number {
  const inner = pane.width - 2 * MARGIN;
  return piles === 1 ? inner - 2 * GUTTER : (inner - middleOf(pane)) / 2;
}

/** An edge that leaves a pile's side and comes back to it. `side` is 1 on the right and -1 on the left. */
interface Hook {
  arc: PlannedArc;
  from: Point;
  to: Point;
  side: 1 | -1;
}

function hookRoute({ from, to, side }: Hook, reach: number): Route {
  const x = from.x + side * reach;
  const turn = Math.sign(to.y - from.y) * Math.min(10, Math.abs(to.y - from.y) / 2);
  const [start, end] = [from.y + turn, to.y - turn];
  const bend = x - (side * reach) / 5;
  const corners = [
    [from.x, from.y],
    ...[
      [bend, from.y],
      [x, from.y],
      [x, start],
    ],
    ...[
      [x, start],
      [x, end],
      [x, end],
    ],
    ...[
      [x, to.y],
      [bend, to.y],
      [to.x + side, to.y],
    ],
  ];
  return { run: corners.map(([x, y]) => ({ x, y })), middle: { x, y: (start + end) / 2 } };
}

/** Gives each hook of one gutter the innermost lane that is free along its length, shortest first. */
function routeHooks(hooks: Hook[], room: number, routes: GraphLayout["routes"]): void {
  const top = ({ from, to }: Hook): number => Math.min(from.y, to.y);
  const bottom = ({ from, to }: Hook): number => Math.max(from.y, to.y);
  const lanes: Hook[][] = [];
  for (const hook of hooks.toSorted((a, b) => bottom(a) - top(a) - (bottom(b) - top(b)))) {
    const clear = (other: Hook): boolean => bottom(other) < top(hook) || bottom(hook) < top(other);
    const free = lanes.find((lane) => lane.every(clear));
    if (free) free.push(hook);
    else lanes.push([hook]);
  }
  const pitch = Math.min(LANE_PITCH, (room - FIRST_LANE - 2) / Math.max(1, lanes.length - 1));
  lanes.forEach((lane, index) => {
    for (const hook of lane) {
      // A loop with a sign needs more room, or the sign would hide it.
      const least = hook.arc.from === hook.arc.to && hook.arc.sign !== "positive" ? 19 : 0;
      routes.set(arcKey(hook.arc), hookRoute(hook, Math.max(least, FIRST_LANE + index * pitch)));
    }
  });
}

/** A curve that leaves and arrives level. It is straight if its ends are one above the other. */
function directRoute(from: Point, to: Point): Route {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const handles =
    from.x === to.x ? [middle, middle] : [from, to].map(({ y }) => ({ ...middle, y }));
  return { run: [from, ...handles, to], middle };
}

export interface RowsPlan extends Stacking {
  /** In order, down the first pile and up the second. */
  keys: string[];
  arcs: PlannedArc[];
  /** How many rows a pile has room for, and how wide they are. */
  rows: number;
  width: number;
}

export function rowsLayout(plan: RowsPlan, pane: Size): GraphLayout {
  const { keys, arcs, piles, lines, rows, width } = plan;
  const height = rowHeight(pane, rows, lines);
  const spare = (pane.height - 2 * MARGIN - height) / Math.max(1, rows - 1);
  const pitch = Math.min(height + WIDEST_GAP, spare);
  const gap = pitch - height;
  const gutter = piles === 1 ? Math.min(2 * GUTTER, (pane.width - width) / 2 - MARGIN) : 0;
  const middle = piles === 1 ? 0 : Math.min(2 * middleOf(pane), pane.width - 2 * (width + MARGIN));
  const left = MARGIN + gutter;
  const boxes = new Map(
    keys.map((key, at): [string, Rect] => {
      const [x, row] = at < rows ? [left, at] : [left + width + middle, 2 * rows - 1 - at];
      return [key, { x, y: MARGIN + row * pitch, width, height }];
    }),
  );

  const routes: GraphLayout["routes"] = new Map();
  const hooks: Hook[] = [];
  const port = (rect: Rect, side: number, offset: number): Point => ({
    x: centre(rect).x + (side * width) / 2,
    y: centre(rect).y + offset,
  });
  for (const arc of arcs) {
    const [from, to] = [boxes.get(arc.from)!, boxes.get(arc.to)!];
    const down = Math.sign(to.y - from.y);
    const inward = from.x === left ? 1 : -1;
    const next = keys.indexOf(arc.to) === keys.indexOf(arc.from) + 1;
    if (from.x !== to.x) {
      const ends = [port(from, inward, inward * PORT), port(to, -inward, inward * PORT)] as const;
      routes.set(arcKey(arc), directRoute(...ends));
    } else if (next && arc.sign === "positive" && gap >= ARROW_GAP) {
      const { x, y } = centre(from);
      const start = y + (down * height) / 2;
      routes.set(arcKey(arc), directRoute({ x, y: start }, { x, y: start + down * (gap - 1) }));
    } else {
      // Beside a single pile, edges to older subgoals go up on the left, and the rest on the right.
      const side = piles === 2 ? inward : to.y < from.y ? -1 : 1;
      hooks.push({
        arc,
        side,
        from: port(from, side, side * PORT),
        to: port(to, side, -side * PORT),
      });
    }
  }
  for (const side of [1, -1]) {
    const gutterHooks = hooks.filter((hook) => hook.side === side);
    routeHooks(gutterHooks, piles === 1 ? gutter : middle / 2, routes);
  }

  const whole = 2 * left + piles * width + middle;
  const spread = Math.min(4.5, gap / 2);
  const bands = (members: Rect[], runs: Point[][]): Rect[] => {
    const reach = [...members.flatMap(({ x }) => [x, x + width]), ...runs.flat().map(({ x }) => x)];
    const from = Math.max(1, Math.min(...reach) - BAND_MARGIN);
    const to = Math.min(whole - 1, Math.max(...reach) + BAND_MARGIN);
    // The bands of two piles overlap in the middle, which joins them.
    const halves: [Rect[], number, number][] = [
      [
        members.filter(({ x }) => x === left),
        from,
        piles === 1 ? to : Math.min(to, whole / 2 + BAND_MARGIN),
      ],
      [members.filter(({ x }) => x !== left), Math.max(from, whole / 2 - BAND_MARGIN), to],
    ];
    return halves
      .filter(([pile]) => pile.length > 0)
      .map(([pile, start, end]) => {
        const { y, height: tall } = pile.reduce(union);
        return { x: start, y: y - spread, width: end - start, height: tall + 2 * spread };
      });
  };
  const size = { width: whole, height: 2 * MARGIN + height + (rows - 1) * pitch };
  return { ...size, boxes, routes, spread, bands };
}
