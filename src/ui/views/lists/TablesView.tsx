import { Check, CircleDashed, TriangleAlert, type LucideIcon, X } from "lucide-react";
import { Fragment, useContext, useState, type ReactElement } from "react";
import type { Outdating } from "../../../engine/vocabulary/steps.ts";
import { USES_TABLES } from "../../../engine/vocabulary/strategies.ts";
import type { Tone } from "../../../figures/palette.ts";
import { columnsOf } from "../../../text/columns.ts";
import { count, joined, plural } from "../../../text/counting.ts";
import { mend } from "../../../text/terms/structure.ts";
import type { ConsumerInfo, SubgoalStatus, TableInfo } from "../../../trace/model.ts";
import type { Reader, TableRow } from "../../../worker/services/lists.ts";
import { classes } from "../../kit/classes.ts";
import { Tag } from "../../kit/Tag.tsx";
import { useRun } from "../../state/run/context.ts";
import { useHighlight } from "../../state/run/highlight.ts";
import { AskWhy } from "../../state/why.ts";
import { AnswerTag, Standing, verdictOf } from "./AnswerText.tsx";
import { AnswerDialog, outdatingOf, progressOf, TableDialog } from "./RowDialogs.tsx";
import { columnsOfWords, RowList, type RowRoom } from "./RowList.tsx";
import type { ReadRows } from "./rows.ts";

const EARLY = "completed early";
const MOST_READERS = 4;
const MOST_CONSUMERS = 2;
/** What a badge takes beyond its number. */
const BADGE_COLUMNS = 1.5;
/** A heading's number, and its status as an icon. */
const BESIDE_HEADING = 7;

const STATUSES: Record<SubgoalStatus | Outdating, { tone: Tone; icon: LucideIcon }> = {
  uncalled: { tone: "faded", icon: CircleDashed },
  incomplete: { tone: "generator", icon: CircleDashed },
  complete: { tone: "complete", icon: Check },
  abandoned: { tone: "negation", icon: X },
  stale: { tone: "conditional", icon: TriangleAlert },
  invalidated: { tone: "negation", icon: X },
  abolished: { tone: "negation", icon: X },
};

const read: ReadRows<TableRow> = (session, step, window) => session.lists.tables(step, window);

const widest = (lines: string[]): number => Math.max(...lines.map(columnsOf));

const targetOf = (row: TableRow): { kind: "subgoal" | "answer"; id: number } =>
  row.kind === "table"
    ? { kind: "subgoal", id: row.table.subgoal }
    : { kind: "answer", id: row.answer.id };

/** A node's number, lit along with the node. */
function Badge({ reader: { node, name } }: { reader: Reader }): ReactElement {
  return <b className={classes(useHighlight().nodes.has(node) && "lit")}>{name}</b>;
}

/** As many of an answer's readers as `columns` hold. */
function Readers({
  readers,
  columns,
}: {
  readers: Reader[];
  columns: number;
}): ReactElement | null {
  const width = (shown: Reader[]): number =>
    shown.reduce(
      (sum, { name }) => sum + name.length + BADGE_COLUMNS,
      shown.length < readers.length ? 2 : 0,
    );
  const shown = readers.slice(0, MOST_READERS);
  while (shown.length > 0 && width(shown) > columns) shown.pop();
  if (shown.length === 0) return null;
  return (
    <span
      className="readers"
      title={`Read by ${joined(readers.map(({ name }) => `node ${name}`))}`}
    >
      {width(shown) + columnsOfWords("read by") <= columns && "read by "}
      {shown.map((reader) => (
        <Fragment key={reader.node}>
          <Badge reader={reader} />{" "}
        </Fragment>
      ))}
      {readers.length > shown.length && "…"}
    </span>
  );
}

const readSoFar = ({ role, read }: ConsumerInfo): string =>
  role === "waiting" ? "waits" : `has read ${count(read)}`;

