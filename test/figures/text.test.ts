import { expect, it } from "vitest";
import { splitAfter } from "../../src/figures/forest/label.ts";
import { abridge, CELL, shorten, textWidth } from "../../src/figures/text.ts";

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

it("breaks a label only outside brackets and quotes", () => {
  expect(splitAfter("p(' :- ', (a :- b)) :- q", " :- ")).toEqual(["p(' :- ', (a :- b)) :- ", "q"]);
  expect(splitAfter("a('\\', '), [b, c], d", ", ")).toEqual(["a('\\', '), ", "[b, c], ", "d"]);
});
