import { Maximize2, Minimize2 } from "lucide-react";
import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { useShallow } from "zustand/react/shallow";
import { VIEW_NAMES, type ViewName } from "../../../analysis/lessons/view-names.ts";
import { clauseLines } from "../../../prolog/syntax/clause-text.ts";
import { Button } from "../../kit/Button.tsx";
import { classes } from "../../kit/classes.ts";
import { useEscape } from "../../kit/escape.ts";
import { SlotOutlet } from "../../kit/HeaderSlot.tsx";
import { fontSizeOf, useSize } from "../../kit/size.ts";
import { Split } from "../../kit/Split.tsx";
import { TabList } from "../../kit/Tabs.tsx";
import { useRun } from "../../state/run/context.ts";
import { Covered } from "../../state/stacks-on-screen.ts";
import { watchQuestion } from "../../state/why.ts";
import { ClauseStrip } from "../../views/editor/ClauseStrip.tsx";
import { useChoosing } from "../../state/run/turn.ts";
import { viewOf, VIEWS } from "../../views/registry.ts";
import { EditorTile } from "./EditorTile.tsx";
import { EDITOR_BAR, layoutOf, type Layout } from "./layout.ts";
import { ViewPanel } from "./ViewPanel.tsx";
import { groupViews, membersOf, swapView, useDrags, useOfferedViews } from "./views.ts";
import "./board.css";

interface BoardProps {
  views: readonly ViewName[];
  /** Shown above the views while the editor, which would say it, is out of sight. */
  notice: ReactNode;
  /** Drawn over the forest. */
  overlay: ReactNode;
}

/** The views of the run in context, in resizable panels that suit its program. */
export function Board({ views, notice, overlay }: BoardProps): ReactElement {
  const [box, setBox] = useState<HTMLElement | null>(null);
  const size = useSize(box);
  const rem = fontSizeOf(null);
  const room = { width: size.width / rem, height: size.height / rem };
  const program = useRun((run) => run.request?.program ?? "");
  const clauses = useMemo(() => clauseLines(program), [program]);
  const [frames, subgoals, ...empty] = useRun(
    useShallow(({ summary }): [number, number, ...ViewName[]] => [
      Math.min(summary?.stats.peakStack ?? 0, 20),
      Math.min(summary?.stats.subgoalCalls ?? 0, 20),
      ...VIEW_NAMES.filter((name) => summary && VIEWS[name].isEmpty?.(summary)),
    ]),
  );
  const needs = useRun(useShallow((run) => run.needs));
  const choosing = useChoosing();
  const [editorChrome, setEditorChrome] = useState(EDITOR_BAR);
  const shown = groupViews(views, empty);
  const { layout, placement } = layoutOf(shown, room, {
    clauses,
    frames,
    subgoals,
    needs,
    editorChrome,
    choosing,
  });
  const drags = useDrags();
  const offered = useOfferedViews();

  const [chosen, setChosen] = useState<ViewName | null>(null);
  const all = Object.values(shown).flat();
  const maximised = chosen && all.includes(chosen) ? chosen : null;
  useEffect(() => watchQuestion(() => setChosen((name) => name && "why")), []);
  useEscape(
    maximised !== null,
    useCallback(() => setChosen(null), []),
  );

  function tabsOf(name: ViewName): ReactNode {
    const { group } = VIEWS[name];
    const members = membersOf(group).filter(
      (other) => other === name || (offered.includes(other) && !all.includes(other)),
    );
    if (name !== shown[group][0] || members.length < 2) return null;
    return (
      <TabList
        label="Views in this panel"
        tabs={members.map((other) => ({ name: other, title: viewOf(other, choosing).title }))}
        current={name}
        onSelect={(other) => {
          swapView(name, other);
          if (maximised) setChosen(other);
        }}
      />
    );
  }

  // A maximised view covers the others, so that all keep their state.
  function tile(name: ViewName): ReactElement {
    if (name === "editor")
      return <EditorTile strip={placement === "strip"} room={room} onChrome={setEditorChrome} />;
    const full = name === maximised;
    const button = (
      <Button
        icon={full ? Minimize2 : Maximize2}
        label={full ? "Restore" : "Maximise"}
        title={full ? "Restore (Escape)" : "Maximise"}
        onClick={() => setChosen(full ? null : name)}
      />
    );
    return (
      <div className={classes("tile", full && "maximised")}>
        <Covered value={maximised !== null && !full}>
          <ViewPanel name={name} tabs={tabsOf(name)} actions={all.length > 1 && button}>
            {name === "forest" && overlay}
          </ViewPanel>
        </Covered>
      </div>
    );
  }

  function arrange(part: Layout): ReactElement {
    if ("view" in part) return tile(part.view);
    const { orientation, parts } = part;
    const key = [placement, ...parts.map(({ name }) => name)].join(" ");
    const total = parts.reduce((sum, { size }) => sum + size, 0);
    const dragged = drags[key];
    const shares = parts.map(({ name, size }) => [name, dragged?.[name] ?? (100 * size) / total]);
    return (
      <Split
        orientation={orientation}
        parts={parts.map((child) => ({ name: child.name, content: arrange(child) }))}
        shares={Object.fromEntries(shares)}
        onDrag={(moved) => useDrags.setState({ [key]: moved ?? undefined })}
      />
    );
  }

  return (
    <>
      {maximised || !views.includes("editor") ? (
        <>
          {notice}
          <ClauseStrip />
        </>
      ) : (
        <SlotOutlet name="banner" className="slot" />
      )}
      <div className={classes("board", maximised !== null && "covered")} ref={setBox}>
        {size.width > 0 && layout && arrange(layout)}
        {!layout && <p className="empty">This run has nothing to show in the chosen views.</p>}
      </div>
    </>
  );
}
