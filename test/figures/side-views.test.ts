// The dependency graph, both stacks and the tables, in the panes that they get at 1280×720, at every step.

import { describe, expect, it } from "vitest";
import { TABLED_STRATEGIES } from "../../src/engine/vocabulary/strategies.ts";
import { EXAMPLES } from "../../src/examples/index.ts";
import { SdgLayout } from "../../src/figures/sdg/sdg.ts";
import { currentSubgoal } from "../../src/figures/sdg/subgoals.ts";
import type { Figure, Mark, Size } from "../../src/figures/shapes.ts";
import { completionStackFigure } from "../../src/figures/stacks/completion-stack.ts";
import { stackFigure } from "../../src/figures/stacks/stack.ts";
import { CELL, NATURAL_FONT_SIZE, scaleForLabels, textBox } from "../../src/figures/text.ts";
import { terseTerm } from "../../src/text/terms/shorten.ts";
import { NONE, type Trace } from "../../src/trace/model.ts";
import { WHOLE } from "../../src/trace/term-labels.ts";
import { ListRows } from "../../src/worker/services/lists.ts";
import { StepIndex } from "../../src/worker/services/step-index.ts";
import { needsOf } from "../../src/worker/needs.ts";
import { CLASSROOM, COURSEWORK, LONG_NAMES } from "../fixtures/classroom.ts";
import { EXPLORE, panesOf, PRESENT } from "../support/board.ts";
import { collisions, contains, request, stepsOf, textsOf, traceOf } from "./support.ts";

const PANEL_HEADING = 29;
/** Longer runs are those that never end, and repeat themselves. */
const MOST_STEPS = 1200;

