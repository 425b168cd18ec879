// The completion stack: each incomplete subgoal with its DFN and link, bracketed into groups.

import { USES_TABLES } from "../../engine/vocabulary/strategies.ts";
import { plural } from "../../text/counting.ts";
import type { CompletionEntry, Trace } from "../../trace/model.ts";
import { termLabels } from "../../trace/term-labels.ts";
import {
  caption,
  changedRow,
  pileIn,
  gapMark,
  lineShapes,
  MOST_ROWS,
  NATURAL_COLUMNS,
  rowRect,
  rowsOf,
} from "./pile.ts";
import type { Paint } from "../palette.ts";
import { box, clamp, grow, line, text, union } from "../shapes.ts";
import type { Figure, Mark, Rect, Shape, Size } from "../shapes.ts";
import { CELL, columnsIn, textWidth } from "../text.ts";

const LEAST_DOUBLED = 16;

/** A subgoal's box, here and in the dependency graph. A leader's has a double outline. */
export function subgoalBox(rect: Rect, radius: number, leader: boolean, closed: boolean): Shape[] {
  const stroke: Paint = closed ? "line" : "generator";
  const fill: Paint = closed ? "faded-tint" : "generator-tint";
  if (!leader) return [box(rect, radius, { fill, stroke })];
  // A low box has no room inside for a second outline, so its one is heavy.
  if (rect.height < LEAST_DOUBLED) return [box(rect, radius, { fill, stroke, weight: 2 })];
  return [
    box(rect, radius, { fill: "paper", stroke, weight: 1.2 }),
    box(grow(rect, rect.height < 20 ? -2 : -2.5), radius - 2, { fill, stroke, weight: 1.2 }),
  ];
}

/** Why the completion stack and the dependency graph have nothing to show, or null if they have. */
export function emptyReason(trace: Trace, step: number): string | null {
  if (trace.subgoalCountAt(step) > 0) return null;
  if (!USES_TABLES[trace.summary().strategy])
    return "Empty: SLD keeps no tables, so it has no subgoals to complete.";
  return trace.subgoalCount > 0 || trace.summary().status === "paused"
    ? "No tabled subgoal has been called yet."
    : "This run calls no tabled subgoal.";
}

function describe(entry: CompletionEntry): string {
  const facts = `${entry.leader ? ", leader" : ""}${entry.complete ? ", complete" : ""}`;
  return `${entry.text}: DFN ${entry.subgoal}, link ${entry.link}${facts}`;
}

/** The room for a subgoal's number at the left of a row, and for its DFN and its link at the right. */
interface Fields {
  number: number;
  dfn: number;
}

/** The margins of a row and the gaps in it. */
const [LEFT, RIGHT, GAPS] = [13, 8, 18];

/** In a narrower pane the DFNs and the links stand closer than their headings. */
const ROOMY_WIDTH = 300;

function fieldsOf(trace: Trace, width: number): Fields {
  const last = trace.subgoalCount;
  const heading = width < ROOMY_WIDTH ? 0 : textWidth("DFN", "word");
  const dfn = Math.max(heading, textWidth(`${last}`) + 2) + 3;
  return { number: textWidth(termLabels(trace).number(last)), dfn };
}

function besideLabel({ number, dfn }: Fields): number {
  return LEFT + RIGHT + GAPS + number + 2 * dfn;
}

function entryMark(
  entry: CompletionEntry,
  rect: Rect,
  fields: Fields,
  [number, ...lines]: string[],
): Mark {
  const y = rect.y + rect.height / 2;
  const right = rect.x + rect.width - 6;
  const [tone, ink]: Paint[] = entry.complete ? ["faded", "faded"] : ["generator", "ink"];
  const shapes = [
    ...subgoalBox(rect, 4, entry.leader, entry.complete),
    text(number, { x: rect.x + 6, y }, "term-bold", tone),
    ...lineShapes(lines, rect.x + fields.number + 12, rect, ink),
    text(`${entry.subgoal}`, { x: right - fields.dfn, y }, "term", tone, "end"),
    text(`${entry.link}`, { x: right, y }, "term", tone, "end"),
  ];
  const thing = { kind: "subgoal", id: entry.subgoal } as const;
  const target = { thing, box: rect, label: describe(entry) };
  return { key: `entry-${entry.subgoal}`, shapes, target };
}

export function groupBracket({ x, y, height }: Rect): Shape {
  const corners = [x - 4, y + 1, x - 8, y + 1, x - 8, y + height - 1, x - 4, y + height - 1];
  return line(corners, { stroke: "complete", weight: 1.8 });
}

export function completionStackFigure(trace: Trace, step: number, pane: Size): Figure {
  const terms = termLabels(trace);
  const fields = fieldsOf(trace, pane.width);
  const columns = columnsIn(pane.width - besideLabel(fields));
  const pile = pileIn(pane, trace.subgoalCount, 22, (lines) => terms.survey(columns, lines));
  let stack = trace.completionStack(step, pile.capacity - 1);
  if (stack.height === pile.capacity) stack = trace.completionStack(step, pile.capacity);
  const inView = stack.entries.map(({ subgoal }) => subgoal);
  const labelOf = ({ subgoal }: CompletionEntry): string[] => [
    terms.number(subgoal),
    ...terms.subgoal(subgoal, columns, pile.lines, inView),
  ];
  const behind: Mark[] = [];
  const marks: Mark[] = [];
  const groups = new Map<number, Rect>();
  rowsOf(stack.entries, stack.height).forEach(({ item, skipped }, index) => {
    const rect = rowRect(pile, index, LEFT, RIGHT);
    marks.push(item ? entryMark(item, rect, fields, labelOf(item)) : gapMark(rect, index, skipped));
    if (!item) return;
    if (item.changed) behind.push(changedRow(pile, `${item.subgoal}`, rect));
    groups.set(item.link, union(groups.get(item.link) ?? rect, rect));
  });
  marks.push({ key: "groups", shapes: [...groups.values()].map(groupBracket) });

  const foot = caption(pile, stack.height === 0 ? "empty" : "");
  if (stack.height > 0) {
    const y = pile.floor + 11;
    const right = pane.width - RIGHT - 6;
    foot.shapes.push(
      text(
        "DFN",
        { x: right - Math.max(fields.dfn, textWidth("  link", "word")), y },
        "word",
        "plain",
        "end",
      ),
      text("link", { x: right, y }, "word", "plain", "end"),
      text(pane.width > 130 ? "subgoal" : "", { x: LEFT + 6, y }, "word", "plain"),
    );
  }
  const title = `Completion stack at step ${step}: ${plural(stack.height, "subgoal")}`;
  return { ...pane, title, marks: [...behind, ...marks, foot] };
}

/** The size that shows a step's stack whole, within reason. */
export function naturalCompletionSize(trace: Trace, step: number): Size {
  const { entries, height } = trace.completionStack(step, MOST_ROWS);
  const widths = entries.map((entry) => textWidth(termLabels(trace).plain(entry.text)));
  const label = clamp(
    Math.max(termLabels(trace).longest * CELL, ...widths),
    6 * CELL,
    NATURAL_COLUMNS * CELL,
  );
  return {
    width: Math.ceil(label + besideLabel(fieldsOf(trace, ROOMY_WIDTH))),
    height: clamp(height, 1, MOST_ROWS) * 28 + 26,
  };
}
