// The words on a Schedule's chart: step numbers, rounds, the query's answers and how the run ends.

import { scaleLinear } from "d3-scale";
import { columnsOf } from "../../text/columns.ts";
import { count } from "../../text/counting.ts";
import { QUERY_TREE, type AnswerInfo, type Trace } from "../../trace/model.ts";
import { termLabels, WHOLE } from "../../trace/term-labels.ts";
import { tickLabel } from "../chart/axis.ts";
import { box, clamp, grow, line, text, type Mark, type Point, type Shape } from "../shapes.ts";
import { textBox, textWidth } from "../text.ts";
import { stepX, type Plot } from "./geometry.ts";
import { ROUND_LINE } from "./glyphs.ts";

const TICK_SPACING = 90;
const MOST_ANSWERS = 8;
const ANSWER_COLUMNS = 24;
const GAP = 9;

export function axisMark(plot: Plot): Mark {
  const { from, to, left, right, bottom } = plot;
  const y = bottom + 9.5;
  const ticks = scaleLinear([from, to], [0, 1]).ticks((right - left) / TICK_SPACING);
  const shapes: Shape[] = [text("step", { x: left - 10, y }, "word", "faded", "end")];
  for (const tick of ticks.filter(Number.isInteger)) {
    const label = to - from > 1e5 ? tickLabel(tick) : count(tick);
    const [x, half] = [stepX(plot, tick), textWidth(label, "word") / 2];
    if (x - half < left - 4 || x + half > right + 10) continue;
    shapes.push(line([x, bottom, x, bottom + 3], { stroke: "line" }));
    shapes.push(text(label, { x, y }, "word", "faded", "middle"));
  }
  return { key: "axis", shapes };
}

/** A line where each round starts, and its name where that fits. Of very many, only the named have lines. */
export function roundsMark(trace: Trace, rounds: Int32Array, plot: Plot): Mark {
  const inView = rounds.filter((step) => step >= plot.from && step <= plot.to);
  const crowded = inView.length * GAP > plot.right - plot.left;
  const shapes: Shape[] = [];
  let free = -Infinity;
  for (const step of inView) {
    const x = stepX(plot, step);
    if (crowded && x < free) continue;
    shapes.push(line([x, plot.top, x, plot.bottom], ROUND_LINE));
    if (x < free) continue;
    const name = `round ${count(trace.timeline(step, step, 1)[0].round)}`;
    free = x + textWidth(name, "word") + GAP;
    if (free - GAP <= plot.right) shapes.push(text(name, { x, y: 7 }, "word", "freeze"));
  }
  return { key: "rounds", shapes };
}

/** "I=3", or the value alone where a long name would be repeated for each answer. */
function briefly(trace: Trace, { bindings, truth }: AnswerInfo): string {
  const pairs = Object.entries(bindings);
  const alone = pairs.length === 1 && pairs[0][0].length > 2;
  const terms = termLabels(trace);
  const write = (show: (value: string) => string): string =>
    pairs.map(([name, value]) => (alone ? "" : `${name}=`) + show(value)).join(", ");
  const whole = write((value) => value);
  // The values share the room, so that a long one does not crowd out those after it.
  const share = Math.floor((ANSWER_COLUMNS - columnsOf(write(() => ""))) / pairs.length);
  const crowded = columnsOf(whole) > ANSWER_COLUMNS && share > 1;
  const written = crowded ? write((value) => terms.line(value, share)) : whole;
  const value = written && terms.line(written, ANSWER_COLUMNS);
  if (truth === "true") return value || "true";
  return `${value} ${truth === "conditional" ? "undecided" : truth}`.trim();
}

/** Starts for labels that keep their order, each as near its `middle` as the others allow. */
function spread(
  labels: { middle: number; width: number }[],
  left: number,
  right: number,
): number[] {
  let free = left;
  const starts = labels.map(({ middle, width }) => {
    const start = Math.max(free, middle - width / 2);
    free = start + width + GAP;
    return start;
  });
  free = right;
  for (let at = labels.length - 1; at >= 0; at--)
    free = (starts[at] = Math.min(starts[at], free - labels[at].width)) - GAP;
  return starts;
}

/** The query's answers above their marks. One that does not stand is struck out. */
export function answersMark(trace: Trace, plot: Plot): Mark {
  const { left, right, top } = plot;
  const [end, y] = [trace.length, top - 7];
  const first = trace.answerCountAt(QUERY_TREE, plot.from - 1);
  const total = trace.answerCountAt(QUERY_TREE, Math.min(end, plot.to)) - first;
  const answers = trace.answers(QUERY_TREE, end, first, Math.min(total, MOST_ANSWERS), WHOLE);
  const labels = answers.map((answer) => {
    const name = briefly(trace, answer);
    const stands = !answer.superseded && answer.truth !== "false";
    return { name, stands, middle: stepX(plot, answer.step), width: textWidth(name) };
  });
  const needed = labels.reduce((sum, { width }) => sum + width + GAP, 0);
  if (total > MOST_ANSWERS || needed > 0.75 * (right - left)) {
    const name =
      total === 1 ? "1 answer" : `${count(total)} answers, from step ${count(answers[0].step)}`;
    const x = clamp(labels[0].middle - 6, 0, right - textWidth(name, "word"));
    return { key: "answers", shapes: [text(name, { x, y }, "word", "answer")] };
  }
  const starts = spread(labels, left, right + 8);
  const shapes = labels.flatMap(({ name, stands, width }, at): Shape[] => {
    const x = starts[at];
    if (stands) return [text(name, { x, y }, "term-bold", "answer")];
    const strike = line([x - 1, y, x + width + 1, y], { stroke: "negation" });
    return [text(name, { x, y }, "term", "negation"), strike];
  });
  return { key: "answers", shapes };
}

function endingOf(trace: Trace): string | null {
  const { status } = trace.summary();
  if (status === "complete") return null;
  if (status !== "paused") return status === "limit" ? "cut off at a limit" : "ends in an error";
  const ancestor = trace.prologCall(trace.nodeAt(trace.length))?.ancestor ?? null;
  return ancestor === null
    ? "stopped"
    : `paused: the same call as node ${trace.nodeName(ancestor)}`;
}

/** Says why the line stops short at `end`, if it does and there is room. */
export function endingMark(trace: Trace, plot: Plot, end: Point | undefined): Mark {
  const words = trace.length <= plot.to ? endingOf(trace) : null;
  if (!words || !end) return { key: "ending", shapes: [] };
  const label = text(words, { x: end.x + 14, y: end.y }, "word-bold", "negation");
  const ground = grow(textBox(label), 1);
  const fits = ground.x + ground.width <= plot.right;
  return { key: "ending", shapes: fits ? [box(ground, 0, { fill: "paper" }), label] : [] };
}
