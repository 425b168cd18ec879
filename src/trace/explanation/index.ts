import type { StepKind } from "../../engine/vocabulary/steps.ts";
import type { StrategyName } from "../../engine/vocabulary/strategies.ts";
import type { Labels } from "../reading/labels.ts";
import type { Log } from "../recording/log.ts";
import { COMPLETION } from "./completion.ts";
import { afterword, EXTENSIONS, toldOtherwise } from "./extensions.ts";
import { NEGATION } from "./negation.ts";
import { explanationFor } from "./parts.ts";
import { PROLOG, repeatedCall } from "./prolog.ts";
import { extended, Step, type StrategyWording, type Teller, type Told } from "./step.ts";
import { BATCHED } from "./strategies/batched.ts";
import { BREADTH_FIRST } from "./strategies/breadth-first.ts";
import { CHOSEN } from "./strategies/chosen.ts";
import { LOCAL } from "./strategies/local.ts";
import { SINGLE_STACK } from "./strategies/single-stack.ts";
import { SLD } from "./strategies/sld.ts";
import { TABLING } from "./tabling.ts";

const TELLERS: Record<StepKind, Teller> = {
  ...PROLOG,
  ...TABLING,
  ...COMPLETION,
  ...NEGATION,
  ...EXTENSIONS,
};

const WORDINGS: Record<StrategyName, StrategyWording> = {
  "single-stack": SINGLE_STACK,
  batched: BATCHED,
  local: LOCAL,
  sld: SLD,
  "breadth-first": BREADTH_FIRST,
};

/** Terms get the first of these widths at which an explanation fits the smallest bar. */
const TERM_WIDTHS = [96, 80, 68, 58, 48];
const LONGEST = 250;
/** Under this width a long subgoal would keep little but its name. The bar can scroll instead. */
const TELLING_WIDTH = 68;

/** What a step did, and why its strategy chose it. A derivation has no strategy. */
export function explain(
  log: Log,
  labels: Labels,
  strategy: StrategyName | null,
  step: number,
): Told {
  const wording = strategy === null ? CHOSEN : WORDINGS[strategy];
  const tell = ([width, ...narrower]: readonly number[]): Told => {
    const s = new Step(log, labels, wording, step, width);
    const own = toldOtherwise(s) ?? TELLERS[log.kindAt(step)](s);
    const told = extended(own, repeatedCall(s), afterword(s));
    if (narrower.length === 0 || explanationFor(told, ["stack"]).length <= LONGEST) return told;
    const long = (): boolean => s.subgoalText(log.nodes.tree.at(s.node)).length > narrower[0];
    return width <= TELLING_WIDTH && long() ? told : tell(narrower);
  };
  return tell(TERM_WIDTHS);
}
