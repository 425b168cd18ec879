import type { ReactElement } from "react";
import type { Tone } from "../../figures/palette.ts";
import type { AnswerInfo, Truth } from "../../trace/model.ts";
import { Tag } from "../controls/Tag.tsx";

const TRUTHS: Record<Truth, [word: string, tone: Tone]> = {
  true: ["true", "answer"],
  conditional: ["conditional", "conditional"],
  undefined: ["undefined", "conditional"],
  false: ["refuted", "negation"],
};

export function AnswerTag({ answer }: { answer: AnswerInfo }): ReactElement {
  const [word, tone] = answer.superseded ? ["superseded", "faded" as const] : TRUTHS[answer.truth];
  return <Tag tone={tone}>{word}</Tag>;
}

/** An answer with its delay lists, struck out if it no longer stands. */
export function AnswerText({ answer }: { answer: AnswerInfo }): ReactElement {
  const { text, conditions, superseded, truth } = answer;
  const Text = superseded || truth === "false" ? "s" : "span";
  const delays = conditions.length > 0 ? ` :- ${conditions.join(" ; ")} |` : "";
  return (
    <Text className="row-text" title={text + delays}>
      <span dir="ltr">{text}</span>
      {delays && <span className="delays">{delays}</span>}
    </Text>
  );
}
