// Graphs as lists of arcs. Their order is the order of the facts, which a depth-first search follows.

export type Vertex = number | string;

export interface Arc {
  from: Vertex;
  to: Vertex;
  cost: number;
}

const arc = (from: Vertex, to: Vertex, cost: number = 1): Arc => ({ from, to, cost });

/** From `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function chain(vertices: number): Arc[] {
  return range(2, vertices).map((i) => arc(i - 1, i));
}

export function cycle(vertices: number): Arc[] {
  return [...chain(vertices), arc(vertices, 1)];
}

export function binaryTree(vertices: number): Arc[] {
  return range(2, vertices).map((i) => arc(Math.floor(i / 2), i));
}

/** Each vertex points to its right and down. */
export function grid(side: number): Arc[] {
  return range(1, side * side).flatMap((i) => [
    ...(i % side === 0 ? [] : [arc(i, i + 1)]),
    ...(i + side > side * side ? [] : [arc(i, i + side)]),
  ]);
}

export function completeGraph(vertices: number): Arc[] {
  const all = range(1, vertices);
  return all.flatMap((from) => all.filter((to) => to !== from).map((to) => arc(from, to)));
}

/** A road with a detour at each stage. Each comes first, and adds more cost than all later ones. */
export function detours(stages: number): Arc[] {
  return range(1, stages).flatMap((i) => [
    arc(2 * i - 1, 2 * i, 2 ** (stages - i)),
    arc(2 * i - 1, 2 * i + 1),
    arc(2 * i, 2 * i + 1),
  ]);
}

/** A line of descent in which everyone also has vertex 1 as a parent. The long way comes first. */
export function lineage(vertices: number): Arc[] {
  return range(2, vertices).flatMap((i) => [...(i > 2 ? [arc(i, i - 1)] : []), arc(i, 1)]);
}

export const FIRST_WORD = "words";

/** For each word, those that differ from it in one letter, in alphabetical order. */
function neighbours(words: readonly string[]): Map<string, string[]> {
  const blanks = (word: string): string[] =>
    [...word].map((_, at) => `${word.slice(0, at)}_${word.slice(at + 1)}`);
  const fitting = new Map<string, string[]>();
  for (const word of words)
    for (const blank of blanks(word)) fitting.set(blank, [...(fitting.get(blank) ?? []), word]);
  const near = (word: string): string[] =>
    blanks(word)
      .flatMap((blank) => fitting.get(blank) ?? [])
      .filter((other) => other !== word)
      .sort();
  return new Map(words.map((word) => [word, near(word)]));
}

/** The graph on the `size` words nearest to `FIRST_WORD`. Those it cannot reach count as furthest. */
export function wordGraph(size: number, words: readonly string[]): Arc[] {
  const near = neighbours(words);
  const reached = new Set([FIRST_WORD]);
  for (const word of reached) near.get(word)?.forEach((other) => reached.add(other));
  const kept = new Set([...new Set([...reached, ...words])].slice(0, size));
  return [...near]
    .filter(([word]) => kept.has(word))
    .flatMap(([word, others]) => others.filter((to) => kept.has(to)).map((to) => arc(word, to)));
}
