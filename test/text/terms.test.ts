import { describe, expect, it } from "vitest";
import { columnsOf } from "../../src/text/columns.ts";
import { withLetters } from "../../src/text/terms/notation.ts";
import {
  fitTerm,
  labelTerms,
  plainTerm,
  shortenPhrase,
  shortenTerm,
} from "../../src/text/terms/shorten.ts";
import { mend, splitTerm } from "../../src/text/terms/structure.ts";
import { stretchesOf, wrapTerm } from "../../src/text/terms/wrap.ts";

describe("shortening", () => {
  it.each([
    ["route(harbour,Terminus)", 23, "route(harbour,Terminus)"],
    ["route(harbour,Terminus)", 22, "route(harbour,_)"],
    ["same(Place,Place,Other)", 22, "same(Place,Place,_)"],
    ["Route=[a,b,c,d,e,f,g,h]", 17, "Route=[a,b,c,…,h]"],
    ["f(g(h(deep_inside)),x)", 14, "f(g(h(…)),x)"],
    ["even(s(s(s(s(s(s(0)))))))", 20, "even(s^6(0))"],
    ["subsumes(min)(sgi(joan,carl),I)", 22, "…(sgi(joan,carl),_)"],
    ["first(goal), second(goal), third(goal)", 26, "first(goal), second(…), …"],
    ["city('New York, NY',population)", 24, "city('New York, NY',…)"],
    ["np(_,@4[the,comet,with,…],[])", 26, "np(_,@4[the,comet,…],[])"],
    ["a_name_that_is_too_long(x)", 10, "…(x)"],
  ])("writes %s in %i columns as %s", (term, columns, short) => {
    expect(shortenTerm(term, columns)).toBe(short);
  });

  it("never shows a goal of the else-branch as if it were of the then-branch", () => {
    const goal = "(N =:= 1 -> Length = 1 ; halve(N,Half), steps(Half,Rest), Length is Rest+1)";
    const labels = Array.from(goal, (_, at) => shortenTerm(goal, at + 1));
    const withElse = labels.filter((label) => label.includes("steps"));
    expect(withElse.some((label) => !label.includes("halve"))).toBe(true);
    for (const label of withElse) expect(label).toMatch(/ -> .* ; .*steps/);
  });

  it.each([
    [
      ["path(amsterdam,rome,Via,Cost)", "path(amsterdam,oslo,Via,Cost)"],
      ["rome", "oslo"],
    ],
    [
      ["edit([k,i,t,t,e,n],[s,i,t],D)", "edit([k,i,t,t,e,n],[i,t],D)"],
      ["[s,", "[i,"],
    ],
    [
      ["len([a,a,a,a,a,a,a,a,a,a,a,a,a],N)", "len([a,a,a,a,a,a,a,a,a,a,a,a],N)"],
      ["more›", "more›"],
    ],
  ])("keeps what tells %j apart", (among, telling) => {
    for (let columns = 19; columns < 27; columns++) {
      const labels = among.map((term) => shortenTerm(term, columns, { among }));
      labels.forEach((label, at) => expect(label).toContain(telling[at]));
      expect(labels[0]).not.toBe(labels[1]);
    }
  });

  it("says whether labels tell their terms apart, which more lines may bring about", () => {
    const terms = ["connected_to(harbour,To)", "connected_to(airport,To)"];
    expect(labelTerms(terms, 14)).toMatchObject({
      labels: [["…(harbour,_)"], ["…(airport,_)"]],
      clear: true,
    });
    const more = [...terms, "cut_off_from(harbour,To)"];
    expect(labelTerms(more, 14).clear).toBe(false);
    expect(labelTerms(more, 14, 2)).toMatchObject({
      labels: [
        ["connected_to(", "harbour,_)"],
        ["connected_to(", "airport,_)"],
        ["cut_off_from(", "harbour,_)"],
      ],
      whole: true,
      clear: true,
    });
  });

  it("gives up the names on the way to a deep difference, sooner than the difference", () => {
    const among = [1, 2].map((litres) => `solved(containers(large_jug(4),small_jug(${litres})))`);
    expect(shortenTerm(among[0], 16, { among })).toBe("…(…(…,…(1)))");
    expect(shortenTerm(among[0], 18, { among, named: true })).toBe("solved(…(…,…(1)))");
  });

  it("writes a letter for each predicate that is too long, but none that the terms use", () => {
    const terms = ["is_live_on_entry(total,β)", "is_live_on_exit(total,body)", "block(body)"];
    expect(withLetters(terms, 20, 40)).toEqual({
      key: ["δ = is_live_on_entry", "θ = is_live_on_exit"],
      own: ["δ(total,β)", "θ(total,body)", "block(body)"],
    });
  });

  it.each([
    [
      "recognised_as(formal_languages,Other) fails in node 26",
      40,
      "recognised_as(…,_) fails in node 26",
    ],
    ["needs(web_server,file_parser) for needs(web_server,What)", 26, "needs(…,file_parser) for …"],
    ["needs(web_server,What), clause 2", 24, "needs(…,_), clause 2"],
  ])("keeps the words of %s", (phrase, columns, short) => {
    expect(shortenPhrase(phrase, columns)).toBe(short);
  });

  it("shows a suffix of a grammar's input by its position and first words", () => {
    const input = ["the", "elephant", "follows", "the", "keeper"];
    expect(plainTerm("vp(T,[elephant,follows,the,keeper],[the,the,keeper])", input)).toBe(
      "vp(T,@2[elephant,follows,…],[the,the,keeper])",
    );
  });

  it("mends a text that was cut inside a name or a quote", () => {
    expect(mend("f([alpha,gam…")).toBe("f([alpha,…])");
    expect(mend("f(a,'New (Yo…")).toBe("f(a,…)");
  });

  it("lets a browser wrap after commas, and elsewhere only in a long stretch", () => {
    expect(stretchesOf("s(np(comet),vp(observed))", 26)).toEqual(["s(np(comet),", "vp(observed))"]);
    expect(stretchesOf("outer(inner(x))", 10)).toEqual(["outer(", "inner(x))"]);
  });

  it("splits only outside brackets and quotes", () => {
    expect(splitTerm("a('\\', '), [b, c], d", ", ")).toEqual(["a('\\', ')", "[b, c]", "d"]);
    expect(splitTerm("p(' :- ', (a :- b)) :- q", " :- ")).toEqual(["p(' :- ', (a :- b))", "q"]);
  });
});

