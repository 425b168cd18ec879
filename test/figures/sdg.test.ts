import { describe, expect, it } from "vitest";
import type { Grouping, SdgPicture } from "../../src/figures/sdg/sdg.ts";
import { sccShapes } from "../../src/figures/sdg/scc-shape.ts";
import { grow, type Mark, type Rect } from "../../src/figures/shapes.ts";
import { textBox } from "../../src/figures/text.ts";
import { finish } from "../../src/figures/work.ts";
import { GraphPictures } from "../../src/worker/services/graph-pictures.ts";
import { LONG_NAMES } from "../fixtures/classroom.ts";
import {
  collisions,
  contains,
  example,
  placesOf,
  request,
  stepsOf,
  TABLED,
  textsOf,
  traceOf,
} from "./support.ts";

const PANE = { width: 320, height: 200 };

function sdgAt(figures: GraphPictures, step: number, grouping: Grouping = "subgoal"): SdgPicture {
  return finish(figures.picture(request(step, PANE), grouping)) as SdgPicture;
}

function marksOf(picture: SdgPicture, kind: string): Mark[] {
  return picture.marks.filter(({ key }) => key.startsWith(kind));
}

/** What is written in each vertex after its number. */
function namesOf(picture: SdgPicture): string[] {
  return marksOf(picture, "vertex").map((mark) => textsOf([mark]).at(-1)!);
}

describe.each(TABLED)("Example 3 under %s", (strategy) => {
  const trace = traceOf(example("example-3"), strategy);
  const figures = new GraphPictures(trace);
  const pictures = stepsOf(trace)
    .slice(1)
    .map((step) => sdgAt(figures, step));

  it("fits a small pane, with nothing overlapping or moving", () => {
    const final = placesOf(pictures.at(-1)!);
    expect(final.size).toBe(9);
    for (const picture of pictures) {
      expect(picture.overview).toBeNull();
      expect(collisions(picture.marks)).toEqual([]);
      placesOf(picture).forEach((place, key) => expect(place).toEqual(final.get(key)));
    }
  });

  it("ends with the edges of the paper's Fig. 5, the negative ones dashed", () => {
    const arcs = marksOf(pictures.at(-1)!, "arc");
    const dashed = arcs.filter(
      ({ shapes: [stem] }) => stem.kind === "path" && stem.dash === "dashed",
    );
    expect([arcs.length, dashed.length]).toEqual(strategy === "local" ? [9, 0] : [11, 2]);
  });

  it("outlines b and e together, and no others", () => {
    const together = pictures.flatMap((picture) =>
      picture.marks.flatMap(({ target }) =>
        target?.label.includes("in the SCC") ? target.label : [],
      ),
    );
    expect(new Set(together)).toEqual(new Set(["e: incomplete, in the SCC of b"]));
  });
});

it("lights the whole loop through negation, positive edges too", () => {
  const trace = traceOf(
    ":- table p/0, q/0, top/0. top :- p. p :- q. q :- tnot(p). ?- top.",
    "batched",
  );
  const picture = sdgAt(new GraphPictures(trace), trace.stepsOfKind(["wait"])[0]);
  const strokes = marksOf(picture, "arc").map(
    ({ shapes: [stem] }) => stem.kind === "path" && stem.stroke,
  );
  expect(strokes).toEqual(["ink", "negation", "negation"]);
});

it("fills an SCC's outline, unless that would take in a stranger", () => {
  const at = (x: number, y: number): Rect => ({ x, y, width: 24, height: 22 });
  const members = [at(0, 0), at(200, 0), at(100, 200)];
  const filled = (stranger: Rect): boolean =>
    sccShapes(members, [], [stranger], "complete").some(
      (shape) => shape.kind === "path" && shape.fill,
    );
  expect([filled(at(300, 200)), filled(at(100, 60)), filled(at(100, -20))]).toEqual([
    true,
    false,
    false,
  ]);
});

it("puts subgoals in the same places under a shared placement", () => {
  const traces = TABLED.map((strategy) => traceOf(example("example-3"), strategy));
  const all = traces.map((trace) => new GraphPictures(trace));
  const shared = {
    footprints: all.map((figures) => ({ trees: null, graph: finish(figures.footprint()) })),
    pane: PANE,
  };
  const places = all.map((figures, column) =>
    placesOf(
      finish(
        figures.picture({ ...request(traces[column].length, PANE), shared }, "subgoal"),
      ) as SdgPicture,
    ),
  );
  expect(places[2]).toEqual(places[0]);
});

describe("a large graph", () => {
  const program = `:- table even/1, odd/1.
    even(0). even(N) :- N > 0, M is N-1, odd(M). odd(N) :- N > 0, M is N-1, even(M). ?- even(1000).`;
  const trace = traceOf(program, "batched");
  const figures = new GraphPictures(trace);
  const step = trace.createdAt(trace.rootOf(501));

  it("shows the current subgoal's neighbourhood, and says so", () => {
    const picture = sdgAt(figures, step);
    expect(textsOf(picture.marks)).toEqual(expect.arrayContaining(["odd(501)", "even(500)"]));
    expect(textsOf(marksOf(picture, "caption"))[0]).toMatch(/of 501 subgoals/);
  });

  it("groups by predicate", () => {
    const picture = sdgAt(figures, step, "predicate");
    expect(namesOf(picture)).toEqual(["even/1 ×501", "odd/1 ×500"]);
    expect(picture.edges).toHaveLength(2);
    expect(sdgAt(figures, trace.length, "predicate").edges).toEqual([]);
  });
});

