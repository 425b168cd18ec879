// What must hold of the graph, both stacks and the tables at every step, in the panes that the board gives them.

import { roomForGraph, roomForStack, scaleWithin } from "../../src/figures/needs.ts";
import { SdgLayout } from "../../src/figures/sdg/sdg.ts";
import { currentSubgoal } from "../../src/figures/sdg/subgoals.ts";
import { type Figure, grow, type Mark, overlap, type Size } from "../../src/figures/shapes.ts";
import { completionStackFigure } from "../../src/figures/stacks/completion-stack.ts";
import { stackFigure } from "../../src/figures/stacks/stack.ts";
import { CELL, NATURAL_FONT_SIZE, textBox } from "../../src/figures/text.ts";
import { terseTerm } from "../../src/text/terms/shorten.ts";
import { NONE, type Trace } from "../../src/trace/model.ts";
import { WHOLE } from "../../src/trace/term-labels.ts";
import { ListRows } from "../../src/worker/services/lists.ts";
import { StepIndex } from "../../src/worker/services/step-index.ts";
import { needsOf } from "../../src/worker/needs.ts";
import { type EXPLORE, panesOf } from "../support/board.ts";
import { collisions, contains, request, stepsOf, textsOf } from "./support.ts";

const PANEL_HEADING = 29;
/** A larger one may be drawn in part. */
const LARGEST_SCC = 20;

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

/** The ¬ or Σ on an edge must hide no other, and no vertex. */
function signFaults({ marks, width, height }: Figure): string[] {
  const signs = marks.flatMap(({ key, shapes }) =>
    shapes.flatMap((rect) => (key.startsWith("arc") && rect.kind === "box" ? { key, rect } : [])),
  );
  const vertices = marks.flatMap(({ key, target }) => (target ? { key, rect: target.box } : []));
  return signs.flatMap(({ key, rect }, at) => [
    ...[...signs.slice(at + 1), ...vertices]
      .filter((other) => overlap(grow(rect, -0.1), other.rect))
      .map((other) => `the sign of ${key} hides ${other.key}`),
    ...(contains({ x: 0, y: 0, width, height }, rect) ? [] : [`the sign of ${key} is out of view`]),
  ]);
}

function graphFaults(trace: Trace, graph: SdgLayout, step: number, pane: Size): string[] {
  const picture = graph.picture(step, request(step, pane).view, null);
  if (!picture) return [];
  const faults = [...faultsOf(trace, picture), ...signFaults(picture)];
  if (picture.width > pane.width + 0.01 || picture.height > pane.height + 0.01)
    faults.push("the graph is larger than its pane");
  const current = currentSubgoal(trace, step);
  const { of } = trace.components(step);
  const scc = [...of.keys()].filter((other) => of[other] !== NONE && of[other] === of[current]);
  const shown = new Set(picture.marks.map(({ target }) => target?.thing.id));
  for (const subgoal of scc.length <= LARGEST_SCC ? [current, ...scc] : [current])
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

export function sideFaults(program: string, trace: Trace, screen: typeof EXPLORE): string[] {
  const panes = panesOf(program, trace, screen);
  const needs = needsOf(trace);
  const roomOf = (panel: Size, needed: Size): Size => {
    const pane = {
      width: Math.floor(panel.width - 1),
      height: Math.floor(panel.height - PANEL_HEADING),
    };
    const scale = scaleWithin(pane, needed, screen.rem / NATURAL_FONT_SIZE);
    return { width: pane.width / scale, height: pane.height / scale };
  };
  const graphPane = roomOf(panes.sdg, roomForGraph(needs));
  const stackPane = roomOf(panes.stack, roomForStack(needs));
  const columns = Math.floor((panes.answers.width / (0.93 * screen.rem) - 1.4) * (12 / CELL));
  const row = { columns, lines: columns < needs.columns + 7 ? 2 : 1 };
  const graph = new SdgLayout(trace, "subgoal");
  const lists = new ListRows(trace, new StepIndex(trace));
  return stepsOf(trace).flatMap((step) =>
    Object.entries({
      graph: graphFaults(trace, graph, step, graphPane),
      stack: faultsOf(trace, stackFigure(trace, step, stackPane)),
      "completion stack": faultsOf(trace, completionStackFigure(trace, step, stackPane)),
      tables: tableFaults(lists, step, row),
    }).flatMap(([view, faults]) => faults.map((fault) => `step ${step}, ${view}: ${fault}`)),
  );
}
