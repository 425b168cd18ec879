// Seeded random Datalog programs with negation, and their well-founded model by an evaluator that
// shares nothing with the engine.

export interface Atom {
  name: string;
  /** Digits are constants, capitals are variables. */
  args: string[];
  negated?: boolean;
}

export interface Rule {
  head: Atom;
  body: Atom[];
}

export type Random = (below: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

export const pick = <T>(random: Random, from: readonly T[]): T => from[random(from.length)];
export const times = <T>(n: number, make: (i: number) => T): T[] =>
  Array.from({ length: n }, (_, i) => make(i));

const CONSTANTS = ["1", "2", "3"];
const isVariable = (arg: string) => /[A-Z]/.test(arg);
export const show = ({ name, args }: Atom) => (args.length ? `${name}(${args.join(",")})` : name);

export interface RandomProgram {
  text: string;
  rules: Rule[];
  /** The most general call of each tabled predicate. */
  goals: Atom[];
}

/** `negation` is the percentage of literals that are negated. */
export function randomProgram(
  random: Random,
  propositional: boolean,
  negation: number,
): RandomProgram {
  const goals = times(2 + random(propositional ? 7 : 3), (i) => ({
    name: "pqrstuvw"[i],
    args: ["X", "Y"].slice(0, propositional ? 0 : random(3)),
  }));
  const edge = { name: "e", args: ["X", "Y"] };
  const instance = ({ name, args }: Atom, from: string[]) => ({
    name,
    args: args.map(() => pick(random, from)),
  });

  const rules = times(goals.length + random(2 * goals.length), (): Rule => {
    const bound: string[] = [];
    const body = times(pick(random, [0, 1, 1, 1, 2, 2, 2, 2, 3, 3]), (): Atom => {
      if (random(100) < negation)
        return {
          ...instance(pick(random, goals), [...bound, ...bound, ...CONSTANTS]),
          negated: true,
        };
      const callee = !propositional && random(3) === 0 ? edge : pick(random, goals);
      const atom = instance(callee, ["X", "Y", "Z", "X", "Y", "Z", "1", "2"]);
      bound.push(...atom.args.filter(isVariable));
      return atom;
    });
    return { head: instance(pick(random, goals), [...bound, ...bound, ...CONSTANTS]), body };
  });
  // The positive loop k-l is entered by tnot(m), which is delayed and then false unless the rest
  // of the program interferes.
  if (negation > 0 && random(3) > 0) {
    const not = (atom: Atom) => ({ ...atom, negated: true });
    const either = (atom: Atom) => (random(2) ? atom : not(atom));
    const others = goals.slice();
    const other = () => instance(pick(random, others), CONSTANTS);
    const [k, l, m, n] = [..."klmn"].map((name) => ({ name, args: [] }));
    const loop = [k, l, m, n];
    const ties = times(random(3), () => [
      pick(random, loop),
      either(other()),
      either(pick(random, loop)),
    ]);
    const uses = times(1 + random(3), () => [other(), either(pick(random, loop))]);
    for (const [head, ...body] of [
      [k, not(m)],
      [k, l],
      [l, k],
      [m, not(n)],
      [n, not(k), n],
      ...ties,
      ...uses,
    ])
      rules.push({ head, body });
    goals.push(...loop);
  }
  if (!propositional)
    rules.push(...times(2 + random(4), () => ({ head: instance(edge, CONSTANTS), body: [] })));
  for (let i = rules.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [rules[i], rules[j]] = [rules[j], rules[i]];
  }

  const literal = (atom: Atom) => (atom.negated ? `tnot(${show(atom)})` : show(atom));
  const clause = ({ head, body }: Rule) =>
    `${show(head)}${body.length ? " :- " : ""}${body.map(literal).join(", ")}.`;
  const declaration = `:- table ${goals.map(({ name, args }) => `${name}/${args.length}`).join(", ")}.`;
  return { text: [declaration, ...rules.map(clause)].join("\n"), rules, goals };
}

/** Every ground instance of these atoms, taken together. */
export function groundings(atoms: Atom[]): Atom[][] {
  const variable = atoms.flatMap(({ args }) => args).find(isVariable);
  if (!variable) return [atoms];
  return CONSTANTS.flatMap((constant) =>
    groundings(
      atoms.map((atom) => ({
        ...atom,
        args: atom.args.map((a) => (a === variable ? constant : a)),
      })),
    ),
  );
}

/** Van Gelder's alternating fixpoint. Gives an atom's suffix: "" if true, "?" if undefined; a false one is absent. */
export function wellFoundedModel(rules: Rule[]): Map<string, "" | "?"> {
  const ground = rules
    .flatMap(({ head, body }) => groundings([head, ...body]))
    .map((atoms) => atoms.map((atom) => ({ text: show(atom), negated: atom.negated })));
  const leastModel = (assumed: Set<string>) => {
    const model = new Set<string>();
    for (let size = -1; size < model.size;) {
      size = model.size;
      for (const [head, ...body] of ground)
        if (body.every(({ text, negated }) => (negated ? !assumed.has(text) : model.has(text))))
          model.add(head.text);
    }
    return model;
  };
  for (let certain = new Set<string>(); ;) {
    const possible = leastModel(certain);
    const next = leastModel(possible);
    if (next.size === certain.size)
      return new Map([...possible].map((a) => [a, next.has(a) ? "" : "?"]));
    certain = next;
  }
}
