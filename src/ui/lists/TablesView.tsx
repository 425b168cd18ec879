import { useState, type ReactElement } from "react";
import type { Tone } from "../../figures/palette.ts";
import type { ConsumerInfo, SubgoalStatus } from "../../trace/model.ts";
import type { TableRow } from "../../worker/lists.ts";
import { Tag } from "../controls/Tag.tsx";
import { classes, count } from "../format.ts";
import { useRun } from "../run/context.ts";
import { useHighlight } from "../run/highlight.ts";
import { AnswerTag, AnswerText } from "./AnswerText.tsx";
import { AnswerDetails, TableDetails } from "./Details.tsx";
import { RowList } from "./RowList.tsx";
import type { ReadRows } from "./rows.ts";

const MOST_READERS = 3;

const STATUS_TONES: Record<SubgoalStatus, Tone> = {
  uncalled: "faded",
  incomplete: "generator",
  complete: "complete",
  abandoned: "negation",
};

const read: ReadRows<TableRow> = (session, step, window) => session.lists.tables(step, window);

const targetOf = (row: TableRow): { kind: "subgoal" | "answer"; id: number } =>
  row.kind === "table"
    ? { kind: "subgoal", id: row.table.subgoal }
    : { kind: "answer", id: row.answer.id };

/** A bookmark: these nodes have read the table as far as this row. */
function Readers({
  readers,
  verb,
}: {
  readers: ConsumerInfo[];
  verb: string;
}): ReactElement | null {
  const { nodes } = useHighlight();
  if (readers.length === 0) return null;
  const names = readers.map(({ name, role }) => `node ${name} (${role})`).join(", ");
  return (
    <span className="readers" title={`${verb} ${names}`}>
      {verb}{" "}
      {readers.slice(0, MOST_READERS).map(({ node, name }, index) => (
        <b key={index} className={classes(nodes.has(node) && "lit")}>
          {name}{" "}
        </b>
      ))}
      {readers.length > MOST_READERS && `+${count(readers.length - MOST_READERS)}`}
    </span>
  );
}

function render(row: TableRow): ReactElement {
  if (row.kind === "answer") {
    const { answer, readers } = row;
    return (
      <>
        <span className="row-indent" />
        <AnswerText answer={answer} />{" "}
        {(answer.superseded || answer.truth !== "true") && <AnswerTag answer={answer} />}{" "}
        <Readers readers={readers} verb="read to here by" />
      </>
    );
  }
  const { text, status, consumers, answerCount } = row.table;
  const open = status === "incomplete" ? consumers : [];
  const waiting = open.filter(({ role }) => role === "waiting");
  const unread = open.filter(({ role, read }) => role !== "waiting" && read === 0);
  return (
    <>
      <b className="row-text" title={text}>
        {text}
      </b>{" "}
      <Tag tone={STATUS_TONES[status]}>{status}</Tag>{" "}
      {answerCount === 0 && status === "complete" && <span className="readers">no answers</span>}
      <Readers readers={unread} verb={answerCount > 0 ? "unread by" : "called by"} />{" "}
      <Readers readers={waiting} verb="awaited by" />
    </>
  );
}

export function TablesView(): ReactElement {
  const [opened, setOpened] = useState<ReturnType<typeof targetOf> | null>(null);
  const sld = useRun((run) => run.request?.strategy === "sld");
  const Details = opened?.kind === "answer" ? AnswerDetails : TableDetails;
  return (
    <>
      <RowList
        label="Subgoals and their answers"
        read={read}
        render={render}
        empty={sld ? "SLD keeps no tables." : "No tabled subgoal has been called yet."}
        targetOf={targetOf}
        isLit={(row, { subgoal, answer }) =>
          targetOf(row).id === (row.kind === "table" ? subgoal : answer)
        }
        onOpen={(row) => setOpened(targetOf(row))}
      />
      {opened && <Details id={opened.id} onClose={() => setOpened(null)} />}
    </>
  );
}
