import { expect, it } from "vitest";
import { abridge, abridgeAmong } from "../../src/figures/abridge.ts";
import { splitAfter } from "../../src/figures/forest/label.ts";
import { CELL, shorten, textWidth } from "../../src/figures/text.ts";

it("gives wide characters two cells and combining marks none", () => {
  expect(textWidth("p(X)")).toBeCloseTo(4 * CELL);
  expect(textWidth("e\u0301")).toBeCloseTo(CELL);
  expect(textWidth("祖先")).toBeGreaterThanOrEqual(4 * CELL);
});

it("shortens to a width without splitting a character", () => {
  expect(shorten("abcdef", 6 * CELL)).toBe("abcdef");
  expect(shorten("abcdefg", 6 * CELL)).toBe("abcde…");
  expect(shorten("😀😀😀😀", 6 * CELL)).toBe("😀😀…");
});

it("keeps the end of a term that it abridges", () => {
  expect(abridge("ancestor(joan,carl)", 12 * CELL)).toBe("anc…an,carl)");
  expect(abridge("ancestor(joan,c…", 12 * CELL)).toBe("ancestor(jo…");
});

it("drops the wrapper of a subsumed goal first", () => {
  const term = "subsumes(min)(sgi(joan,carl),I)";
  expect(abridge(term, 40 * CELL)).toBe(term);
  expect(abridge(term, 19 * CELL)).toBe("…sgi(joan,carl),I)");
});

it.each([
  [
    ["subsumes(min)(sgi(ann,Z1),I1)", "subsumes(min)(sgi(mary,Z1),I1)"],
    ["ann", "mary"],
  ],
  [
    ["expr(9,[9,-,3,-,2],S1)", "expr(6,[9,-,3,-,2],S1)"],
    ["9,", "6,"],
  ],
  [
    ["path(amsterdam,rome,Via,Cost)", "path(amsterdam,oslo,Via,Cost)"],
    ["rome", "oslo"],
  ],
  [
    ["p(a_very_long_name_1,X,Y,Z)", "p(a_very_long_name_2,X,Y,Z)"],
    ["1", "2"],
  ],
  [
    ["num(B,[3,-,2],S1)", "expr(A,[9,-,3,-,2],S1)"],
    ["[3", "[9"],
  ],
])("keeps what tells the rows %j apart", (rows, telling) => {
  for (let cells = 8; cells < 32; cells++) {
    rows.forEach((row, at) => {
      const short = abridgeAmong(row, rows, cells * CELL);
      expect(short).toContain(telling[at]);
      expect(short.length).toBeLessThanOrEqual(cells);
    });
  }
});

it("breaks a label only outside brackets and quotes", () => {
  expect(splitAfter("p(' :- ', (a :- b)) :- q", " :- ")).toEqual(["p(' :- ', (a :- b)) :- ", "q"]);
  expect(splitAfter("a('\\', '), [b, c], d", ", ")).toEqual(["a('\\', '), ", "[b, c], ", "d"]);
});
