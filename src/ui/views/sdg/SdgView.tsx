import { Group } from "lucide-react";
import { memo, useCallback, type ReactElement } from "react";
import { roomForGraph } from "../../../figures/needs.ts";
import type { Grouping, SdgPicture } from "../../../figures/sdg/sdg.ts";
import { Menu, MenuItem } from "../../kit/Menu.tsx";
import { PanelActions } from "../../kit/Panel.tsx";
import { useRun } from "../../state/run/context.ts";
import {
  type CameraViewProps,
  type Shoot,
  type Steer,
  useCamera,
  useSteer,
} from "../stage/camera.ts";
import { useSubgoalsPane, usePerRun } from "../stage/pane.ts";
import { Spoken } from "../stage/Spoken.tsx";
import { Viewport } from "../stage/Viewport.tsx";

const GROUPINGS: [Grouping, string][] = [
  ["subgoal", "Every subgoal"],
  ["scc", "Group by SCC"],
  ["predicate", "Group by predicate"],
];

interface SdgToolsProps {
  grouping: Grouping;
  onGroup(grouping: Grouping): void;
  steer: Steer;
}

const SdgTools = memo(function SdgTools({ grouping, onGroup, steer }: SdgToolsProps): ReactElement {
  return (
    <PanelActions>
      <Menu icon={Group} label="Group the graph">
        {GROUPINGS.map(([choice, title]) => (
          <MenuItem
            key={choice}
            checked={choice === grouping}
            onSelect={() => {
              onGroup(choice);
              steer((control) => control.reset());
            }}
          >
            {title}
          </MenuItem>
        ))}
      </Menu>
    </PanelActions>
  );
});

export function SdgView({ shared = null, scale }: CameraViewProps): ReactElement {
  const { attach, ...pane } = useSubgoalsPane(roomForGraph, scale);
  const [grouping, setGrouping] = usePerRun<Grouping>("subgoal");
  const lit = useRun((run) => run.litAtRest.subgoals);
  const shoot = useCallback<Shoot<SdgPicture>>(
    (session, request) => session.figures.sdg(request, grouping, lit),
    [grouping, lit],
  );
  const shot = useCamera(pane, shoot, shared);
  const steer = useSteer(typeof shot === "object" ? shot.control : null);
  const note = typeof shot === "object" && shot.picture.note;
  return (
    <div className="figure" ref={attach}>
      {typeof shot === "string" && <p className="empty">{shot}</p>}
      {typeof shot === "object" && pane.size && (
        <>
          <SdgTools grouping={grouping} onGroup={setGrouping} steer={steer} />
          <Viewport {...shot} pane={pane.size} />
          <Spoken marks={shot.picture.marks} more={shot.picture.edges} />
        </>
      )}
      {note && <p className="figure-note">{note}</p>}
    </div>
  );
}
