import type { StrategyName } from "../../engine/vocabulary.ts";
import { FAMILIES } from "../../examples/experiments/families.ts";
import { caseOf, type Experiment } from "../../examples/experiments/index.ts";
import { count } from "../format.ts";
import { openProgram } from "../state/programs.ts";
import { wordsFor } from "./words.ts";

/** "1,024 vertices". */
export function sizeText({ family }: Experiment, size: number): string {
  return `${count(size)} ${FAMILIES[family].unit}`;
}

/** Opens one size in Compare, under the experiment's rivals or else one of the strategies `wanted`. */
export async function openCase(
  experiment: Experiment,
  size: number,
  wanted: readonly StrategyName[] = experiment.rivals,
): Promise<void> {
  const { title, rivals } = experiment;
  const compared = wanted.some((one) => rivals.includes(one)) ? rivals : [rivals[0], wanted[0]];
  openProgram(
    { kind: "outside", name: `${title}: ${sizeText(experiment, size)}` },
    { ...caseOf(experiment, size, await wordsFor(experiment)), page: "compare", compared },
  );
}
