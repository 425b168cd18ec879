import { useEffect, useState, type ReactElement } from "react";
import { classes } from "../classes.ts";
import { Panel } from "../controls/Panel.tsx";
import { useSize } from "../controls/size.ts";
import { Tabs } from "../controls/Tabs.tsx";
import { ProgramEditor } from "../editor/ProgramEditor.tsx";
import { followWorkspace } from "../explore/follow.ts";
import { RunBanner } from "../explore/RunBanner.tsx";
import { RunContext, useOwnRunStore } from "../run/context.ts";
import { useWorkspace } from "../state/workspace.ts";
import { Explanation } from "../transport/Explanation.tsx";
import { Transport } from "../transport/Transport.tsx";
import type { ViewName } from "../views/names.ts";
import { VIEWS } from "../views/registry.ts";
import { ViewPanel } from "../views/ViewPanel.tsx";

/** From this width on, the stack stands beside the other views. */
const WIDE = 720;

/** Explore in little room: the link's views as tabs, the explanation and the main controls. */
export function Player(): ReactElement {
  const run = useOwnRunStore();
  const views = useWorkspace((state) => state.views);
  const [chosen, setChosen] = useState<ViewName>("forest");
  const [box, setBox] = useState<HTMLElement | null>(null);
  const wide = (useSize(box).width || innerWidth) >= WIDE;
  useEffect(() => followWorkspace(run), [run]);

  const beside = wide && views.length > 1 && views.includes("stack");
  const tabbed = views.filter((name) => !(beside && name === "stack"));
  const current = tabbed.includes(chosen) ? chosen : tabbed[0];
  const tabs = tabbed.map((name) => ({ name, title: VIEWS[name].short }));
  const view =
    current === "editor" ? (
      <Panel title="Editor" heading="Edits here are not saved">
        <ProgramEditor />
      </Panel>
    ) : (
      <ViewPanel key={current} name={current} />
    );
  return (
    <RunContext value={run}>
      <div className="player" ref={setBox}>
        {current !== "editor" && <RunBanner />}
        <div className="player-views">
          {tabs.length > 1 ? (
            <Tabs label="View" tabs={tabs} current={current} onSelect={(name) => setChosen(name)}>
              {view}
            </Tabs>
          ) : (
            view
          )}
          {beside && <ViewPanel name="stack" />}
        </div>
        <div className={classes("player-foot", !wide && "stacked")}>
          <Explanation />
          <Transport minimal />
        </div>
      </div>
    </RunContext>
  );
}
