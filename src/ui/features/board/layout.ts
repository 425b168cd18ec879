// Where each view goes, and how much room it gets. Lengths are in rem, so the layout scales with the type.

import type { ViewName } from "../../../analysis/lessons/view-names.ts";
import { clamp } from "../../../figures/shapes.ts";
import { LARGEST_SCC, type Needs, NO_NEEDS, roomForStack } from "../../../figures/needs.ts";
import { NATURAL_FONT_SIZE } from "../../../figures/text.ts";
import {
  clauseRows,
  codeHeight,
  codeWidth,
  type ClauseLines,
} from "../../views/editor/code-size.ts";
import type { ViewGroup } from "../../views/registry.ts";

/** The editor's heading, when it holds the query as well. */
export const EDITOR_BAR = 2.7;
const NARROWEST = { editor: 20, forest: 38, side: 21.5 };
const MOVES_HEIGHT = 38;
const WIDEST_SIDE = 27;
/** For subgoals that it could not tell apart otherwise, the right-hand column takes up to this share. */
const LONG_NAMES_SHARE = 0.4;
/** Lines up to this long do not wrap for its sake. */
const UNWRAPPED_COLUMNS = 80;
const LOWEST_LIST = 9.5;
/** Of the forest's panel, and of a row of stacks and graph. */
const LOWEST = { forest: 26, side: 13 };
/** The editor's heading with the query and Run under its text. */
const EDITOR_CHROME = 8.2;
/** Beside the forest the whole program is in view, which is worth this much of the forest's area. */
const BESIDE_BONUS = 1.2;

export interface Room {
  width: number;
  height: number;
}

/** The views in front, by group. */
type Shown = Record<ViewGroup, readonly ViewName[]>;

const hasSide = ({ stacks, graph }: Shown): boolean => stacks.length + graph.length > 0;

/** What the layout goes by. */
export interface Demands {
  needs: Needs;
  clauses: ClauseLines;
  frames: number;
  subgoals: number;
  /** The height of all in the editor's panel but its text. */
  editorChrome: number;
  /** Whether the list of moves stands in for the stack. */
  choosing?: boolean;
}

/** A view, or parts side by side or stacked. `size` is its length along its parent. */
export type Layout = { name: string; size: number } & (
  { view: ViewName } | { orientation: "horizontal" | "vertical"; parts: Layout[] }
);

/** Leaves out what is absent, and gives a part of size 0 the room that the others leave. */
function split(
  name: string,
  orientation: "horizontal" | "vertical",
  [size, length]: [number, number],
  given: (Layout | null)[],
): Layout | null {
  const parts = given.filter((part) => part !== null);
  const rest = length - parts.reduce((sum, part) => sum + part.size, 0);
  const filled = parts.map((part) => ({ ...part, size: part.size || Math.max(rest, length / 4) }));
  return parts.length > 0 ? { name, size, orientation, parts: filled } : null;
}

/**
 * A narrow program stands `beside` the forest, over the answers. A wide one is a `strip` above the
 * forest. One that is wide and has tall clauses takes the `corner` over the stack and the graph.
 */
export type Placement = "beside" | "strip" | "corner" | "absent";

function editorWidth(clauses: ClauseLines): number {
  return Math.max(NARROWEST.editor, codeWidth(clauses));
}

/** The least width of the right-hand column. */
function sideWidth({ width }: Room, { clauses, needs }: Demands): number {
  const editor = Math.min(editorWidth(clauses), codeWidth([], UNWRAPPED_COLUMNS));
  const wanted = roomForStack(needs).width / NATURAL_FONT_SIZE;
  return Math.max(NARROWEST.side, Math.min(wanted, LONG_NAMES_SHARE * width, width - editor));
}

/** The width of the right-hand column and the height of the text, when the program is a strip. */
function stripSize(room: Room, demands: Demands): { side: number; code: number } {
  const [{ width, height }, { clauses }] = [room, demands];
  const side = Math.max(
    sideWidth(room, demands),
    Math.min(width - editorWidth(clauses), WIDEST_SIDE),
  );
  // A taller window shows more of the program around the clause in use.
  const leastRows = clamp(Math.floor((height - 37) / 1.4), 3, 8);
  return { side, code: codeHeight(Math.max(leastRows, clauseRows(clauses, width - side))) };
}

