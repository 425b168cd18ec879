import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../src/examples/index.ts";
import { standingOf } from "../../src/figures/forest/node.ts";
import {
  NOTHING_OPENED,
  opening,
  scrollFor,
  withPinnedRoot,
} from "../../src/figures/outline/opened.ts";
import { ROW_HEIGHT } from "../../src/figures/outline/layout.ts";
import { ForestOrder } from "../../src/figures/outline/order.ts";
import { Outline } from "../../src/figures/outline/outline.ts";
import { rowsOf } from "../../src/figures/outline/rows.ts";
import { wholeOutline } from "../../src/figures/outline/whole.ts";
import { finish } from "../../src/figures/work.ts";
import { NONE } from "../../src/trace/model.ts";
import { ForestPictures } from "../../src/worker/services/forest-pictures.ts";
import { CLASSROOM, COURSEWORK, LONG_NAMES, UNSEEN } from "../fixtures/classroom.ts";
import { namesIn, outlineFaults, termsOf } from "./outline-faults.ts";
import {
  collisions,
  contains,
  example,
  markOf,
  PROJECTOR_PANE,
  stepsOf,
  TABLED,
  textsOf,
  traceOf,
} from "./support.ts";

/** A column of Compare, the least room that the forest gets on a projector. */
const SMALL = { width: 620, height: 380 };
const classroom = (name) => CLASSROOM.find((one) => one.name === name).program;

function outlined(program, strategy = "batched", steps?) {
  const trace = traceOf(program, strategy, steps);
  const outline = finish(Outline.of(trace));
  const named = (name) =>
    stepsOf({ length: trace.nodeCount }).find((n) => trace.nodeName(n - 1) === name) - 1;
  return { trace, outline, named };
}

const shownNames = ({ marks }) => marks.flatMap(({ target }) => target?.thing.name ?? []);

describe.each([
  ...EXAMPLES.map(({ id, program }) => ({ name: id, program })),
  ...CLASSROOM,
  ...COURSEWORK,
  ...LONG_NAMES,
  ...UNSEEN,
])("the outline of $name", ({ program }) => {
  it.each([...TABLED, "sld"])("shows every step with its context under %s", (strategy) => {
    const { trace, outline } = outlined(program, strategy, strategy === "sld" ? 40 : undefined);
    const names = namesIn(trace);
    const faults = stepsOf(trace).flatMap((step) =>
      outlineFaults(trace, outline, step, SMALL, names),
    );
    expect(faults.slice(0, 5)).toEqual([]);
  });
});

it("cuts no name on a phone, even one that is longer than a line", () => {
  const { trace, outline } = outlined(
    COURSEWORK.find(({ name }) => name === "prerequisites").program,
  );
  const [names, pane] = [namesIn(trace), { width: 360, height: 300 }];
  const faults = stepsOf(trace).flatMap((step) => outlineFaults(trace, outline, step, pane, names));
  expect(faults).toEqual([]);
});

describe("rows", () => {
  const { trace } = outlined(classroom("points-to"));
  const order = finish(ForestOrder.of(trace));
  const preorder = (node, step) => {
    const nodes = [node];
    for (let child = trace.firstChildOf(node); child !== NONE; child = trace.nextSiblingOf(child))
      if (trace.createdAt(child) <= step) nodes.push(...preorder(child, step));
    return nodes;
  };
  const forestAt = (step) =>
    stepsOf({ length: trace.subgoalCountAt(step) + 1 }).flatMap((n) =>
      preorder(trace.rootOf(n - 1), step),
    );

  it("ranks the nodes in preorder, after a step or a jump either way", () => {
    for (const step of [1, 2, 3, trace.length, trace.length - 3, 40, 41, 39, 90]) {
      order.moveTo(step);
      const expected = forestAt(step);
      expect(order.nodesIn(0, expected.length)).toEqual(expected);
      expect(expected.map((node) => order.endOf(node) - order.rankOf(node))).toEqual(
        expected.map((node) => preorder(node, step).length),
      );
    }
  });

  it("shows or counts each node of an open tree once, under the row that holds its parent", () => {
    const step = trace.length;
    order.moveTo(step);
    const all = forestAt(step);
    for (const stride of [1, 2, 3, 5, 7, 11]) {
      const rows = rowsOf(
        { trace, order, step },
        all.filter((node) => node % stride === 0),
      );
      const own = (row) => (row.kind === "nodes" ? order.nodesIn(row.from, row.to) : [row.node]);
      const folded = (row) => (row.folded ? order.nodesIn(row.folded.from, row.folded.to) : []);
      for (const { tree, node } of rows.filter((row) => row.open)) {
        const card = rows.filter((row) => row.tree === tree);
        expect(card.flatMap((row) => [...own(row), ...folded(row)])).toEqual(preorder(node, step));
        card.forEach((row, at) => {
          const holder = card.slice(0, at).findLast(({ level }) => level < row.level);
          if (row.kind === "node") expect(own(holder)).toContain(trace.parentOf(row.node));
        });
      }
    }
  });
});

