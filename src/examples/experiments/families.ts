// Graph families: a graph for each size, and how to write it as facts.

import * as graphs from "./graphs.ts";
import { range, type Arc, type Vertex } from "./graphs.ts";

export interface Family {
  title: string;
  description: string;
  /** What a size counts. */
  unit: string;
  /** The sizes on offer, rising. */
  sizes: readonly number[];
  /** Its sizes rise by a factor, and so suit a log axis. */
  geometric: boolean;
  /** Only the word graph uses `words`. */
  arcs(size: number, words: readonly string[]): Arc[];
  /** Where a search starts, and a vertex far from there. */
  ends(size: number): [Vertex, Vertex];
}

const powersOfTwo = (least: number, most: number): number[] =>
  range(least, most).map((power) => 2 ** power);

const NUMBERED = {
  unit: "vertices",
  geometric: true,
  ends: (size: number): [Vertex, Vertex] => [1, size],
};

export const FAMILIES = {
  chain: {
    ...NUMBERED,
    title: "Chain",
    description: "Each vertex points to the next.",
    sizes: powersOfTwo(2, 16),
    arcs: graphs.chain,
  },
  tree: {
    ...NUMBERED,
    title: "Binary tree",
    description: "A complete binary tree, with its root at 1.",
    sizes: powersOfTwo(3, 16).map((size) => size - 1),
    arcs: graphs.binaryTree,
  },
  cycle: {
    ...NUMBERED,
    title: "Cycle",
    description: "A chain whose last vertex points back to the first.",
    sizes: powersOfTwo(2, 12),
    arcs: graphs.cycle,
  },
  grid: {
    title: "Grid",
    description: "A square in which each vertex points right and down.",
    unit: "vertices a side",
    sizes: [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64],
    geometric: true,
    arcs: graphs.grid,
    ends: (side): [Vertex, Vertex] => [1, side * side],
  },
  complete: {
    ...NUMBERED,
    title: "Complete graph",
    description: "Each vertex points to every other.",
    sizes: [3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128],
    arcs: graphs.completeGraph,
  },
  detours: {
    title: "Road with detours",
    description:
      "At each stage a detour is listed first. Its first arc costs twice that of the next detour.",
    unit: "stages",
    sizes: range(1, 12).map((half) => 2 * half),
    geometric: false,
    arcs: graphs.detours,
    ends: (stages): [Vertex, Vertex] => [1, 2 * stages + 1],
  },
  words: {
    title: "Five-letter words",
    description:
      "Two words are joined if they differ in one letter. A smaller graph keeps those nearest to “words”.",
    unit: "words",
    sizes: [6, 12, 25, 50, 100, 200, 1355],
    geometric: true,
    arcs: graphs.wordGraph,
    ends: (): [Vertex, Vertex] => [graphs.FIRST_WORD, "forms"],
  },
  lineage: {
    ...NUMBERED,
    title: "Line of descent",
    description: "The parents of each vertex are the one before it, listed first, and vertex 1.",
    sizes: [4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256],
    arcs: graphs.lineage,
    ends: (size): [Vertex, Vertex] => [size, 1],
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

/** One fact on each line: `arc(1,2).`, or with costs `arc(1,2,1).` */
export function facts(arcs: Arc[], predicate: string, costs: boolean): string {
  return arcs
    .map(({ from, to, cost }) => `${predicate}(${from},${to}${costs ? `,${cost}` : ""}).\n`)
    .join("");
}

/** The one of `sizes` that is nearest to `wish`. */
export function nearestSize(sizes: readonly number[], wish: number): number {
  return sizes.reduce((a, b) => (Math.abs(b - wish) < Math.abs(a - wish) ? b : a));
}