/** How far each caller has read, for as many as `columns` hold: those that lag behind first. */
function Progress({ table, columns }: { table: TableInfo; columns: number }): ReactElement | null {
  const shown = table.consumers.toSorted((a, b) => a.read - b.read).slice(0, MOST_CONSUMERS);
  const more = (): string =>
    table.consumerCount > shown.length ? ` +${count(table.consumerCount - shown.length)}` : "";
  const fits = (prefix: string): boolean => {
    const words = shown.map((one) => `${prefix}${one.name} ${readSoFar(one)}`).join(", ");
    return columnsOfWords(words + more()) + shown.length <= columns;
  };
  while (shown.length > 0 && !fits("")) shown.pop();
  if (shown.length === 0) return null;
  return (
    <span className="readers">
      {shown.map((consumer, index) => (
        <span key={index} title={progressOf(consumer, table)}>
          {index > 0 && ", "}
          {fits("node ") && "node "}
          <Badge reader={consumer} /> {readSoFar(consumer)}
        </span>
      ))}
      {more()}
    </span>
  );
}

/** The worker has fitted the term to the row. What is said about it takes the room that is left. */
function render(row: TableRow, { columns }: RowRoom): ReactElement {
  if (row.kind === "answer") {
    const { answer, label, delays, tagged, readers, skippedBy, dropped } = row;
    const used = widest(delays ? [...label, `${label.at(-1)} :- ${delays} |`] : label) + 2;
    const conditions = answer.conditions.join(" ; ");
    return (
      <>
        <span className="row-indent" />
        <Standing
          answer={answer}
          idle={dropped || skippedBy !== null}
          title={mend(answer.text) + (delays && `, with ${conditions} delayed`)}
        >
          {label.join("\n")}
          {delays && (
            <span className="delays">
              {" :- "}
              <u>{delays}</u>
              {" |"}
            </span>
          )}
        </Standing>{" "}
        {tagged && <AnswerTag answer={answer} />}{" "}
        {skippedBy ? (
          <span className="readers skipped">
            {used + columnsOfWords(`skipped by ${skippedBy.name}`) + BADGE_COLUMNS <= columns ? (
              <>
                skipped by <Badge reader={skippedBy} />
              </>
            ) : (
              used + columnsOfWords("skipped") <= columns && "skipped"
            )}
          </span>
        ) : (
          <Readers
            readers={readers}
            columns={columns - used - (tagged ? columnsOfWords(verdictOf(answer)[0]) : 0)}
          />
        )}
      </>
    );
  }
  const { table, number, label, early } = row;
  const status = table.outdated?.how ?? table.status;
  const room = columns - number.length - 1 - widest(label);
  const words = early && !table.outdated && columnsOfWords(EARLY) <= room ? EARLY : status;
  const left = room - columnsOfWords(words);
  const { tone, icon: Icon } = STATUSES[status];
  const answers = plural(table.answerCount, "answer");
  return (
    <>
      <b className="row-text" title={mend(table.text)}>
        <span className="subgoal-number">{number}</span>{" "}
        {label.join(`\n${" ".repeat(number.length + 1)}`)}
      </b>{" "}
      <Tag tone={tone} title={table.outdated ? outdatingOf(table.outdated) : words}>
        {left < -1 && <Icon size="1.1em" aria-hidden />}
        <span className={classes(left < -1 && "visually-hidden")}>{words}</span>
      </Tag>{" "}
      {table.status === "incomplete" ? (
        <Progress table={table} columns={left} />
      ) : (
        columnsOfWords(answers) <= left && <span className="readers">{answers}</span>
      )}
    </>
  );
}

export function TablesView(): ReactElement {
  const [opened, setOpened] = useState<ReturnType<typeof targetOf> | null>(null);
  const askWhy = useContext(AskWhy);
  const tabled = useRun(({ request }) => !request || USES_TABLES[request.strategy]);
  const needed = useRun(({ needs }) => needs.columns);
  const Opened = opened?.kind === "answer" ? AnswerDialog : TableDialog;
  return (
    <>
      <RowList
        label="Subgoals and their answers"
        read={read}
        render={render}
        twoLinesUnder={needed + BESIDE_HEADING}
        empty={tabled ? "No tabled subgoal has been called yet." : "SLD keeps no tables."}
        targetOf={targetOf}
        isLit={(row, { subgoal, answer }) =>
          targetOf(row).id === (row.kind === "table" ? subgoal : answer)
        }
        onOpen={(row) =>
          askWhy && row.kind === "answer"
            ? askWhy({ kind: "answer", id: row.answer.id })
            : setOpened(targetOf(row))
        }
      />
      {opened && <Opened id={opened.id} onClose={() => setOpened(null)} />}
    </>
  );
}
