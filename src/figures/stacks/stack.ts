// The choice-point stack, drawn bottom up as in the paper's Figs. 2 and 4.

import type { FrameKind } from "../../engine/vocabulary/steps.ts";
import { plural } from "../../text/counting.ts";
import { mend } from "../../text/terms/structure.ts";
import type { FrameInfo, StackInfo, Trace } from "../../trace/model.ts";
import { termLabels } from "../../trace/term-labels.ts";
import {
  caption,
  changedRow,
  type Pile,
  pileIn,
  gapMark,
  lineShapes,
  MOST_ROWS,
  NATURAL_COLUMNS,
  rowsOf,
  rowRect,
} from "./pile.ts";
import { FRAME_TONES, tint } from "../palette.ts";
import {
  arrowhead,
  box,
  changeMark,
  fitScale,
  grow,
  hatching,
  line,
  shift,
  text,
} from "../shapes.ts";
import type { Figure, Mark, Point, Rect, Shape, Size } from "../shapes.ts";
import { CELL, columnsIn, textWidth } from "../text.ts";

export const FRAME_TITLES: Record<FrameKind, string> = {
  G: "generator",
  P: "Prolog",
  A: "consumer",
  R: "answer return",
  T: "completed table",
};

/** Room beside the frames, for the pointer on the left and the snowflake on the right. */
const GUTTER = 14;
/** The gutters and the gaps in a frame. */
const BESIDE_LABEL = 2 * GUTTER + 16;
const TRAPPED_WIDTH = textWidth("trapped", "word-italic") + 4;

function describe(frame: FrameInfo): string {
  const facts = [
    `${FRAME_TITLES[frame.kind]} frame`,
    frame.current && "current",
    !frame.onChain && "off the backtrack chain",
    frame.trapped && "trapped",
  ];
  return `${frame.name} ${mend(frame.text)}: ${facts.filter(Boolean).join(", ")}`;
}

/** What is written in a frame after its name. */
export interface FrameLabel {
  /** The room for the names of all the frames. */
  nameWidth: number;
  lines: string[];
  /** For a frame that reads another subgoal's table, that subgoal's number: "→6". */
  reads: string;
}

export function frameMark(frame: FrameInfo, rect: Rect, label: FrameLabel): Mark {
  const tone = FRAME_TONES[frame.kind];
  const y = rect.y + rect.height / 2;
  const fill = frame.onChain && !frame.trapped ? tint(tone) : "paper";
  const dash = frame.onChain ? undefined : "dotted";
  const weight = frame.current ? 2 : dash ? 1.4 : 1;
  const shapes: Shape[] = [box(rect, 3, { fill, stroke: tone, weight, dash })];
  if (frame.trapped) shapes.push(hatching(grow(rect, -2), tint(tone)));
  shapes.push(text(frame.name, { x: rect.x + 4, y }, "term-bold", tone));
  const left = rect.x + label.nameWidth + 10;
  let right = rect.x + rect.width - 4;
  shapes.push(...lineShapes(label.lines, left, rect, "ink"));
  if (label.reads) {
    shapes.push(text(label.reads, { x: right, y }, "term-bold", "generator", "end"));
    right -= textWidth(label.reads) + 4;
  }
  const widest = Math.max(0, ...label.lines.map((content) => textWidth(content)));
  if (frame.trapped && left + widest + TRAPPED_WIDTH <= right)
    shapes.push(text("trapped", { x: right, y }, "word-italic", tone, "end"));
  if (frame.current) shapes.push(arrowhead({ x: rect.x - 9, y }, { x: rect.x - 3, y }, 10, "ink"));
  const thing = { kind: "frame", id: frame.id, node: frame.node, subgoal: frame.subgoal } as const;
  return { key: `frame-${frame.id}`, shapes, target: { thing, box: rect, label: describe(frame) } };
}

export function freezeLine(from: number, end: Point): Shape[] {
  const spokes = [0, 1, 2].map((turn) => {
    const dx = 5.5 * Math.sin((turn * Math.PI) / 3);
    const dy = 5.5 * Math.cos((turn * Math.PI) / 3);
    const ends = [end.x - dx, end.y - dy, end.x + dx, end.y + dy];
    return line(ends, { stroke: "freeze", weight: 1.4 });
  });
  return [line([from, end.y, end.x - 8, end.y], { stroke: "freeze", weight: 2.5 }), ...spokes];
}

function nameWidthOf(frames: FrameInfo[]): number {
  return Math.max(textWidth("G10"), ...frames.map(({ name }) => textWidth(name)));
}

/** The most that a frame's name and the number of the subgoal that it reads can take, in this run. */
function numberColumns(trace: Trace): number {
  return 2 * (`${trace.nodeCount}`.length + 1);
}

function readsOf(trace: Trace, { kind, subgoal }: FrameInfo): string {
  return subgoal && (kind === "A" || kind === "T") ? `→${termLabels(trace).number(subgoal)}` : "";
}

/** The subgoal that a frame is labelled with. A P frame has a goal instead, and an R frame an answer. */
function subgoalOf({ kind, subgoal }: FrameInfo): number | null {
  return kind === "R" ? null : subgoal;
}

function frameLabel(trace: Trace, frame: FrameInfo, stack: StackInfo, pile: Pile): FrameLabel {
  const terms = termLabels(trace);
  const nameWidth = nameWidthOf(stack.frames);
  const reads = readsOf(trace, frame);
  const columns = columnsIn(pile.width - BESIDE_LABEL - nameWidth - textWidth(reads));
  const among = stack.frames.map((other) => other.text);
  const subgoal = subgoalOf(frame);
  const inView = stack.frames.flatMap((other) => subgoalOf(other) || []);
  const lines =
    subgoal === null
      ? terms.lines(frame.text, columns, pile.lines, { among, named: frame.kind === "P" })
      : terms.subgoal(subgoal, columns, pile.lines, inView);
  return { nameWidth, lines, reads };
}

