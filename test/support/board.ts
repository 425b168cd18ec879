// The panes that the board gives a run's views at 1280×720, in pixels.

import { NO_NEEDS } from "../../src/figures/needs.ts";
import type { Size } from "../../src/figures/shapes.ts";
import { clauseLines } from "../../src/prolog/syntax/clause-text.ts";
import type { Trace } from "../../src/trace/model.ts";
import { EDITOR_BAR, layoutOf, type Layout } from "../../src/ui/features/board/layout.ts";
import { needsOf } from "../../src/worker/needs.ts";

export const USUAL: Parameters<typeof layoutOf>[0] = {
  program: ["editor"],
  forest: ["forest"],
  stacks: ["stack"],
  graph: ["sdg"],
  lists: ["answers"],
};

export const EXPLORE = { board: { width: 1280, height: 582 }, rem: 14, shown: USUAL };
export const PRESENT = {
  board: { width: 1280, height: 550 },
  rem: 18.94,
  shown: { ...USUAL, program: [] },
};

/** Without a trace, the run is a small one with short names. */
export function panesOf(
  program: string,
  trace: Trace | null = null,
  { board, rem, shown } = EXPLORE,
): Record<string, Size> {
  const { peakStack = 8, subgoalCalls = 4 } = trace?.summary().stats ?? {};
  const demands = {
    needs: trace ? needsOf(trace) : NO_NEEDS,
    clauses: clauseLines(program),
    frames: peakStack,
    subgoals: subgoalCalls,
    editorChrome: EDITOR_BAR,
  };
  function divide(part: Layout, box: Size): [string, Size][] {
    if ("view" in part) return [[part.view, box]];
    const side = part.orientation === "horizontal" ? "width" : "height";
    const total = part.parts.reduce((sum, { size }) => sum + size, 0);
    return part.parts.flatMap((child) =>
      divide(child, { ...box, [side]: (box[side] * child.size) / total }),
    );
  }
  const room = { width: board.width / rem, height: board.height / rem };
  return Object.fromEntries(divide(layoutOf(shown, room, demands).layout!, board));
}
