import type { ReactElement } from "react";
import { columnsOf } from "../../../text/columns.ts";
import { count } from "../../../text/counting.ts";
import type { AnswerRow } from "../../../analysis/compare/agreement.ts";
import { useWorkspace } from "../../state/workspace.ts";
import { Wrapping } from "../../views/lists/AnswerText.tsx";
import { useComparison } from "./model/comparison.ts";
import type { Findings } from "./model/findings.ts";
import { SetupHeads } from "./SetupLabel.tsx";

/** A longer answer stands above its places, since the room beside them would cut its names. */
const LONGEST_BESIDE = 10;
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

function Arrival({ arrival }: { arrival: AnswerRow["arrivals"][number] }): ReactElement {
  if (!arrival) return <td>–</td>;
  const { place, step, fate } = arrival;
  const Place = fate === "superseded" || fate === "false" ? "s" : "span";
  return (
    <td>
      <Place>{count(place) + (SUFFIXES[ORDINALS.select(place)] ?? "th")}</Place>{" "}
      <small>step {count(step)}</small>
      {fate !== "true" && <small>{fate === "false" ? "refuted" : fate}</small>}
    </td>
  );
}

/** The query's answers, with their place in each run. A click takes every column to that answer. */
export function AnswerOrder({ findings }: { findings: Findings }): ReactElement | null {
  const columns = useComparison((state) => state.columns);
  const { runs } = findings;
  const { rows, more } = findings.answers;
  if (rows.length === 0) return null;
  const above = rows.some(({ text }) => columnsOf(text) > LONGEST_BESIDE);

  function visit({ arrivals }: AnswerRow): void {
    useWorkspace.setState({ alignOn: null });
    for (const { setup, run } of columns) {
      const arrival = arrivals[runs.findIndex((other) => other.setup.key === setup.key)];
      if (arrival) run.getState().seek(arrival.step);
    }
  }

  return (
    <>
      <table className="scores answer-order" aria-label="Order of the answers">
        <SetupHeads corner="Answers" runs={runs} />
        {rows.map((row) => {
          const answer = (
            <th scope={above ? "rowgroup" : "row"} colSpan={above ? runs.length + 1 : 1}>
              <button
                type="button"
                aria-label={row.text}
                title={`Go to ${row.text}`}
                onClick={() => visit(row)}
              >
                <code>
                  <Wrapping text={row.text} />
                </code>
              </button>
            </th>
          );
          return (
            <tbody key={row.key}>
              {above && <tr>{answer}</tr>}
              <tr>
                {above ? <td /> : answer}
                {row.arrivals.map((arrival, at) => (
                  <Arrival key={at} arrival={arrival} />
                ))}
              </tr>
            </tbody>
          );
        })}
      </table>
      {more && <p className="empty">Only the earliest answers are listed.</p>}
    </>
  );
}
