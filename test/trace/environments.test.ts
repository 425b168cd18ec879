import { expect, it } from "vitest";
import { record } from "../../src/trace/record.ts";
import { range, TABLED } from "../support/runs.ts";

const LENGTH = 30;
const names = range(0, LENGTH).map((i) => `X${i}`);
/** Facts, answers of a plain table and answers of a moded one, in turn. */
const link = (i: number, from: string | number): string =>
  `${["arc", "plain", "best"][i % 3]}(${from},${names[i + 1]})`;

const PROGRAM = `:- table plain/2, best(_,min).
  plain(X,Y) :- arc(X,Y).
  best(X,Y) :- arc(X,Y).
  ${range(0, LENGTH - 1)
    .map((i) => `arc(${i},${i + 1}).`)
    .join(" ")}`;

it.each(TABLED)("restores each node of a long run of ground matches under %s", (strategy) => {
  const goals = range(0, LENGTH - 1).map((i) => link(i, i === 0 ? 0 : names[i]));
  const { run, trace } = record(PROGRAM, goals.join(", "), { strategy });
  run.advance();
  const branch = range(1, trace.nodeCount - 1).filter((node) => trace.treeOf(node) === 0);
  expect(branch).toHaveLength(LENGTH);
  // Backwards, so that no node finds its parent's bindings in place.
  for (const i of range(1, LENGTH - 1).reverse()) {
    const rest = [link(i, i), ...goals.slice(i + 1)].join(", ");
    expect(trace.nodeText(branch[i - 1], 2000).split(" :- ")[1]).toBe(rest);
    expect(trace.derivation(branch[i - 1], 80)!.bindings).toBe(`X${i}=${i}`);
  }
});

it("calls a fact a fact, in the list of events as on the edge", () => {
  const { run, trace } = record("p :- q. q.", "p", { strategy: "sld" });
  run.advance();
  expect([2, 3].map((step) => trace.step(step).brief)).toEqual([
    "p, clause 1 → node 2",
    "q, fact 1 → node 3",
  ]);
  expect([1, 2].map((node) => trace.derivation(node, 80)!.label)).toEqual(["clause 1", "fact 1"]);
});
