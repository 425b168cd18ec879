import { lazy, Suspense, useEffect, type ReactElement } from "react";
import { classes } from "../classes.ts";
import { useCompact } from "../controls/size.ts";
import { StrategyPicker } from "../controls/StrategyPicker.tsx";
import { runEdited } from "../editor/check.ts";
import { ExportButton } from "../export/ExportButton.tsx";
import { SearchMenu } from "../lists/SearchMenu.tsx";
import { PredictButton } from "../predict/PredictButton.tsx";
import { usePredictStepper } from "../predict/stepper.ts";
import { RunContext, useOwnRunStore } from "../run/context.ts";
import { HeaderSlot } from "../shell/HeaderSlot.tsx";
import { titleOf, usePrograms } from "../state/programs.ts";
import { useWorkspace } from "../state/workspace.ts";
import { Explanation } from "../transport/Explanation.tsx";
import { Transport } from "../transport/Transport.tsx";
import { Board } from "../views/Board.tsx";
import { ViewsMenu } from "../views/ViewsMenu.tsx";
import { followWorkspace } from "./follow.ts";
import { LinkedExplanation } from "./LinkedExplanation.tsx";
import { RunBanner } from "./RunBanner.tsx";
import { StaleMark } from "./StaleMark.tsx";
import { Welcome } from "./Welcome.tsx";
import "./explore.css";

const PredictPanel = lazy(async () => ({
  default: (await import("../predict/PredictPanel.tsx")).PredictPanel,
}));

export function ExplorePage(): ReactElement {
  const run = useOwnRunStore();
  const strategy = useWorkspace((state) => state.strategy);
  const views = useWorkspace((state) => state.views);
  const compact = useCompact();
  const predicting = usePredictStepper(run);
  useEffect(() => followWorkspace(run), [run]);
  return (
    <RunContext value={run}>
      <HeaderSlot name="middle">
        <StrategyPicker value={strategy} onChange={(chosen) => runEdited({ strategy: chosen })} />
      </HeaderSlot>
      <HeaderSlot name="actions">
        <SearchMenu />
        <ViewsMenu />
        <ExportButton
          offer={() => ({ title: titleOf(usePrograms.getState()), runs: [run.getState()] })}
        />
      </HeaderSlot>
      <div className="explore">
        <Board views={views} notice={<RunBanner />} overlay={<Welcome />} />
        <div className={classes("explore-foot", compact && "stacked")}>
          <StaleMark />
          <Suspense fallback={<Explanation info={null} />}>
            {predicting ? <PredictPanel /> : <LinkedExplanation />}
          </Suspense>
          <Transport stepper={predicting}>
            <PredictButton />
          </Transport>
        </div>
      </div>
    </RunContext>
  );
}