const namesIn = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** The names in a label that are not whole names of the term that it stands for. */
function cutNames(label: string, term: string): string[] {
  const whole = new Set([...namesIn(term), "_"]);
  return namesIn(label.replace(/[@^]\d+|‹\d+ more›|^[α-ω](?=\()/g, " ")).filter(
    (name) => !whole.has(name),
  );
}

/** What a mark writes of its term, without its numbers. */
function termOf({ key, shapes }: Mark): string {
  const [, ...texts] = shapes.flatMap((shape) =>
    shape.kind === "text" && shape.font.startsWith("term") ? shape.text : [],
  );
  const lines = key.startsWith("entry") ? texts.slice(0, -2) : texts;
  return lines.filter((text) => !/^→\d+$/.test(text)).join(" ");
}

function faultsOf(trace: Trace, figure: Figure): string[] {
  const faults = collisions(figure.marks);
  const bounds = { x: 0, y: 0, width: figure.width, height: figure.height };
  for (const shape of figure.marks.flatMap(({ shapes }) => shapes)) {
    if (shape.kind === "text" && !contains(bounds, textBox(shape)))
      faults.push(`${shape.text} is out of view`);
  }
  const owners = new Map<string, string>();
  for (const mark of figure.marks) {
    if (!mark.target) continue;
    const { thing, label: whole } = mark.target;
    const label = termOf(mark);
    faults.push(...cutNames(label, whole).map((name) => `${name} is cut from ${whole}`));
    const consumes = thing.kind === "frame" && /^[GAT]/.test(textsOf([mark])[0]);
    const subgoal = thing.kind === "subgoal" ? thing.id : consumes ? thing.subgoal : null;
    if (!subgoal) continue;
    if (!/[\p{L}\p{N}[]/u.test(label)) faults.push(`${whole} reads "${label}"`);
    const [letter] = /^[α-ω]/.exec(label) ?? [];
    if (letter && !textsOf(figure.marks).includes(`${letter} = ${whole.split("(")[0]}`))
      faults.push(`the key does not explain ${label}`);
    // A subgoal that is evaluated again has a second table, and rightly the same text.
    const key = terseTerm(trace.subgoalText(subgoal, WHOLE));
    if ((owners.get(label) ?? key) !== key) faults.push(`two subgoals read ${label}`);
    owners.set(label, key);
  }
  return faults;
}

function graphFaults(
  trace: Trace,
  graph: SdgLayout,
  step: number,
  pane: Size,
  largestScc: number,
): string[] {
  const picture = graph.picture(step, request(step, pane).view, null);
  if (!picture) return [];
  const faults = faultsOf(trace, picture);
  if (picture.width > pane.width + 0.01 || picture.height > pane.height + 0.01)
    faults.push("the graph is larger than its pane");
  const current = currentSubgoal(trace, step);
  const { of } = trace.components(step);
  const scc = [...of.keys()].filter((other) => of[other] !== NONE && of[other] === of[current]);
  const shown = new Set(picture.marks.map(({ target }) => target?.thing.id));
  for (const subgoal of scc.length <= largestScc ? [current, ...scc] : [current])
    if (!shown.has(subgoal)) faults.push(`subgoal ${subgoal} of the current SCC is not shown`);
  return faults;
}

function tableFaults(
  lists: ListRows,
  step: number,
  size: { columns: number; lines: number },
): string[] {
  const { rows } = lists.tables(step, { from: 0, count: 7, follow: true, ...size });
  const faults = rows[0]?.kind === "answer" ? ["an answer has no heading"] : [];
  const headings = rows.flatMap((row) => (row.kind === "table" ? row.label.join("") : []));
  const subgoals = rows.flatMap((row) => (row.kind === "table" ? terseTerm(row.table.text) : []));
  if (new Set(headings).size < new Set(subgoals).size)
    faults.push(`twins among ${headings.join(" ")}`);
  for (const row of rows) {
    const { text } = row.kind === "table" ? row.table : row.answer;
    faults.push(...cutNames(row.label.join(" "), text));
  }
  return faults;
}

function faultsOfRun(
  program: string,
  trace: Trace,
  screen: typeof EXPLORE,
  largestScc: number,
): string[] {
  const panes = panesOf(program, trace, screen);
  const needs = needsOf(trace);
  const roomOf = ({ width, height }: Size): Size => {
    const scale = scaleForLabels(width, needs.columns, screen.rem / NATURAL_FONT_SIZE);
    return {
      width: Math.floor(width - 1) / scale,
      height: Math.floor(height - PANEL_HEADING) / scale,
    };
  };
  const [graphPane, stackPane] = [roomOf(panes.sdg), roomOf(panes.stack)];
  const columns = Math.floor((panes.answers.width / (0.93 * screen.rem) - 1.4) * (12 / CELL));
  const row = { columns, lines: columns < needs.columns + 7 ? 2 : 1 };
  const graph = new SdgLayout(trace, "subgoal");
  const lists = new ListRows(trace, new StepIndex(trace));
  return stepsOf(trace).flatMap((step) =>
    Object.entries({
      graph: graphFaults(trace, graph, step, graphPane, largestScc),
      stack: faultsOf(trace, stackFigure(trace, step, stackPane)),
      "completion stack": faultsOf(trace, completionStackFigure(trace, step, stackPane)),
      tables: tableFaults(lists, step, row),
    }).flatMap(([view, faults]) => faults.map((fault) => `step ${step}, ${view}: ${fault}`)),
  );
}

const PROGRAMS = [
  ...EXAMPLES.map(({ id, program }) => ({ name: id, program })),
  ...CLASSROOM,
  ...COURSEWORK,
  ...LONG_NAMES,
];

describe.each(PROGRAMS)("$name", ({ program }) => {
  it.each(TABLED_STRATEGIES)("has whole names, no twins and no overlap under %s", (strategy) => {
    const trace = traceOf(program, strategy, MOST_STEPS);
    expect(faultsOfRun(program, trace, EXPLORE, 20).slice(0, 3)).toEqual([]);
  });

  it("has them in Present too", () => {
    const trace = traceOf(program, "batched", MOST_STEPS);
    expect(faultsOfRun(program, trace, PRESENT, 20).slice(0, 3)).toEqual([]);
  });
});