describe("what a row says", () => {
  it("gives an answer whole if the variable that it binds has no name", () => {
    const { trace, outline, named } = outlined(":- table p/2. p(1,2).\n?- p(X,_).");
    const figure = outline.figure(trace.createdAt(named("Q2")), SMALL);
    expect(textsOf([markOf(figure, `node-${named("Q2")}`)])).toContain("p(1,2)");
  });

  it("gives goals with their bindings, answers as bindings, and where each came from", () => {
    const { trace, outline, named } = outlined(classroom("metro"));
    const figure = outline.figure(trace.createdAt(named("31")), { width: 800, height: 480 });
    const words = (name) => textsOf([markOf(figure, `node-${named(name)}`)]);
    expect(words("19")).toEqual([
      "19",
      "connected_to(observatory,Terminus)",
      "incomplete · 2 answers",
    ]);
    expect(words("30")).toEqual([
      "30",
      "connected_to(cathedral,Terminus)",
      "Change=cathedral",
      "fact 4",
      "consumer",
    ]);
    expect(words("31")).toEqual(["31", "Terminus = university", "from node 8", "answer"]);
    // The trees of harbour and university are outside the step.
    expect(shownNames(figure).join(" ")).toBe("Q1 1 6 7 8 12 19 20 21 25 29 30 31");
  });

  it.each([
    ["complete · 1 undefined", ":- table p/0. p :- tnot(p). ?- p."],
    ["complete · 1 answer + 2 superseded", ":- table d(min). d(3). d(2). d(1). ?- d(X)."],
  ])("sums a table up as %s", (summary, program) => {
    const { trace, outline } = outlined(program);
    expect(textsOf([markOf(outline.figure(trace.length, SMALL), "node-1")])).toContain(summary);
  });

  it("marks a call that SLD makes inside itself", () => {
    const { trace, outline } = outlined("p :- q. q :- r. r :- q. ?- p.", "sld", 10);
    const figure = outline.figure(trace.createdAt(3), SMALL);
    expect(textsOf([markOf(figure, "node-3")])).toContain("same call as node 2");
  });

  it.each([
    ["superseded", example("example-4")],
    ["undefined", example("barber")],
    ["delayed", example("win-move")],
    ["duplicate", example("example-1")],
    ["cut", "p(1). p(2). q(X) :- p(X), !. ?- q(X)."],
    ["wasted", ":- table d(min). d(3). d(1). e(_). ?- d(X), e(X)."],
    ["p(1,2)", ":- table p/2. p(1,2). ?- p(_,Y)."],
  ])("shows %s", (word, program) => {
    const { trace, outline } = outlined(program);
    expect(stepsOf(trace).flatMap((step) => textsOf(outline.figure(step, SMALL).marks))).toContain(
      word,
    );
  });
});

