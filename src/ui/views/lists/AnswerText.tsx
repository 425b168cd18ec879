import { Fragment, type ReactElement, type ReactNode } from "react";
import type { Tone } from "../../../figures/palette.ts";
import { mend } from "../../../text/terms/structure.ts";
import { stretchesOf } from "../../../text/terms/wrap.ts";
import type { AnswerInfo, Truth } from "../../../trace/model.ts";
import type { QueryAnswer } from "../../../worker/services/lists.ts";
import { Tag } from "../../kit/Tag.tsx";

type Verdict = [word: string, tone: Tone, meaning?: string];

const TRUTHS: Record<Truth, Verdict> = {
  true: ["true", "answer"],
  conditional: [
    "conditional so far",
    "conditional",
    "It rests on delayed literals. This table has yet to settle it as true, false or undefined.",
  ],
  undefined: ["undefined", "conditional", "Still conditional when its table was complete."],
  false: ["refuted", "negation", "A delayed literal that it rested on proved false."],
};
const SUPERSEDED: Verdict = ["superseded", "faded", "A better answer has replaced it."];
const TAINTED: Verdict = [
  "from a superseded answer",
  "return",
  "A superseded answer went into it, so Local may give another.",
];
const PROVISIONAL: Verdict = ["best so far", "return", "A better answer will replace it."];

type Judged = AnswerInfo & Partial<QueryAnswer>;

export function verdictOf({ superseded, truth, tainted, provisional }: Judged): Verdict {
  if (superseded) return SUPERSEDED;
  if (truth !== "true") return TRUTHS[truth];
  return tainted ? TAINTED : provisional ? PROVISIONAL : TRUTHS.true;
}

export function AnswerTag({ answer }: { answer: Judged }): ReactElement {
  const [word, tone, meaning] = verdictOf(answer);
  return (
    <Tag tone={tone} title={meaning}>
      {word}
    </Tag>
  );
}

/** A stretch of a term up to this long is kept on one line, the spaces in its quotes included. */
const LONGEST_UNBROKEN = 26;

/** A term that wraps between its arguments. */
export function Wrapping({ text }: { text: string }): ReactElement {
  const stretches = stretchesOf(mend(text), LONGEST_UNBROKEN).map((stretch, index) => (
    <Fragment key={index}>
      {stretch.includes(" ") && stretch.length <= LONGEST_UNBROKEN ? (
        <span className="unbroken">{stretch}</span>
      ) : (
        stretch
      )}
      <wbr />
    </Fragment>
  ));
  return <>{stretches}</>;
}

/** Strikes out an answer that no longer stands. */
export function Standing({
  answer,
  idle,
  title,
  children,
}: {
  answer: AnswerInfo;
  /** Dims an answer that is not in use. */
  idle?: boolean;
  title?: string;
  children: ReactNode;
}): ReactElement {
  const Text = answer.superseded || answer.truth === "false" ? "s" : "span";
  return (
    <Text className={idle ? "row-text idle" : "row-text"} title={title}>
      {children}
    </Text>
  );
}
