import { Maximize2, Minimize2 } from "lucide-react";
import { Fragment, useState, type ReactElement, type ReactNode } from "react";
import { Group, Panel as Pane, Separator } from "react-resizable-panels";
import { Button } from "../controls/Button.tsx";
import { useCompact } from "../controls/size.ts";
import { Tabs } from "../controls/Tabs.tsx";
import { classes } from "../format.ts";
import { layoutOf, type Layout } from "./layout.ts";
import type { ViewName } from "./names.ts";
import { VIEWS } from "./registry.ts";
import { ViewPanel } from "./ViewPanel.tsx";
import "./board.css";

interface BoardProps {
  views: readonly ViewName[];
  /** Shown above the views while the editor, which would say it, is out of sight. */
  notice?: ReactNode;
}

function TabbedViews({ views, notice }: BoardProps): ReactElement {
  const [chosen, setChosen] = useState<ViewName>("forest");
  const current = views.includes(chosen) ? chosen : views[0];
  const tabs = views.map((name) => ({ name, title: VIEWS[name].short }));
  return (
    <>
      {current !== "editor" && notice}
      <div className="board">
        <Tabs label="View" tabs={tabs} current={current} onSelect={(name) => setChosen(name)}>
          <ViewPanel key={current} name={current} />
        </Tabs>
      </div>
    </>
  );
}

function TiledViews({ views, notice }: BoardProps): ReactElement {
  const [chosen, setChosen] = useState<ViewName | null>(null);
  const maximised = chosen && views.includes(chosen) ? chosen : null;
  const layout = layoutOf(views);

  // A maximised view covers the others, so that all keep their state.
  function tile(name: ViewName): ReactElement {
    const full = name === maximised;
    const button = (
      <Button
        icon={full ? Minimize2 : Maximize2}
        label={full ? "Restore" : "Maximise"}
        onClick={() => setChosen(full ? null : name)}
      />
    );
    return (
      <div className={classes("tile", full && "maximised")}>
        <ViewPanel name={name} actions={views.length > 1 && button} />
      </div>
    );
  }

  function arrange(part: Layout): ReactElement {
    if ("view" in part) return tile(part.view);
    const total = part.parts.reduce((sum, { weight }) => sum + weight, 0);
    return (
      <Group orientation={part.orientation} disabled={maximised !== null}>
        {part.parts.map((child, index) => (
          <Fragment key={"view" in child ? child.view : child.weight}>
            {index > 0 && <Separator className="divider" aria-label="Resize" />}
            <Pane defaultSize={`${(100 * child.weight) / total}%`} minSize={64}>
              {arrange(child)}
            </Pane>
          </Fragment>
        ))}
      </Group>
    );
  }

  const editorInSight = views.includes("editor") && (maximised ?? "editor") === "editor";
  return (
    <>
      {!editorInSight && notice}
      <div className={classes("board", maximised !== null && "covered")}>
        {layout && arrange(layout)}
      </div>
    </>
  );
}

/** Views of the run in context: in resizable panels, or as tabs where the window is small. */
export function Board(props: BoardProps): ReactElement {
  return useCompact() ? <TabbedViews {...props} /> : <TiledViews {...props} />;
}
