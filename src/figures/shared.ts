// Lets several runs of one program put the same trees and subgoals in the same places.

import type { Plan } from "./sdg/graph.ts";
import type { Size } from "./shapes.ts";

/** How far a tree reaches from the top of its root's middle. */
export interface TreeSlot {
  key: string;
  left: number;
  right: number;
  below: number;
}

/** What one run needs room for, by `subgoalKey`. A part that cannot be shared is null. */
export interface Footprint {
  trees: TreeSlot[] | null;
  graph: Plan | null;
}

/** Given to every run alike. `pane` is the size in pixels to pack the trees for. */
export interface SharedPlacement {
  footprints: Footprint[];
  pane: Size;
}
