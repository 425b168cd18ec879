import { ListFilter } from "lucide-react";
import { useCallback, useState, type ReactElement } from "react";
import {
  OPERATIONS,
  STEP_KINDS,
  STEP_TITLES,
  type StepKind,
} from "../../../engine/vocabulary/steps.ts";
import { STEP_TONES } from "../../../figures/palette.ts";
import { plural } from "../../../text/counting.ts";
import { shortenPhrase } from "../../../text/terms/shorten.ts";
import type { EventRow } from "../../../worker/services/lists.ts";
import { classes } from "../../kit/classes.ts";
import { Menu, MenuItem } from "../../kit/Menu.tsx";
import { PanelActions } from "../../kit/Panel.tsx";
import { Tag } from "../../kit/Tag.tsx";
import { usePredict } from "../../state/predict.ts";
import { useRun } from "../../state/run/context.ts";
import { columnsOfWords, RowList, type RowRoom } from "./RowList.tsx";
import type { ReadRows } from "./rows.ts";

/** The columns that an event takes beside its number and its subgoal: its kind, and "→ node 12". */
const BESIDE_SUBGOAL = 22;

/** Null shows every step. */
type Filter = readonly StepKind[] | null;

function FilterMenu({
  kinds,
  onChange,
}: {
  kinds: Filter;
  onChange(kinds: Filter): void;
}): ReactElement {
  function toggle(kind: StepKind): void {
    const toggled = STEP_KINDS.filter(
      (other) => (kinds?.includes(other) ?? false) !== (other === kind),
    );
    onChange(toggled.length > 0 ? toggled : null);
  }
  return (
    <Menu icon={ListFilter} text={kinds ? `Filter: ${plural(kinds.length, "kind")}` : "Filter"}>
      <MenuItem checked={kinds === null} onSelect={() => onChange(null)}>
        Everything
      </MenuItem>
      <MenuItem checked={kinds === OPERATIONS} onSelect={() => onChange(OPERATIONS)}>
        SLG operations
      </MenuItem>
      <hr />
      {STEP_KINDS.map((kind) => (
        <MenuItem
          key={kind}
          keepOpen
          checked={kinds?.includes(kind) ?? false}
          onSelect={() => toggle(kind)}
        >
          <Tag tone={STEP_TONES[kind]}>{STEP_TITLES[kind]}</Tag>
        </MenuItem>
      ))}
    </Menu>
  );
}

/** What an event did. The node that it made is never left out, and in two lines it joins the first. */
function Brief({
  row,
  room,
  digits,
}: {
  row: EventRow;
  room: RowRoom;
  digits: number;
}): ReactElement {
  const { what, made } = row;
  const result = made === undefined ? "" : `→ ${made}`;
  const beside = digits + 2 + columnsOfWords(STEP_TITLES[row.kind]) + result.length;
  return (
    <>
      <span className={classes("row-text", row.future && "future")} title={row.brief}>
        {room.stacked ? what : shortenPhrase(what, room.columns - beside)}
      </span>{" "}
      <span className={classes(row.future && "future")}>{result}</span>
    </>
  );
}

export function EventsView(): ReactElement {
  const [kinds, setKinds] = useState<Filter>(null);
  const seek = useRun((run) => run.seek);
  const digits = useRun((run) => String(run.length).length);
  const predicting = usePredict((state) => state.on);
  const longest = useRun(({ needs }) => needs.longest);
  const read = useCallback<ReadRows<EventRow>>(
    (session, step, window) => session.lists.events(step, window, kinds),
    [kinds],
  );
  const render = useCallback(
    (row: EventRow, room: RowRoom) => (
      <>
        <span className="row-number" style={{ width: `${digits}ch` }}>
          {row.step}
        </span>{" "}
        {row.future && predicting ? (
          <span className="future">?</span>
        ) : (
          <>
            <Tag tone={row.future ? "faded" : STEP_TONES[row.kind]}>{STEP_TITLES[row.kind]}</Tag>{" "}
            <Brief row={row} room={room} digits={digits} />
          </>
        )}
      </>
    ),
    [digits, predicting],
  );
  return (
    <>
      <PanelActions>
        <FilterMenu kinds={kinds} onChange={setKinds} />
      </PanelActions>
      <RowList
        label="Event list"
        read={read}
        empty="This run has no event of the chosen kinds."
        targetOf={({ node, future }) => (future || node < 0 ? null : { kind: "node", id: node })}
        isLit={({ node, future }, { nodes }) => !future && nodes.has(node)}
        onOpen={({ step }) => seek(step)}
        render={render}
        stacks
        twoLinesUnder={digits + longest + BESIDE_SUBGOAL}
      />
    </>
  );
}