function placementOf(shown: Shown, room: Room, demands: Demands): Placement {
  if (shown.program.length === 0) return "absent";
  const editor = editorWidth(demands.clauses);
  const least = hasSide(shown) ? sideWidth(room, demands) : 0;
  if (shown.forest.length === 0 || (editor === NARROWEST.editor && least <= NARROWEST.side))
    return "beside";
  const { side, code } = stripSize(room, demands);
  const under = room.height - EDITOR_BAR - code;
  const beside = room.width - editor - least;
  if (
    beside >= NARROWEST.forest &&
    BESIDE_BONUS * beside * room.height >= (room.width - side) * under
  )
    return "beside";
  return under < LOWEST.forest && room.width - editor >= NARROWEST.forest ? "corner" : "strip";
}

/** The weights by which the stack, the graph and the lists share the right-hand column. */
function sideHeights(
  { height }: Room,
  { frames, subgoals, needs, choosing }: Demands,
): { stacks: number; graph: number; lists: number } {
  const stacks = choosing ? MOVES_HEIGHT : 4.5 + 1.7 * clamp(frames, 5, 11);
  const graph = Math.max(
    4 + 3 * clamp(subgoals, 3, 5),
    8 + 2.2 * Math.min(needs.together, LARGEST_SCC),
  );
  const lowest = Math.min(LOWEST_LIST / height, 1 / 4);
  return { stacks, graph, lists: Math.max(15, ((stacks + graph) * lowest) / (1 - lowest)) };
}

/**
 * The panels for the views in front. When a group shows several views at once, the stacks stand side
 * by side and the others go under the forest. The editor and the forest have the same parents in every
 * placement, so that they keep their state.
 */
export function layoutOf(
  shown: Shown,
  room: Room,
  given: Demands,
): { layout: Layout | null; placement: Placement } {
  const { width, height } = room;
  // A derivation grows with each move, and its panels must not shift under the pointer.
  const demands = given.choosing ? { ...given, subgoals: 5, needs: NO_NEEDS } : given;
  const { clauses, editorChrome } = demands;
  const placement = placementOf(shown, room, demands);
  const heights = sideHeights(room, demands);
  const first = (group: ViewGroup, size: number): Layout | null =>
    shown[group].length > 0 ? { name: group, size, view: shown[group][0] } : null;
  const row = (name: string, size: number, views: readonly ViewName[]): Layout | null =>
    split(
      name,
      "horizontal",
      [size, 0],
      views.map((view, at) => ({ name: `${name}-${at}`, size: 1, view })),
    );
  const column = (name: string, size: number, ...parts: (Layout | null)[]): Layout | null =>
    split(name, "vertical", [size, height], parts);
  const others = (["forest", "graph", "lists"] as const).flatMap((group) => shown[group].slice(1));
  const middle = (...more: ViewName[]): Layout | null =>
    column("middle", 0, first("forest", 0), row("under", 0.25 * height, [...more, ...others]));
  const right = (size: number, lists: boolean): Layout | null =>
    column(
      "right",
      size,
      row("stacks", heights.stacks, shown.stacks),
      first("graph", heights.graph),
      lists ? first("lists", heights.lists) : null,
    );
  const board = (main: Layout | null, side: Layout | null): ReturnType<typeof layoutOf> => ({
    layout: split("board", "horizontal", [0, width], [main, side]),
    placement,
  });

  if (placement === "absent")
    return board(
      split("main", "horizontal", [0, width], [middle()]),
      right(sideWidth(room, { ...demands, clauses: [] }), true),
    );
  if (placement === "strip") {
    const { side, code } = stripSize(room, demands);
    const left = column("left", Math.min(editorChrome + code, 0.55 * height), first("program", 0));
    return board(column("main", 0, left, middle()), right(side, true));
  }
  const editor = editorWidth(clauses);
  const underEditor =
    height - Math.max(EDITOR_CHROME, editorChrome) - codeHeight(clauseRows(clauses, editor));
  if (placement === "corner") {
    const figures = row("figures", clamp(underEditor, LOWEST.side, height / 2), [
      ...shown.stacks,
      ...shown.graph.slice(0, 1),
    ]);
    const left = column("left", editor, first("program", 0), figures);
    return board(
      split("main", "horizontal", [0, width], [left, middle(...shown.lists.slice(0, 1))]),
      null,
    );
  }
  // The forest takes what a window of 1280 pixels leaves it, and shares anything beyond that.
  const least = sideWidth(room, demands);
  const spare = Math.max(0, width - editor - least - 52) / 3;
  const side = hasSide(shown) ? least + Math.min(spare, 5) : 0;
  const lists = first("lists", clamp(underEditor, 8, 0.26 * height));
  const left = column("left", editor + spare, first("program", 0), lists);
  return board(
    split("main", "horizontal", [0, width - side], [left, middle()]),
    right(side, false),
  );
}