describe("folding", () => {
  const FAN = "?- between(1,5000,X).";

  it("folds a run of built-in steps to one row, unless the step is in it", () => {
    const { trace, outline, named } = outlined(
      "p(X) :- 1 < 2, 2 < 3, 3 < 4, q(X). q(a). ?- p(X).",
      "sld",
    );
    const at = (name) => outline.figure(trace.createdAt(named(name)), SMALL);
    expect(shownNames(at("5"))).toEqual(["1", "2", "3", "4", "5"]);
    expect(shownNames(at("6"))).toEqual(["1", "5", "6"]);
    expect(textsOf([markOf(at("6"), "nodes-1")])).toEqual([
      "+3",
      "1 < 2, 2 < 3, 3 < 4",
      "clause 1",
      "built-ins",
    ]);
  });

  it("folds trees together only when the pane has no room for another line", () => {
    const { trace, outline } = outlined(classroom("common-subsequence"));
    const pane = { width: 900, height: 700 };
    for (const step of stepsOf(trace)) {
      const { marks, height } = outline.figure(step, pane);
      if (marks.some(({ key }) => key.startsWith("trees-")))
        expect(height).toBeGreaterThan(pane.height - 3 * ROW_HEIGHT);
    }
    const roots = shownNames(outline.figure(trace.length, { ...pane, height: 1000 }));
    for (let tree = 0; tree <= trace.subgoalCount; tree++)
      expect(roots).toContain(trace.nodeName(trace.rootOf(tree)));
  });

  it.each(TABLED)("folds nothing of a run that fits the pane whole, under %s", (strategy) => {
    const { trace, outline } = outlined(example("example-1"), strategy);
    for (const step of stepsOf(trace)) {
      const made = stepsOf({ length: trace.nodeCount }).filter(
        (n) => trace.createdAt(n - 1) <= step,
      );
      const shown = shownNames(outline.figure(step, { width: 620, height: 620 }));
      expect(shown).toHaveLength(made.length);
    }
  });

  it("shows a table's answers, before its disposed nodes, at the step that completes it", () => {
    const { trace, outline } = outlined(example("example-4"));
    for (const step of trace.stepsOfKind(["completion"])) {
      const tree = trace.treeOf(trace.nodeAt(step));
      const figure = outline.figure(step, { width: 460, height: 260 });
      const answers = stepsOf({ length: trace.answerCountAt(tree, step) })
        .map((n) => trace.answerNode(tree, n - 1))
        .filter((node) => standingOf(trace.nodeState(node, step)) === "answer");
      for (const node of answers) expect(shownNames(figure)).toContain(trace.nodeName(node));
    }
  });

  it("spends spare room on whole goals", () => {
    const goals = ["first", "second", "third", "fourth"].map((n) => `the_${n}_condition_holds(X)`);
    const facts = goals.map((goal) => `${goal.replace("X", "a")}.`).join(" ");
    const { trace, outline } = outlined(`${facts} p(X) :- ${goals}. ?- p(X).`, "sld");
    const { marks } = outline.figure(trace.length - 2, { width: 520, height: 450 });
    expect(textsOf(marks).filter((text) => text.includes("…"))).toEqual([]);
  });

  it("holds a tree open through the steps of others, and lets it go", () => {
    const { trace, outline } = outlined(classroom("metro"));
    const toggle = markOf(outline.figure(trace.length, SMALL), "toggle-1").target.thing;
    const opened = opening(NOTHING_OPENED, toggle);
    expect(shownNames(outline.figure(55, SMALL))).not.toContain("2");
    expect(shownNames(outline.figure(55, SMALL, { opened }))).toEqual(
      expect.arrayContaining(["2", "3", "4", "5"]),
    );
    expect(opening(opened, toggle)).toEqual(NOTHING_OPENED);
  });

  it("reaches any node of a long gap in a few clicks", () => {
    const { trace, outline } = outlined(FAN, "sld");
    const wanted = 3217;
    let opened = NOTHING_OPENED;
    const figure = () => outline.figure(trace.length, SMALL, { opened });
    for (let clicks = 0; clicks < 5 && !markOf(figure(), `node-${wanted}`); clicks++) {
      const gaps = figure().marks.flatMap(({ target }) =>
        target?.thing.nodes ? target.thing : [],
      );
      opened = opening(
        opened,
        gaps.findLast(({ nodes }) => nodes[0] <= wanted),
      );
    }
    expect(termsOf(markOf(figure(), `node-${wanted}`))).toEqual([`X = ${wanted}`]);
  });

  it("scrolls to the step through an opened tree, with its root pinned", () => {
    const { trace, outline } = outlined(FAN, "sld");
    const figure = outline.figure(600, SMALL, { opened: { trees: [0], gaps: [] } });
    expect(figure.height).toBeGreaterThan(3 * SMALL.height);
    const top = scrollFor(figure, 0, SMALL.height);
    for (const node of [0, trace.nodeAt(600)]) {
      const { box } = markOf(withPinnedRoot(figure, top), `node-${node}`).target;
      expect(contains({ x: 0, y: top, ...SMALL }, box)).toBe(true);
    }
  });

  it("has in view the nodes that it is asked to", () => {
    const { trace, outline, named } = outlined(classroom("common-subsequence"));
    const names = ["3", "40", "90"];
    const figure = outline.figure(trace.length - 20, SMALL, { inView: names.map(named) });
    expect(shownNames(figure)).toEqual(expect.arrayContaining(names));
    expect(figure.height).toBeLessThanOrEqual(SMALL.height);
  });
});

