// Draws a dependency graph.

import { subgoalBox } from "../stacks/completion-stack.ts";
import { isStruck, lookOf } from "../forest/node.ts";
import { type Paint, tint } from "../palette.ts";
import { arrowhead, box, centre, changeMark, curve, line, text, union } from "../shapes.ts";
import type { Mark, Point, Rect, Shape } from "../shapes.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { type Lettering, linesWidth, NUMBER_GAP, numberWidth, PADDING } from "./lettering.ts";
import { bandShapes, sccShapes } from "./scc-shape.ts";
import { placeSigns, SIGN_RADIUS, signBox } from "./signs.ts";
import {
  type Arc,
  arcKey,
  type GraphLayout,
  type GraphState,
  RADIUS,
  type Route,
  type Vertex,
} from "./graph.ts";

/** ¬ in a disc for a negative edge, and Σ in a square for an aggregate one. */
function signShapes(sign: Arc["sign"], at: Point | undefined, stroke: Paint): Shape[] {
  if (sign === "positive" || !at) return [];
  const { x, y } = at;
  const glyph =
    sign === "negative"
      ? [x - 3.5, y - 1.3, x + 3.2, y - 1.3, x + 3.2, y + 2.4]
      : [x + 2.8, y - 3.5, x - 2.8, y - 3.5, x + 0.6, y, x - 2.8, y + 3.5, x + 2.8, y + 3.5];
  return [
    box(signBox(at), sign === "negative" ? SIGN_RADIUS : 1.5, { fill: "paper", stroke }),
    line(glyph, { stroke, weight: 1.4 }),
  ];
}

export function arcShapes(
  { sign, live, invalidating }: Pick<Arc, "sign" | "live" | "invalidating">,
  { run, middle }: Pick<Route, "run"> & Partial<Route>,
  inNegativeLoop = false,
): Shape[] {
  const tones = { positive: "ink", negative: "negation", aggregate: "return" } as const;
  const stroke: Paint = invalidating
    ? "negation"
    : !live
      ? "line"
      : inNegativeLoop
        ? "negation"
        : tones[sign];
  const dash = ({ positive: undefined, negative: "dashed", aggregate: "dotted" } as const)[sign];
  const weight = invalidating ? 1.5 : !live ? 1 : inNegativeLoop ? 2.2 : 1.5;
  return [
    curve(run, { stroke, weight, dash }),
    arrowhead(run[run.length - 2], run[run.length - 1], live ? 8 : 6.5, stroke),
    ...signShapes(sign, middle, stroke),
  ];
}

const radiusOf = ({ height }: Rect): number => Math.min(RADIUS, height / 2);

/** Its number and text are centred, unless a column of numbers `numbers` wide is given. */
export function vertexShapes(
  {
    leader,
    closed,
    current,
    number,
    outdated,
  }: Pick<Vertex, "leader" | "closed" | "current" | "number" | "outdated">,
  lines: readonly string[],
  rect: Rect,
  numbers?: number,
): Shape[] {
  const { x: middle, y } = centre(rect);
  const indent = numbers ?? numberWidth(number);
  const x = numbers === undefined ? middle - (indent + linesWidth(lines)) / 2 : rect.x + PADDING;
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  const label = lines.map((content, at) =>
    text(
      content,
      { x: x + indent, y: top + at * LINE_HEIGHT },
      current ? "term-bold" : "term",
      closed ? "faded" : "ink",
    ),
  );
  const at = { x: x + indent - NUMBER_GAP, y };
  const written = [
    text(number, at, "term-bold", closed ? "faded" : "generator", "end"),
    ...label,
  ].filter((one) => one.text);
  if (!outdated) return [...subgoalBox(rect, radiusOf(rect), leader, closed), ...written];
  const { tone } = lookOf(outdated);
  const outline = box(rect, radiusOf(rect), {
    fill: tint(tone),
    stroke: tone,
    dash: "dashed",
    weight: 1.4,
  });
  const strikes = label.map(({ text: content, x: from, y: level }) =>
    line([from, level, from + textWidth(content), level], { stroke: tone }),
  );
  return [outline, ...written, ...(isStruck(outdated) ? strikes : [])];
}

export function graphMarks(layout: GraphLayout, { texts }: Lettering, state: GraphState): Mark[] {
  const { boxes, routes } = layout;
  const byKey = new Map(state.vertices.map((vertex) => [vertex.key, vertex]));
  const sccOf = ({ from, to, live }: Arc): number | null =>
    live && byKey.get(from)!.scc === byKey.get(to)!.scc ? byKey.get(from)!.scc : null;
  const outlines: Mark[] = [];
  for (const scc of new Set(state.vertices.map((vertex) => vertex.scc))) {
    if (scc === null) continue;
    const members = state.vertices.filter((vertex) => vertex.scc === scc);
    const inside = state.arcs.filter((arc) => sccOf(arc) === scc);
    const { inPartOfScc = false, inNegativeLoop } = members[0];
    // A ring round a subgoal in no cycle would say nothing, and would look like a leader's.
    if (members.length === 1 && inside.length === 0 && !inPartOfScc) continue;
    const routeOf = (arc: Arc): Route => routes.get(arcKey(arc))!;
    const runs = inside.filter(({ from, to }) => from !== to).map((arc) => routeOf(arc).run);
    const rects = members.map(({ key }) =>
      inside
        .filter(({ from, to }) => from === key && to === key)
        .reduce(
          (rect, loop) => union(rect, { ...routeOf(loop).middle, width: 2, height: 0 }),
          boxes.get(key)!,
        ),
    );
    const strangers = state.vertices
      .filter((vertex) => vertex.scc !== scc)
      .map(({ key }) => boxes.get(key)!);
    const tone = inNegativeLoop ? "negation" : "complete";
    const bands = layout.bands?.(
      members.map(({ key }) => boxes.get(key)!),
      inside.map((arc) => routeOf(arc).run),
    );
    const shapes = bands
      ? bandShapes(bands, tone, inPartOfScc)
      : sccShapes(rects, runs, strangers, tone);
    outlines.push({ key: `scc-${scc}`, shapes });
  }
  const changes: Mark[] = [];
  const signs = placeSigns(state.arcs, layout);
  const arcs = state.arcs
    .toSorted((a, b) => Number(a.live) - Number(b.live))
    .map((arc) => {
      const key = `arc-${arcKey(arc)}`;
      const route = routes.get(arcKey(arc))!;
      if (arc.changed) {
        const shapes = [curve(route.run, { stroke: "marker", weight: 8 })];
        changes.push({ key: `change-${key}`, shapes });
      }
      const lit = sccOf(arc) !== null && byKey.get(arc.from)!.inNegativeLoop;
      return { key, shapes: arcShapes(arc, { ...route, middle: signs.get(arcKey(arc)) }, lit) };
    });
  const vertices = state.vertices.map((vertex): Mark => {
    const rect = boxes.get(vertex.key)!;
    if (vertex.changed)
      changes.push(changeMark(vertex.key, rect, radiusOf(rect), Math.max(3, layout.spread)));
    const mark = {
      key: `vertex-${vertex.key}`,
      shapes: vertexShapes(vertex, texts.get(vertex.key)!, rect, layout.numberWidth),
    };
    if (vertex.subgoal === null) return mark;
    const thing = { kind: "subgoal", id: vertex.subgoal } as const;
    return { ...mark, target: { thing, box: rect, label: vertex.label } };
  });
  return [...outlines, ...changes, ...arcs, ...vertices];
}
