import { Group, Scan } from "lucide-react";
import { useCallback, type ReactElement } from "react";
import type { Grouping, SdgPicture } from "../../figures/sdg/sdg.ts";
import { Button } from "../controls/Button.tsx";
import { PanelActions } from "../controls/Panel.tsx";
import { type Shoot, useCamera } from "./camera.ts";
import type { ForestViewProps } from "./ForestView.tsx";
import { usePane, usePerRun } from "./pane.ts";
import { Spoken } from "./Stage.tsx";
import { Viewport } from "./Viewport.tsx";

export function SdgView({ shared = null, scale }: Omit<ForestViewProps, "own">): ReactElement {
  const { attach, ...pane } = usePane(scale);
  const [grouping, setGrouping] = usePerRun<Grouping>("subgoal");
  const shoot = useCallback<Shoot<SdgPicture>>(
    (session, request) => session.figures.sdg(request, grouping),
    [grouping],
  );
  const shot = useCamera(pane, shoot, shared);
  const grouped = grouping === "predicate";
  return (
    <div className="figure-with-note">
      <div className="figure" ref={attach}>
        {typeof shot === "string" && <p className="empty">{shot}</p>}
        {typeof shot === "object" && pane.size && (
          <>
            <PanelActions>
              <Button
                icon={Group}
                label="Group by predicate"
                aria-pressed={grouped}
                onClick={() => {
                  setGrouping(grouped ? "subgoal" : "predicate");
                  shot.control.reset();
                }}
              />
              <Button
                icon={Scan}
                label="Fit the whole graph"
                aria-pressed={shot.control.fitted}
                onClick={shot.control.toggleFit}
              />
            </PanelActions>
            <Viewport {...shot} pane={pane.size} />
            <Spoken marks={shot.picture.marks} more={shot.picture.edges} />
          </>
        )}
      </div>
      {typeof shot === "object" && shot.picture.note && (
        <p className="figure-note">{shot.picture.note}</p>
      )}
    </div>
  );
}