it.each([
  ["deep", "down(0). down(N) :- N > 0, M is N-1, down(M). ?- down(10000).", "sld"],
  ["fanned", "?- between(1,20000,X), X > 0.", "sld"],
  ["wide", ":- table t/1. t(0). t(N) :- N > 0, M is N-1, t(M). ?- t(4000).", "batched"],
  ["long", ":- table n/1. n(0). n(Y) :- n(X), X < 5000, Y is X+1. ?- n(Y).", "local"],
])("shows a step of a %s forest by reading only a few of its nodes", (_, program, strategy) => {
  const trace = traceOf(program, strategy);
  let reads = 0;
  const counted = new Proxy(trace, {
    get(target, name) {
      reads++;
      return typeof target[name] === "function" ? target[name].bind(target) : target[name];
    },
  });
  const outline = finish(Outline.of(counted));
  for (const step of stepsOf(trace).filter((at) => at % Math.floor(trace.length / 6) < 4)) {
    reads = 0;
    expect(outlineFaults(trace, outline, step, SMALL, null)).toEqual([]);
    expect(reads).toBeLessThan(trace.length / 4);
  }
});

it.each([...CLASSROOM, ...COURSEWORK])(
  "exports all of $name, whole and in a slide's shape",
  ({ program }) => {
    const trace = traceOf(program, "batched");
    const figure = wholeOutline(trace, trace.length, { width: 960, height: 540 });
    expect(shownNames(figure)).toHaveLength(trace.nodeCount);
    expect(
      textsOf(figure.marks).filter((text) => /…/.test(text.replace(/@\d+\[[^\]]*\]/g, ""))),
    ).toEqual([]);
    expect(collisions(figure.marks)).toEqual([]);
    expect(figure.width / figure.height).toBeGreaterThan(1);
    expect(figure.width / figure.height).toBeLessThan(2.6);
  },
);

it.each(TABLED)("is chosen under %s only if the trees do not fit", (strategy) => {
  const fits = (program) =>
    finish(
      new ForestPictures(traceOf(program, strategy)).treesFit(
        { pane: PROJECTOR_PANE, baseScale: 1 },
        null,
      ),
    );
  expect(fits(example("example-1"))).toBe(true);
  expect(CLASSROOM.filter(({ program }) => fits(program))).toEqual([]);
});

it("spends the spare room of the last step on the trees that did the work", () => {
  const { trace, outline } = outlined(classroom("metro"));
  const figure = outline.figure(trace.length, PROJECTOR_PANE);
  expect(shownNames(figure)).toEqual(expect.arrayContaining(["Q2", "Q5", "1", "2", "3"]));
  expect(figure.height).toBeLessThanOrEqual(PROJECTOR_PANE.height);
});