it("draws subgoals named like the properties of an object", () => {
  const trace = traceOf(
    ":- table '__proto__'/0, constructor/0. constructor :- '__proto__'. '__proto__' :- constructor. ?- constructor.",
    "local",
  );
  expect(namesOf(sdgAt(new GraphPictures(trace), trace.length))).toEqual([
    "constructor",
    "'__proto__'",
  ]);
});

it("draws each SCC as one vertex, with the edges between and inside them", () => {
  const ring = (name: string, size: number, exit: string): string =>
    `${name}(N) :- N < ${size}, M is N+1, ${name}(M). ${name}(${size}) :- ${name}(1). ${name}(${size}) :- ${exit}.`;
  const program = `:- table a/1, b/1, c/0. ${ring("a", 120, "b(1)")} ${ring("b", 80, "tnot(c)")} c. ?- a(1).`;
  const trace = traceOf(program, "batched");
  const picture = sdgAt(new GraphPictures(trace), trace.createdAt(trace.rootOf(201)), "scc");
  expect(namesOf(picture)).toEqual(["a(1) +119", "b(1) +79", "c"]);
  expect(picture.edges).toEqual([
    "a(1) +119 depends on a(1) +119: positive",
    "a(1) +119 depends on b(1) +79: positive",
    "b(1) +79 depends on b(1) +79: positive",
    "b(1) +79 depends on c: negative",
  ]);
  expect(sdgAt(new GraphPictures(trace), trace.length, "scc").title).toMatch(/of 201 subgoals/);
});

it("has the subgoals that it is asked for in an excerpt, once they are called", () => {
  const trace = traceOf(":- table n/1. n(30). n(X) :- X < 30, Y is X+1, n(Y). ?- n(1).", "batched");
  const figures = new GraphPictures(trace);
  const shown = (step: number, inView: number[]): number[] =>
    finish(figures.picture(request(step, PANE), "subgoal", inView))!.marks.flatMap(({ target }) =>
      target?.thing.kind === "subgoal" ? target.thing.id : [],
    );
  expect(shown(trace.length, [])).not.toContain(17);
  expect(shown(trace.length, [16, 17])).toEqual(expect.arrayContaining([16, 17]));
  expect(shown(2, [16, 17])).toEqual([1]);
});

describe("long names", () => {
  const { program } = LONG_NAMES.find(({ name }) => name === "enrolment")!;
  const trace = traceOf(program, "batched");
  const drawn = (
    width: number,
    height: number,
    grouping: Grouping = "subgoal",
    step = trace.length,
  ) => finish(new GraphPictures(trace).picture(request(step, { width, height }), grouping))!;
  const second = (picture: SdgPicture) => textsOf([marksOf(picture, "vertex")[1]]);

  it("are wrapped where the pane is high enough", () => {
    expect(second(drawn(420, 260))).toEqual([
      "4",
      "blocked_by_missing_credit(exchange_student,",
      "compiler_construction)",
    ]);
  });

  it("stand clear of a leader's inner ring when wrapped, if there is room", () => {
    const { shapes } = marksOf(drawn(420, 360, "subgoal", 38), "vertex").at(-1);
    const [, ring, , ...lines] = shapes;
    expect(lines).toHaveLength(2);
    for (const line of lines) expect(contains(ring, grow(textBox(line), 2))).toBe(true);
  });

  it("give way to letters in a low pane, which a key explains", () => {
    const picture = drawn(380, 190);
    expect(second(picture)[1]).toMatch(/^δ\(.*compiler_construction\)$/);
    expect(textsOf(marksOf(picture, "caption"))).toContain("δ = blocked_by_missing_credit");
  });

  it.each(["subgoal", "scc", "predicate"] as const)(
    "leave a graph by %s that fits any pane, with nothing overlapping",
    (grouping) => {
      for (const width of [150, 240, 330, 600, 1200])
        for (const height of [90, 140, 300]) {
          const picture = drawn(width, height, grouping, 20);
          expect(collisions(picture.marks)).toEqual([]);
          expect(picture.width).toBeLessThanOrEqual(width + 1);
          expect(picture.height).toBeLessThanOrEqual(height + 0.01);
        }
    },
  );
});

it("brackets numeric arguments, which would run into the vertex's number", () => {
  const trace = traceOf(
    `:- table cheapest_way_to_multiply_matrices/2.
     cheapest_way_to_multiply_matrices(N, 9) :- N < 3, M is N+1, cheapest_way_to_multiply_matrices(M, 9).
     ?- cheapest_way_to_multiply_matrices(1, 9).`,
    "batched",
  );
  const picture = finish(
    new GraphPictures(trace).picture(request(trace.length, { width: 280, height: 200 }), "subgoal"),
  );
  expect(namesOf(picture)).toEqual(["(1)", "(2)", "(3)"]);
});

it("dashes the outline of an SCC that it shows only in part", () => {
  const dashesOf = (size: number) => {
    const trace = traceOf(
      `:- table n/1. n(X) :- Y is (X+1) mod ${size}, n(Y). ?- n(0).`,
      "batched",
    );
    const picture = sdgAt(new GraphPictures(trace), trace.stepsOfKind(["suspension"])[0]);
    expect(marksOf(picture, "vertex").length < size).toBe(size > 30);
    return marksOf(picture, "scc").map(({ shapes }) =>
      shapes.some((shape) => "dash" in shape && shape.dash),
    );
  };
  expect([dashesOf(12), dashesOf(60)]).toEqual([[false], [true]]);
});
