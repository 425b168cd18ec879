// Whole figures as files, drawn by the same code as the screen.

import type { Trace } from "../../trace/model.ts";
import { aim, windowOf } from "../camera.ts";
import { completionStackFigure, naturalCompletionSize } from "../completion-stack.ts";
import { emptyReason } from "../empty.ts";
import { ForestLayout } from "../forest/layout.ts";
import { forestMarks } from "../forest/marks.ts";
import { forestTitle } from "../forest/picture.ts";
import { Scene } from "../forest/scene.ts";
import { type Folding, NO_FOLDING } from "../forest/trees.ts";
import type { Theme } from "../palette.ts";
import { type Grouping, SdgLayout } from "../sdg/sdg.ts";
import { box, type Figure, type Point, type Shape, shift, type Size, text } from "../shapes.ts";
import { naturalStackSize, stackFigure, stackRowFigure } from "../stack.ts";
import { textBox, textWidth } from "../text.ts";
import { finish } from "../work.ts";
import { latexCanSet } from "./latex.ts";
import { toSvg } from "./svg-file.ts";
import { toTikz } from "./tikz.ts";

export const FIGURE_VIEWS = ["forest", "stack", "completion-stack", "sdg"] as const;
export const FIGURE_FORMATS = ["svg", "tikz"] as const;

export interface FigureRequest {
  view: (typeof FIGURE_VIEWS)[number];
  /** From 1 to the trace's length. */
  step: number;
  /** For the stack: a row of snapshots at these steps, in place of the one at `step`. */
  steps?: number[];
  format: (typeof FIGURE_FORMATS)[number];
  theme?: Theme;
  folding?: Folding;
  grouping?: Grouping;
  /** Keeps the top and the sides the same at every step, in place of cropping to what is drawn. */
  steady?: boolean;
}

export interface ExportedFigure extends Size {
  text: string;
  /** What was left out or could not be set. */
  note: string | null;
}

type Noted = Figure & { note?: string | null };

/** A page's shape, at a size that any forest fits in. */
const PAGE = { width: 1.5e9, height: 1e9 };
/** Within what TeX and a browser's canvas can hold. */
const LARGEST = 5000;
const EXCERPT = { width: 1800, height: 1200 };
const TRIM_MARGIN = 6;

function forestFigure(trace: Trace, step: number, folding: Folding): Noted {
  const scene = new Scene(trace, finish(ForestLayout.of(trace, folding)).packed(PAGE), step);
  const { width, height } = scene.forest.packing;
  const whole = width <= LARGEST && height <= LARGEST;
  const pane = whole
    ? { width, height }
    : { width: Math.min(width, EXCERPT.width), height: Math.min(height, EXCERPT.height) };
  const focus = scene.placeOf(Math.max(0, scene.focus));
  const view = { pane, baseScale: 1, camera: null, zoom: "auto", follow: true } as const;
  const area = windowOf(aim(view, { width, height }, focus), pane);
  const marks = shift(forestMarks(scene, area, new Set()), -area.x, -area.y);
  const note = whole
    ? null
    : "The forest is too large for one figure: this is the part around the current node.";
  return { ...pane, title: forestTitle(scene), marks, note };
}

function figureOf(trace: Trace, request: FigureRequest): Noted {
  const { step, steps = [], folding = NO_FOLDING, grouping = "subgoal" } = request;
  switch (request.view) {
    case "forest":
      return forestFigure(trace, step, folding);
    case "stack":
      if (steps.length > 0) return stackRowFigure(trace, steps);
      return stackFigure(trace, step, naturalStackSize(trace, [step]));
    case "completion-stack":
      return completionStackFigure(trace, step, naturalCompletionSize(trace, step));
    case "sdg": {
      const blank = { width: 0, height: 0, title: "Dependency graph", marks: [] };
      const figure = new SdgLayout(trace, grouping).figure(step, PAGE, null);
      return figure ?? { ...blank, note: emptyReason(trace, step) };
    }
  }
}

function cornersOf(shape: Shape): Point[] {
  if (shape.kind === "path") return shape.runs.flat();
  const { x, y, width, height } = shape.kind === "text" ? textBox(shape) : shape;
  return [
    { x, y },
    { x: x + width, y: y + height },
  ];
}

/** Leaves out the room that only later steps fill. */
function cropped(figure: Noted, { view, steady }: FigureRequest): Noted {
  const corners = figure.marks.flatMap((mark) => mark.shapes).flatMap(cornersOf);
  if (corners.length === 0) return figure;
  const span = (axis: keyof Point, length: number): number[] => {
    const least = corners.reduce((value, at) => Math.min(value, at[axis]), length);
    const most = corners.reduce((value, at) => Math.max(value, at[axis]), 0);
    return [Math.max(0, least - TRIM_MARGIN), Math.min(length, most + TRIM_MARGIN)];
  };
  const [[left, right], [top, bottom]] = [span("x", figure.width), span("y", figure.height)];
  if (steady || view.endsWith("stack")) return { ...figure, height: bottom };
  const marks = shift(figure.marks, -left, -top);
  return { ...figure, width: right - left, height: bottom - top, marks };
}

/** A figure says itself what it leaves out, since it will be seen on its own. */
function withNote(figure: Noted): Figure {
  const [width, height] = [Math.ceil(figure.width), Math.ceil(figure.height)];
  if (!figure.note) return { ...figure, width, height };
  const foot = {
    x: 0,
    y: height,
    width: Math.max(width, Math.ceil(textWidth(figure.note, "word")) + 20),
    height: 24,
  };
  const shapes = [
    box(foot, 0, { fill: "paper" }),
    text(figure.note, { x: 8, y: height + 12 }, "word-italic", "plain"),
  ];
  const marks = [...figure.marks, { key: "note", shapes }];
  return { ...figure, width: foot.width, height: height + foot.height, marks };
}

export function exportFigure(trace: Trace, request: FigureRequest): ExportedFigure {
  for (const step of [request.step, ...(request.steps ?? [])]) {
    if (!Number.isInteger(step) || step < 1 || step > trace.length) {
      throw new RangeError(`There is no step ${step}: the run has steps 1 to ${trace.length}.`);
    }
  }
  const noted = figureOf(trace, request);
  const figure = withNote(cropped(noted, request));
  const tikz = request.format === "tikz";
  const unset =
    tikz &&
    figure.marks.some(({ shapes }) =>
      shapes.some((shape) => shape.kind === "text" && !latexCanSet(shape.text)),
    );
  const notes = [
    noted.note,
    unset && "Characters that pdflatex has no font for show as their code points.",
  ];
  return {
    text: (tikz ? toTikz : toSvg)(figure, request.theme ?? "light"),
    width: figure.width,
    height: figure.height,
    note: notes.filter(Boolean).join(" ") || null,
  };
}
