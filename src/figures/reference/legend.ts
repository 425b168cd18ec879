// The key to the figures. Its samples are drawn by the code that draws the real things.

import { type FrameKind, STEP_TITLES, TICKED_KINDS } from "../../engine/vocabulary/steps.ts";
import { type FrameInfo, NONE } from "../../trace/model.ts";
import { groupBracket, subgoalBox } from "../stacks/completion-stack.ts";
import { type NodeAppearance, nodeShapes, ownShape } from "../forest/node.ts";
import { type Paint, STEP_TONES, type Tone } from "../palette.ts";
import type { Arc } from "../sdg/graph.ts";
import { arcShapes, vertexShapes } from "../sdg/marks.ts";
import { bandShapes, sccShapes } from "../sdg/scc-shape.ts";
import {
  arrowhead,
  centre,
  changeMark,
  grow,
  type Figure,
  line,
  type Shape,
  text,
} from "../shapes.ts";
import { FRAME_TITLES, frameMark, freezeLine } from "../stacks/stack.ts";

export interface LegendSection {
  title: string;
  entries: { sample: Figure; meaning: string }[];
}

const LABEL = {
  name: "1",
  form: "goal",
  goalLine: 0,
  wordLine: NONE,
  wordWidth: 0,
  delayed: false,
} as const;
const SAMPLE = { width: 84, height: 26 };
const WIDE = { x: 12, y: 4, width: 56, height: 18 };
const NARROW = { x: 20, y: 8.5, width: 40, height: 9 };

function section(title: string, entries: [Shape[], string][]): LegendSection {
  const sample = (shapes: Shape[]): Figure => ({
    ...SAMPLE,
    title: "",
    marks: [{ key: "sample", shapes }],
  });
  return {
    title,
    entries: entries.map(([shapes, meaning]) => ({ sample: sample(shapes), meaning })),
  };
}

function node(appearance: NodeAppearance): Shape[] {
  const rect = appearance.pruned ? { ...WIDE, x: 1, width: 30 } : WIDE;
  const lines = [appearance.pruned ? "p" : "p(X)"];
  return nodeShapes({ ...LABEL, lines }, rect, appearance);
}

function delayed(): Shape[] {
  const label = { ...LABEL, lines: ["p :- q |"], delayed: true };
  return nodeShapes(label, { ...WIDE, x: 1, width: 82 }, { standing: "conditional" });
}

function noted(words: string, paint: Paint): Shape[] {
  return [text(words, centre(WIDE), "word-bold", paint, "middle")];
}

function tick(tone: Tone): Shape[] {
  return [line([40, 7, 40, 19], { stroke: tone, weight: 4 })];
}

function area(fill: Paint): Shape[] {
  return [line([12, 22, 12, 16, 30, 16, 30, 6, 54, 6, 54, 12, 68, 12, 68, 22], { fill })];
}

/** Operations that share a colour share a line. */
function ticks(): [Shape[], string][] {
  const tones = new Set(TICKED_KINDS.map((kind) => STEP_TONES[kind]));
  return [...tones].map((tone) => {
    const kinds = TICKED_KINDS.filter((kind) => STEP_TONES[kind] === tone);
    return [tick(tone), kinds.map((kind) => STEP_TITLES[kind]).join(", ")];
  });
}

function arrow(tone: Tone): Shape[] {
  const [tail, tip] = [
    { x: 14, y: 13 },
    { x: 68, y: 13 },
  ];
  return [
    line([tail.x, tail.y, tip.x - 8, tip.y], { stroke: tone, weight: 2.5 }),
    arrowhead(tail, tip, 12, tone),
  ];
}

function frame(kind: FrameKind, state: Partial<FrameInfo> = {}): Shape[] {
  const flags = { current: false, onChain: true, trapped: false, changed: false, ...state };
  const identity = { id: 0, position: 0, node: 0, subgoal: null, text: "" };
  return frameMark({ ...identity, kind, name: `${kind}1`, ...flags }, WIDE, {
    nameWidth: 0,
    lines: [],
    reads: "",
  }).shapes;
}

function vertex(leader: boolean, closed: boolean): Shape[] {
  return vertexShapes({ leader, closed, current: false, number: "1" }, ["p"], WIDE);
}

function arc(sign: Arc["sign"], live = true, invalidating = false): Shape[] {
  const run = [12, 30, 50, 68].map((x) => ({ x, y: 13 }));
  return arcShapes({ sign, live, invalidating }, { run, middle: centre(WIDE) });
}

