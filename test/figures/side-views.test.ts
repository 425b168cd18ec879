// The dependency graph, both stacks and the tables at 1280×720, at every step.

import { describe, expect, it } from "vitest";
import { TABLED_STRATEGIES } from "../../src/engine/vocabulary/strategies.ts";
import { EXAMPLES } from "../../src/examples/index.ts";
import { CLASSROOM, COURSEWORK, LONG_NAMES, UNSEEN } from "../fixtures/classroom.ts";
import { EXPLORE, PRESENT } from "../support/board.ts";
import { sideFaults } from "./side-faults.ts";
import { traceOf } from "./support.ts";

/** Longer runs are those that never end, and repeat themselves. */
const MOST_STEPS = 1200;

const PROGRAMS = [
  ...EXAMPLES.map(({ id, program }) => ({ name: id, program })),
  ...CLASSROOM,
  ...COURSEWORK,
  ...LONG_NAMES,
  ...UNSEEN,
];

describe.each(PROGRAMS)("$name", ({ program }) => {
  it.each(TABLED_STRATEGIES)("has whole names, no twins and no overlap under %s", (strategy) => {
    const trace = traceOf(program, strategy, MOST_STEPS);
    expect(sideFaults(program, trace, EXPLORE).slice(0, 3)).toEqual([]);
  });

  it("has them in Present too", () => {
    const trace = traceOf(program, "batched", MOST_STEPS);
    expect(sideFaults(program, trace, PRESENT).slice(0, 3)).toEqual([]);
  });
});
