import {
  Fragment,
  useContext,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Span } from "../../../prolog/syntax/diagnostic.ts";
import { columnsOf } from "../../../text/columns.ts";
import { count } from "../../../text/counting.ts";
import { mend } from "../../../text/terms/structure.ts";
import type { AnswerInfo } from "../../../trace/model.ts";
import type { AnswerSummary, QueryAnswer } from "../../../worker/services/lists.ts";
import { Button } from "../../kit/Button.tsx";
import { classes } from "../../kit/classes.ts";
import { PanelActions } from "../../kit/Panel.tsx";
import { Tag } from "../../kit/Tag.tsx";
import { useRun } from "../../state/run/context.ts";
import { useRunQuery, type Ask } from "../../state/run/query.ts";
import { unchanged } from "../../state/run/unchanged.ts";
import { Offer } from "../editor/Switches.tsx";
import { AskWhy } from "../../state/why.ts";
import { AnswerTag, Standing, verdictOf, Wrapping } from "./AnswerText.tsx";
import { AnswerDialog } from "./RowDialogs.tsx";
import { columnsOfWords, RowList, type RowRoom } from "./RowList.tsx";
import type { ReadRows } from "./rows.ts";

const read: ReadRows<QueryAnswer> = (session, step, window) => session.lists.answers(step, window);
const askSummary: Ask<AnswerSummary> = async (session, step, shown) =>
  unchanged(await session.lists.answerSummary(step), shown);

/** The bindings come first. The whole goal follows them, in sight only if their line has room for it. */
function render(answer: QueryAnswer, { columns }: RowRoom): ReactElement {
  const bindings = Object.entries(answer.bindings);
  const line = bindings.map((pair) => pair.join(" = ")).join(", ") || answer.text;
  const [verdict] = verdictOf(answer);
  const left = columns - columnsOf(line) - columnsOfWords(verdict);
  const roomy = columnsOf(answer.text) + 3 <= left;
  return (
    <>
      <Standing answer={answer}>
        {bindings.length === 0 && <Wrapping text={answer.text} />}
        {bindings.map(([name, value], index) => (
          <Fragment key={name}>
            <span className="binding">
              {name} ={" "}
              <b>
                <Wrapping text={value} />
              </b>
              {index < bindings.length - 1 && ","}
            </span>{" "}
          </Fragment>
        ))}
      </Standing>{" "}
      {bindings.length > 0 && (
        <span className={roomy ? "goal" : "visually-hidden"}>{mend(answer.text)}</span>
      )}{" "}
      {/* A long answer needs the width more than the word that goes without saying. */}
      <span className={classes(verdict === "true" && left < 0 && "visually-hidden")}>
        <AnswerTag answer={answer} />
      </span>
    </>
  );
}

/** Text under a small heading, scrolled to its end if `growing`. */
function Printout({
  title,
  text,
  tainted = [],
  growing,
}: {
  title: string;
  text: string;
  /** The stretches that came of a superseded answer. */
  tainted?: Span[];
  growing?: boolean;
}): ReactElement {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    if (growing) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [text, growing]);
  return (
    <div className="printout">
      <h3>
        {title} {tainted.length > 0 && <Tag tone="return">from an answer that is not final</Tag>}
      </h3>
      <pre ref={box} tabIndex={0} role="group" aria-label={title}>
        {tainted.map(({ from, to }, index) => (
          <Fragment key={from}>
            {text.slice(tainted[index - 1]?.to ?? 0, from)}
            <mark>{text.slice(from, to)}</mark>
          </Fragment>
        ))}
        {text.slice(tainted.at(-1)?.to ?? 0)}
      </pre>
    </div>
  );
}

function Later({
  summary: { soFar, inAll, next },
}: {
  summary: AnswerSummary;
}): ReactElement | null {
  const seek = useRun((run) => run.seek);
  if (next === null) return null;
  const more = inAll - soFar;
  return (
    <div className="later">
      <span>
        {count(more)} {soFar > 0 ? "more" : more === 1 ? "answer" : "answers"} to come
      </span>
      <Button variant="outline" title={`Go to step ${count(next)}`} onClick={() => seek(next)}>
        Next
      </Button>
      <Button variant="outline" title="Go to the last step" onClick={() => seek(Infinity)}>
        Show all
      </Button>
    </div>
  );
}

export function AnswersView(): ReactElement {
  const summary = useRunQuery(askSummary);
  const complete = useRun((run) => run.summary?.status === "complete");
  const halted = useRun((run) => run.summary?.halted);
  const earlier = useRun(
    (run) => run.session !== null && run.request !== run.attempt && run.phase !== "running",
  );
  const [opened, setOpened] = useState<AnswerInfo | null>(null);
  // The news of the run's end comes before a fresh count, and one made on the way proves nothing.
  const finished = useRun(
    ({ phase, length }) =>
      phase !== "running" && phase !== "waiting" && summary?.countedAt === length,
  );
  const askWhy = useContext(AskWhy);
  let empty: ReactNode = "None yet.";
  if (finished && summary?.inAll === 0) {
    empty = complete ? "No answers: the query is false." : "No answers as far as this run got.";
    if (complete && askWhy)
      empty = (
        <>
          {empty}{" "}
          <Button variant="primary" onClick={() => askWhy({ kind: "query" })}>
            Why not?
          </Button>
        </>
      );
    if (halted) empty = "The program halted before the query had an answer.";
  }
  return (
    <>
      <PanelActions>{earlier && <Tag tone="conditional">of the earlier run</Tag>}</PanelActions>
      <div className="answers">
        <RowList
          label="Answers so far"
          read={read}
          render={render}
          wraps
          empty={empty}
          targetOf={({ id }) => ({ kind: "answer", id })}
          isLit={({ id, node }, { answer, nodes }) => id === answer || nodes.has(node)}
          isChanged={({ id }) => id === summary?.fresh}
          onOpen={(answer) =>
            askWhy ? askWhy({ kind: "answer", id: answer.id }) : setOpened(answer)
          }
        />
        {summary && summary.residual.length > 0 && (
          <Printout title="Residual clauses" text={`${summary.residual.join(".\n")}.`} />
        )}
        {summary?.output && (
          <Printout growing title="Output" text={summary.output} tainted={summary.tainted} />
        )}
        {summary && <Later summary={summary} />}
        {summary?.misled && summary.next === null && (
          <div className="later misled">
            <Offer hint="local" reason="Local holds worse answers back." />
          </div>
        )}
      </div>
      {opened && <AnswerDialog id={opened.id} onClose={() => setOpened(null)} />}
    </>
  );
}