function stackMarks(trace: Trace, stack: StackInfo, pile: Pile, froze: boolean): Mark[] {
  const rows = rowsOf(stack.frames, stack.height);
  const behind: Mark[] = [];
  const marks: Mark[] = [];
  rows.forEach(({ item, skipped }, index) => {
    const rect = rowRect(pile, index, GUTTER, GUTTER);
    if (item?.changed) behind.push(changedRow(pile, `${item.id}`, rect));
    marks.push(
      item
        ? frameMark(item, rect, frameLabel(trace, item, stack, pile))
        : gapMark(rect, index, skipped),
    );
  });
  if (stack.freeze > 0) {
    const frozen = rows.filter(({ position }) => position < stack.freeze).length;
    const y = pile.floor - frozen * pile.pitch;
    const end = { x: pile.width - 7, y };
    const ice = { x: 2, y, width: pile.width - 4, height: pile.floor - y };
    behind.unshift({ key: "frozen", shapes: [box(ice, 0, { fill: "freeze-tint" })] });
    if (froze)
      behind.push(changeMark("freeze", { ...ice, x: 4, width: end.x - 4, height: 0 }, 0, 4));
    const shapes = freezeLine(2, end);
    if (frozen === rows.length && y >= 17) {
      shapes.push(text("freeze line", { x: end.x - 9, y: y - 10 }, "word-italic", "freeze", "end"));
    }
    marks.push({ key: "freeze", shapes });
  }
  return [...behind, ...marks];
}

/** The stack at a step, filling a pane. A taller stack than fits has stretches left out. */
export function stackFigure(trace: Trace, step: number, pane: Size): Figure {
  const columns = columnsIn(pane.width - BESIDE_LABEL) - numberColumns(trace);
  const pile = pileIn(pane, trace.summary().stats.peakStack, 18, (lines) =>
    termLabels(trace).survey(columns, lines),
  );
  // A tall stack needs one row or two to say what is left out.
  let stack = trace.stack(step, pile.capacity - 1);
  if (stack.height === pile.capacity) stack = trace.stack(step, pile.capacity);
  else if (rowsOf(stack.frames, stack.height).length > pile.capacity)
    stack = trace.stack(step, pile.capacity - 2);
  const height = stack.height === 0 ? "empty" : plural(stack.height, "frame");
  const summary =
    stack.trapped > 0 ? `${height}, ${plural(stack.trapped, "trapped", "trapped")}` : height;
  const marks = [...stackMarks(trace, stack, pile, trace.step(step).froze), caption(pile, summary)];
  const frozen = stack.freeze > 0 ? `, ${stack.freeze} under the freeze line` : "";
  return { ...pane, title: `Choice-point stack at step ${step}: ${summary}${frozen}`, marks };
}

/** The size that shows these steps' stacks whole, within reason. */
export function naturalStackSize(trace: Trace, steps: readonly number[]): Size {
  let widest = (Math.min(termLabels(trace).longest, NATURAL_COLUMNS) + numberColumns(trace)) * CELL;
  let tallest = 1;
  for (const step of steps) {
    const { frames, height } = trace.stack(step, MOST_ROWS);
    tallest = Math.max(tallest, Math.min(height, MOST_ROWS));
    for (const frame of frames) {
      const label = textWidth(termLabels(trace).plain(frame.text) + readsOf(trace, frame));
      const words = Math.min(label, NATURAL_COLUMNS * CELL) + (frame.trapped ? TRAPPED_WIDTH : 0);
      widest = Math.max(widest, nameWidthOf(frames) + words);
    }
  }
  return { width: Math.ceil(Math.max(widest, 90) + BESIDE_LABEL + 4), height: tallest * 22 + 44 };
}

/** "(a) step 7", as the paper labels its snapshots. */
export function snapshotLabel(index: number, step: number): string {
  return `(${index < 26 ? String.fromCharCode(97 + index) : index + 1}) step ${step}`;
}

/** Snapshots side by side, on as many floors as bring the whole nearest to the shape of `page`. */
export function stackRowFigure(trace: Trace, steps: readonly number[], page: Size): Figure {
  const size = naturalStackSize(trace, steps);
  const pitch = { width: size.width + 16, height: size.height + 28 };
  const sizeFor = (across: number): Size => ({
    width: across * pitch.width - 16,
    height: Math.ceil(steps.length / across) * pitch.height - 8,
  });
  const scaleFor = (across: number): number => Math.min(1, fitScale(sizeFor(across), page));
  let across = steps.length;
  for (let fewer = across - 1; fewer > 0; fewer--)
    if (scaleFor(fewer) > scaleFor(across)) across = fewer;
  const marks = steps.flatMap((step, index) => {
    const at = { x: size.width / 2, y: size.height + 8 };
    const label = text(snapshotLabel(index, step), at, "word-bold", "ink", "middle");
    const own = [...stackFigure(trace, step, size).marks, { key: "label", shapes: [label] }];
    const [x, y] = [(index % across) * pitch.width, Math.floor(index / across) * pitch.height];
    return shift(own, x, y).map((mark) => ({ ...mark, key: `${index}-${mark.key}` }));
  });
  return { ...sizeFor(across), title: `Choice-point stack at steps ${steps.join(", ")}`, marks };
}
