// How a node looks in each status. Colour is never the only cue: the word and the outline differ too.

import { NONE, type NodeState } from "../../trace/model.ts";
import { type Paint, tint, type Tone } from "../palette.ts";
import { box, grow, hatching, line, type Rect, type Shape, type Style, text } from "../shapes.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { badgeWidth, heightOf, type NodeLabel, PADDING } from "./label.ts";

interface Look extends Pick<Style, "dash" | "weight"> {
  tone: Tone;
  radius: number;
  hollow?: boolean;
}

const LOOKS = {
  generator: { tone: "generator", radius: 0, weight: 1.8 },
  complete: { tone: "complete", radius: 0, weight: 1.8 },
  dropped: { tone: "faded", radius: 0, dash: "dashed", hollow: true },
  active: { tone: "active", radius: 4, weight: 1.8 },
  interior: { tone: "plain", radius: 4, hollow: true },
  waiting: { tone: "negation", radius: 4, weight: 1.8, dash: "dashed" },
  disposed: { tone: "faded", radius: 4, hollow: true, dash: "dotted" },
  answer: { tone: "answer", radius: 8, weight: 1.4 },
  duplicate: { tone: "faded", radius: 8, dash: "dashed", hollow: true },
  superseded: { tone: "return", radius: 8, hollow: true },
  conditional: { tone: "conditional", radius: 8, weight: 1.4, dash: "dashed" },
  undefined: { tone: "conditional", radius: 8, weight: 1.8 },
  refuted: { tone: "negation", radius: 8, hollow: true },
  fail: { tone: "faded", radius: 4, hollow: true },
} satisfies Record<string, Look>;

/** A node's status, refined by what became of it. */
export type Standing = keyof typeof LOOKS;

const TRUTHS = { conditional: "conditional", undefined: "undefined", false: "refuted" } as const;

export function standingOf(state: NodeState): Standing {
  if (state.duplicate) return "duplicate";
  if (state.superseded) return "superseded";
  if (state.truth !== null && state.truth !== "true") return TRUTHS[state.truth];
  return state.waiting ? "waiting" : state.status;
}

export function toneOf(standing: Standing): Tone {
  return LOOKS[standing].tone;
}

export interface NodeAppearance {
  standing: Standing;
  wasted?: boolean;
  pruned?: boolean;
  current?: boolean;
}

/** The stump of the branches that a cut removed. */
function stump({ x, y, width }: Rect): Shape[] {
  const [from, level] = [x + width, y + heightOf(1) / 2];
  const style = { stroke: "negation", weight: 1.5 } as const;
  return [
    line([from, level, from + 9, level], style),
    line([from + 7, level + 5, from + 11, level - 5], style),
    line([from + 11, level + 5, from + 15, level - 5], style),
    text("cut", { x: from + 18, y: level }, "word-italic", "negation"),
  ];
}

export function nodeShapes(
  label: Pick<NodeLabel, "name" | "form" | "lines" | "wordLine">,
  rect: Rect,
  appearance: NodeAppearance,
): Shape[] {
  const { standing, wasted, current } = appearance;
  const { tone, radius, hollow, dash, weight }: Look = LOOKS[standing];
  const struck = standing === "superseded" || standing === "refuted";
  const ink: Paint = tone === "faded" && !current ? "faded" : "ink";
  const badge = badgeWidth(label.name);
  const levelOf = (index: number): number => rect.y + 2 + (index + 0.5) * LINE_HEIGHT;

  const shapes: Shape[] = [];
  if (label.form !== "fail" || current) {
    shapes.push(box(rect, radius, { fill: hollow || wasted ? "paper" : tint(tone) }));
    if (wasted) shapes.push(hatching(grow(rect, -2), "return-tint"));
    shapes.push(box(rect, radius, { stroke: tone, weight: current ? 2.2 : weight, dash }));
  }
  const corner = { x: rect.x + 1.5, y: rect.y + 1.5, width: badge, height: LINE_HEIGHT + 0.5 };
  const quiet = tone === "faded" && !current;
  shapes.push(
    box(corner, Math.max(0, radius - 1.5), { fill: quiet ? "plain-tint" : tone }),
    text(
      label.name,
      { x: corner.x + badge / 2, y: levelOf(0) },
      "word-bold",
      quiet ? "plain" : "paper",
      "middle",
    ),
  );
  label.lines.forEach((content, index) => {
    const at = { x: rect.x + PADDING + (index === 0 ? badge + 1 : 0), y: levelOf(index) };
    shapes.push(text(content, at, "term", ink));
    if (struck)
      shapes.push(
        line([at.x, at.y, at.x + textWidth(content), at.y], { stroke: tone, weight: 1.4 }),
      );
  });
  if (label.wordLine !== NONE) {
    const word = wasted && label.form === "goal" ? "wasted" : standing;
    const fill = word === "wasted" ? "return" : tone;
    const y = levelOf(label.wordLine);
    shapes.push(
      label.wordLine < label.lines.length
        ? text(word, { x: rect.x + rect.width - PADDING, y }, "word-italic", fill, "end")
        : text(word, { x: rect.x + rect.width / 2, y }, "word-italic", fill, "middle"),
    );
  }
  return appearance.pruned ? [...shapes, ...stump(rect)] : shapes;
}

/** A diamond on the corner of a node that no other strategy made. */
export function ownShape({ x, y, width }: Rect): Shape {
  const right = x + width;
  const corners = [right, y - 6, right + 5, y - 1, right, y + 4, right - 5, y - 1];
  return line(corners, { fill: "ink", stroke: "paper" });
}
