// Where a Schedule puts its lanes and steps. Runs that are drawn together get the same geometry.

import { type Lane, type Lanes, planLanes, type Roster } from "../../analysis/schedule/lanes.ts";
import { withLetters } from "../../text/terms/notation.ts";
import { labelTerms, terseTerm } from "../../text/terms/shorten.ts";
import { type Caption, captionHeight, keyColumnsIn } from "../caption.ts";
import { clamp, type Size } from "../shapes.ts";
import { CELL, clipWords, columnsIn, textWidth } from "../text.ts";

/** Both ends are included. */
export interface Steps {
  from: number;
  to: number;
}

/** The part of a chart that the steps and lanes fill. */
export interface Plot extends Steps {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The height of a lane. */
  pitch: number;
}

export interface Geometry extends Size {
  plot: Plot;
  labels: string[];
  /** Under the chart: what the letters in the labels stand for. */
  caption: Caption;
  /** Where the labels start. */
  labelsAt: number;
  /** Whether each lane says how many calls it has, as it does when one run keeps no tables. */
  tallies: boolean;
}

/** Above the lanes stand the query's answers, and under them the step numbers. */
const HEAD = 15;
const FOOT = 16;
const ROUNDS = 14;
const PITCH = { least: 13, most: 56 };
/** Of the width, the labels take at most the first of these shares in which they tell the lanes apart. */
const LABEL_STYLES = [
  { share: 0.36, letters: false },
  { share: 0.44, letters: false },
  { share: 0.44, letters: true },
  { share: 0.6, letters: true },
];
const TALLY_WIDTH = 68;

export const stepX = ({ from, to, left, right }: Plot, step: number): number =>
  left + ((step - from + 0.5) / (to - from + 1)) * (right - left);

export const laneY = ({ top, pitch }: Plot, lane: number): number => top + (lane + 0.5) * pitch;

export function stepAt({ from, to, left, right }: Plot, x: number): number {
  return clamp(from + Math.floor(((x - left) / (right - left)) * (to - from + 1)), from, to);
}

function marginsOf(rosters: readonly Roster[]): number {
  return HEAD + FOOT + (rosters.some(({ hasRounds }) => hasRounds) ? ROUNDS : 0);
}

/** How many lanes a chart of this height has room for. */
function lanesIn(height: number, rosters: readonly Roster[]): number {
  return Math.max(2, Math.floor((height - marginsOf(rosters)) / PITCH.least));
}

/** The least height of a chart with this many lanes. */
export function heightFor(lanes: number, rosters: readonly Roster[]): number {
  return lanes * PITCH.least + marginsOf(rosters);
}

const othersIn = ({ goals }: Lane): string => (goals > 1 ? ` +${goals - 1}` : "");

type Labels = Pick<Geometry, "labels" | "caption" | "labelsAt">;

function labelsOf(
  lanes: readonly Lane[],
  rosters: readonly Roster[],
  pane: Size,
  [{ share, letters }, ...wider] = LABEL_STYLES,
): Labels {
  const terms = lanes.filter(({ isTerm }) => isTerm);
  const digits = Math.max(...rosters.map((roster) => roster.digits));
  const labelsAt = 10 + (terms.some(({ goals }) => goals === 1) ? CELL * (digits + 0.8) : 0);
  // In a narrow pane the labels may take half, since a chart of unnamed lanes says nothing.
  const room = Math.max(share * pane.width, Math.min(220, pane.width / 2)) - labelsAt;
  const columns = columnsIn(room) - Math.max(0, ...terms.map((lane) => othersIn(lane).length));
  const texts = terms.map(({ text }) => text);
  const { key, own } = letters
    ? withLetters(texts.map(terseTerm), columns, keyColumnsIn(pane))
    : { key: [], own: texts };
  const { labels, clear } = labelTerms(own, columns);
  if (!clear && wider.length > 0) return labelsOf(lanes, rosters, pane, wider);
  return {
    labels: lanes.map((lane) =>
      lane.isTerm
        ? labels[terms.indexOf(lane)][0] + othersIn(lane)
        : clipWords(lane.text, room, "word"),
    ),
    caption: { key, note: null },
    labelsAt,
  };
}

/** As many lanes as a pane holds above the caption that their labels need. */
export function lanesFor(rosters: readonly Roster[], pane: Size): Lanes {
  const plan = (height: number): Lanes => planLanes(rosters, lanesIn(height, rosters));
  const all = plan(pane.height);
  const below = captionHeight(labelsOf(all.lanes, rosters, pane).caption, pane.width);
  return below > 0 ? plan(pane.height - below) : all;
}

export function geometryOf(
  lanes: readonly Lane[],
  rosters: readonly Roster[],
  pane: Size,
  steps: Steps,
): Geometry {
  const tallies = rosters.some(({ tabled }) => !tabled) && lanes.length > 1;
  const { width } = pane;
  const { labels, caption, labelsAt } = labelsOf(lanes, rosters, pane);
  const below = captionHeight(caption, width);
  const widest = Math.max(
    ...labels.map((label, at) => textWidth(label, lanes[at].isTerm ? "term" : "word")),
  );
  const left = labelsAt + widest + 14 + (tallies ? TALLY_WIDTH : 0);
  const margins = marginsOf(rosters);
  const pitch = clamp((pane.height - margins - below) / lanes.length, PITCH.least, PITCH.most);
  const [top, right] = [margins - FOOT, Math.max(left + 20, width - 12)];
  const plot = { ...steps, left, right, top, bottom: top + pitch * lanes.length, pitch };
  return { width, height: plot.bottom + FOOT + below, plot, labels, caption, labelsAt, tallies };
}