it("keeps every name whole and every line within its width, on random terms", () => {
  let seed = 7;
  const below = (bound: number) => (seed = (seed * 48271) % 2147483647) % bound;
  const names = ["a", "harbour", "next_stop", "Terminus", "1520", "3.25", "'x, (y'", "祖先"];
  const several = (depth: number) => Array.from({ length: 1 + below(5) }, () => term(depth - 1));
  function term(depth: number): string {
    const kind = depth === 0 ? 0 : below(4);
    if (kind === 0) return names[below(names.length)];
    if (kind === 1) return `[${several(depth).join(",")}]`;
    return kind === 2
      ? `${names[below(3)]}(${several(depth).join(",")})`
      : several(depth).join("+");
  }
  for (let trial = 0; trial < 400; trial++) {
    const [text, columns, most] = [term(3), 1 + below(40), 1 + below(3)];
    const lines = fitTerm(text, columns, most, { among: [term(2), term(3)] });
    expect(lines.length).toBeLessThanOrEqual(most);
    for (const line of lines) {
      expect(columnsOf(line)).toBeLessThanOrEqual(columns);
      const unnamed = names
        .toSorted((a, b) => b.length - a.length)
        .reduce((rest, name) => rest.replaceAll(name, ""), line.replace(/‹\d+|more›|\^\d+/g, ""));
      expect(unnamed, `${text} as ${line}`).toMatch(/^[()[\],+…_ ]*$/);
    }
    expect(wrapTerm(text, columns + 9).join("")).toBe(text);
  }
});

it("never shows a negated goal without its negation", () => {
  for (let columns = 1; columns < 20; columns++)
    for (const among of [[], ["tnot(win(b))"]])
      expect(shortenTerm("tnot(win(a))", columns, { among })).toMatch(/^(…$|tnot\()/);
});

it("keeps the two ends of a huge number that does not fit, but not of quoted digits", () => {
  const huge = `123456${"0".repeat(60)}7890`;
  expect(shortenTerm(`fib(300,${huge})`, 24)).toBe("fib(300,123456…7890)");
  expect(shortenTerm(`fib(300,${huge})`, 90)).toBe(`fib(300,${huge})`);
  expect(shortenTerm(`fib(300,${huge})`, 16)).toBe("fib(300,…)");
  expect(shortenTerm(`pin('${huge}')`, 24)).toBe("pin(…)");
});
