// Lays out a small graph in layers, downwards or rightwards.

import { Graph, layout } from "@dagrejs/dagre";
import { centre, grow, type Point, type Rect } from "../shapes.ts";
import {
  arcKey,
  type GraphLayout,
  type Plan,
  type PlannedArc,
  RADIUS,
  type Route,
} from "./graph.ts";

/** Downwards, as in the paper, is the first choice. */
export const DIRECTIONS = ["TB", "LR"] as const;

const HEIGHT = 2 * RADIUS;
const LOOP = 22;
const MARGIN = 10;

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** Where the line from a box's middle to a point leaves the box. */
function exit(rect: Rect, toward: Point): Point {
  const from = centre(rect);
  const across = rect.width / 2 / Math.abs(toward.x - from.x);
  return between(from, toward, Math.min(1, across, rect.height / 2 / Math.abs(toward.y - from.y)));
}

/** Rounds off a line's corners. */
function smooth(points: Point[]): Route {
  const run = [points[0]];
  const apexes: Point[] = [];
  for (let i = 1; i < points.length - 1; i++) {
    const start = run[run.length - 1];
    const end = between(points[i], points[i + 1], i === points.length - 2 ? 1 : 0.5);
    run.push(between(start, points[i], 2 / 3), between(end, points[i], 2 / 3), end);
    apexes.push(between(between(start, end, 0.4), points[i], 0.5));
  }
  return { run, middle: apexes[apexes.length >> 1] };
}

/** A loop on a box's right side. A second and third loop go round the first. */
function loopRoute(rect: Rect, index: number): Route {
  const [x, y] = [rect.x + rect.width, centre(rect).y];
  const reach = LOOP + 4 + 16 * index;
  const run = [
    { x: x - 1, y: y - 5 },
    { x: x + reach, y: y - 17 },
    { x: x + reach, y: y + 17 },
    { x, y: y + 5 },
  ];
  return { run, middle: { x: x + 0.75 * reach, y: y - 2 } };
}

/** `widths` are those of the vertices, by key. */
export function layeredLayout(
  plan: Plan,
  widths: Map<string, number>,
  rankdir: (typeof DIRECTIONS)[number],
): GraphLayout {
  const graph = new Graph({ multigraph: true });
  const roomForSigns = plan.arcs.some(({ sign }) => sign !== "positive") ? 10 : 0;
  const gaps = { ranksep: 25 + roomForSigns, nodesep: 18 };
  const facing = ({ from, to, sign }: PlannedArc): boolean =>
    sign !== "positive" &&
    from !== to &&
    plan.arcs.some((arc) => arc.from === to && arc.to === from);
  // Edges both ways between two vertices need room for two signs abreast.
  const edgesep = plan.arcs.some(facing) ? 24 : 14;
  graph.setGraph({ rankdir, ...gaps, edgesep, marginx: MARGIN + 2, marginy: MARGIN });
  // The library keeps its vertices in plain objects, so it gets numbers for names.
  const ids = new Map(plan.vertices.map(({ key }, index) => [key, `${index}`]));
  const boxes: GraphLayout["boxes"] = new Map();
  const loopsOf = (key: string): Plan["arcs"] =>
    plan.arcs.filter(({ from, to }) => from === key && to === key);
  for (const [key, width] of widths) {
    boxes.set(key, { x: 0, y: 0, width, height: HEIGHT });
    graph.setNode(ids.get(key)!, { width: width + LOOP * loopsOf(key).length, height: HEIGHT });
  }
  const links = plan.arcs.filter(({ from, to }) => from !== to);
  for (const { from, to, sign } of links) graph.setEdge(ids.get(from)!, ids.get(to)!, {}, sign);
  layout(graph);

  const routes: GraphLayout["routes"] = new Map();
  for (const [key, rect] of boxes) {
    const { x, y, width } = graph.node(ids.get(key)!);
    Object.assign(rect, { x: x - width / 2, y: y - HEIGHT / 2 });
    loopsOf(key).forEach((arc, index) => routes.set(arcKey(arc), loopRoute(rect, index)));
  }
  for (const arc of links) {
    const { points } = graph.edge(ids.get(arc.from)!, ids.get(arc.to)!, arc.sign);
    const bends: Point[] = points.slice(1, -1);
    const start = exit(boxes.get(arc.from)!, bends[0]);
    const end = exit(grow(boxes.get(arc.to)!, 1), bends[bends.length - 1]);
    routes.set(arcKey(arc), smooth([start, ...bends, end]));
  }
  const { width, height } = graph.graph();
  return { boxes, routes, width, height, spread: 4.5 };
}