function scc(tone: Tone): Shape[] {
  return [...sccShapes([NARROW], [], [], tone), ...subgoalBox(NARROW, 7, false, false)];
}

/** With `comparing`, it explains the mark on work that only one strategy does. */
export function legend(comparing: boolean): LegendSection[] {
  const own: [Shape[], string] = [
    [...node({ standing: "interior" }), ownShape({ ...WIDE, y: 7 })],
    "only this strategy makes this node",
  ];
  return [
    section("Forest", [
      [
        [...changeMark("", WIDE, 4, 4).shapes, ...node({ standing: "interior", current: true })],
        "what this step changed, in every view",
      ],
      [node({ standing: "generator" }), "generator: a tree’s root"],
      [node({ standing: "consumer" }), "consumer: takes its answers from a table"],
      [node({ standing: "interior" }), "interior: its first goal is not tabled"],
      [node({ standing: "waiting" }), "waits for a table to complete"],
      [node({ standing: "complete" }), "root of a completed tree"],
      [node({ standing: "disposed" }), "disposed by completion"],
      [node({ standing: "interior", pruned: "cut" }), "alternatives cut away"],
      ...(comparing ? [own] : []),
    ]),
    section("Answers and arrows", [
      [node({ standing: "answer" }), "answer"],
      [node({ standing: "duplicate" }), "duplicate"],
      [delayed(), "q, before the bar, is delayed: p holds if q does"],
      [node({ standing: "conditional" }), "conditional: its table may yet settle it"],
      [node({ standing: "undefined" }), "undefined: still conditional at completion"],
      [node({ standing: "refuted" }), "refuted by simplification"],
      [node({ standing: "superseded" }), "superseded by a better answer"],
      [node({ standing: "interior", wasted: true }), "wasted on a superseded answer"],
      [arrow("return"), "ANSWER RETURN, to a consumer"],
      [arrow("generator"), "SUBGOAL CALL, to the new root"],
    ]),
    section("Choice-point stack", [
      ...(["G", "P", "A", "R", "T"] as const).map((kind): [Shape[], string] => [
        frame(kind),
        `${FRAME_TITLES[kind]} frame`,
      ]),
      [frame("G", { current: true }), "current frame"],
      [frame("A", { onChain: false }), "off the backtrack chain"],
      [frame("R", { trapped: true }), "trapped"],
      [freezeLine(12, { x: 63, y: 13 }), "freeze line"],
    ]),
    section("Subgoals", [
      [vertex(false, false), "a subgoal, after the number of its tree’s root"],
      [vertex(true, false), "leader"],
      [vertex(false, true), "completed"],
      [arc("positive"), "positive edge; a call to a complete table makes none"],
      [arc("negative"), "negative edge: a call under tnot"],
      [arc("aggregate"), "aggregate edge: a call to a min or max table, or in findall"],
      [arc("positive", false), "edge gone with completion"],
      [[groupBracket({ ...NARROW, x: 44, y: 2, height: 22 })], "a leader’s group"],
      [scc("complete"), "exact SCC, if it has a cycle"],
      [
        [
          ...bandShapes([grow(NARROW, 6)], "complete", true),
          ...subgoalBox(NARROW, 7, false, false),
        ],
        "part of an SCC; the rest is not drawn",
      ],
      [scc("negation"), "loop through negation"],
      [
        [text("@3[a,…]", centre(WIDE), "term", "ink", "middle")],
        "a grammar’s input, from its third word on",
      ],
      [
        [text("β(a)", centre(WIDE), "term", "ink", "middle")],
        "a letter for a long name, given above the graph",
      ],
    ]),
    section("Beyond the paper", [
      [noted("early", "complete"), "completed as soon as it is proved"],
      [noted("reads table 1", "active"), "a subsumed call"],
      [arrow("active"), "to the general table that it reads"],
      [node({ standing: "stale" }), "stale: still used after a change"],
      [node({ standing: "invalidated" }), "invalidated or abolished"],
      [arrow("negation"), "an invalidation spreading"],
      [arc("positive", false, true), "edge that it came back along"],
    ]),
    section("Timeline", [
      ...ticks(),
      [area("line"), "grey: the height of the stack"],
      [area("freeze"), "blue-green: the part of it that is frozen"],
    ]),
  ];
}
