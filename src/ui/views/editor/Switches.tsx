import { SlidersHorizontal } from "lucide-react";
import type { ReactElement } from "react";
import { CALL_SUBSUMPTIONS, USES_TABLES } from "../../../engine/vocabulary/strategies.ts";
import type { Diagnostic } from "../../../prolog/syntax/diagnostic.ts";
import { Button } from "../../kit/Button.tsx";
import { Menu, MenuItem } from "../../kit/Menu.tsx";
import { EARLY_HINT, TABLE_KINDS } from "../../kit/StrategyPicker.tsx";
import { useWorkspace, type Workspace } from "../../state/workspace.ts";
import { runEdited } from "./check.ts";
import "./switches.css";

/** The switch for early completion, and a menu for call subsumption. SLD and a derivation have neither. */
export function Switches(): ReactElement {
  const tabled = useWorkspace(({ strategy, choosing }) => USES_TABLES[strategy] && !choosing);
  const early = useWorkspace(({ earlyCompletion }) => tabled && earlyCompletion === true);
  const kind = useWorkspace(({ callSubsumption }) => (tabled && callSubsumption) || "declared");
  return (
    <div className="switches">
      <label
        className="switch"
        title={tabled ? EARLY_HINT : "Only a strategy that keeps tables has this"}
      >
        <input
          type="checkbox"
          checked={early}
          disabled={!tabled}
          onChange={() => runEdited({ earlyCompletion: !early })}
        />
        <span>Early completion</span>
      </label>
      <Menu
        label="Call subsumption"
        disabled={!tabled}
        className={kind === "declared" ? "table-kind" : "table-kind thrown"}
        text={
          <>
            <SlidersHorizontal aria-hidden />
            {kind !== "declared" && <span>{TABLE_KINDS[kind].title}</span>}
          </>
        }
      >
        <h3>Call subsumption</h3>
        {CALL_SUBSUMPTIONS.map((callSubsumption) => (
          <MenuItem
            key={callSubsumption}
            checked={callSubsumption === kind}
            detail={TABLE_KINDS[callSubsumption].hint}
            onSelect={() => runEdited({ callSubsumption })}
          >
            {TABLE_KINDS[callSubsumption].title}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}

type Hint = NonNullable<Diagnostic["hint"]>;

const OFFERS: Record<Hint, { text: string; changes: Partial<Workspace> }> = {
  "early-completion": { text: "Turn on early completion", changes: { earlyCompletion: true } },
  local: { text: "Switch to Local", changes: { strategy: "local" } },
};

/** Takes up a hint in one click. Only Explore has it, since other pages choose their own runs. */
export function Offer({ hint, reason }: { hint: Hint; reason?: string }): ReactElement | null {
  const applies = useWorkspace(
    ({ page, strategy, choosing }) =>
      page === "explore" &&
      (choosing ? hint === "local" : hint !== "local" || strategy !== "local"),
  );
  const { text, changes } = OFFERS[hint];
  if (!applies) return null;
  return (
    <>
      {reason && <span>{reason}</span>}
      <Button variant="outline" className="offer" onClick={() => runEdited(changes)}>
        {text}
      </Button>
    </>
  );
}
