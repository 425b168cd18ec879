import { useCallback, type ReactElement } from "react";
import { roomForStack } from "../../../figures/needs.ts";
import type { Figure, Size } from "../../../figures/shapes.ts";
import { useRunQuery, type Ask } from "../../state/run/query.ts";
import type { RemoteSession } from "../../state/run/store.ts";
import { useSubgoalsPane } from "../stage/pane.ts";
import { Spoken } from "../stage/Spoken.tsx";
import { Stage } from "../stage/Stage.tsx";

export interface StackPaneProps {
  /** Gives the figure that fills a pane, or the reason why there is none. Must be stable. */
  draw(session: RemoteSession, step: number, pane: Size): Promise<Figure | string>;
  /** Enlarges the figure beyond what the font size round it asks for. */
  scale?: number;
}

/** A stack gains nothing from being wider. */
const WIDEST = 620;

/** Either stack, drawn to the size of its pane. */
export function StackPane({ draw, scale }: StackPaneProps): ReactElement {
  const { attach, size, baseScale } = useSubgoalsPane(roomForStack, scale);
  const ask = useCallback<Ask<{ step: number; figure: Figure | string }>>(
    async (session, step) => {
      const width = Math.min(WIDEST, size!.width / baseScale);
      return {
        step,
        figure: await draw(session, step, { width, height: size!.height / baseScale }),
      };
    },
    [draw, size, baseScale],
  );
  const { step, figure } = useRunQuery(size && ask) ?? {};
  return (
    <div className="figure" ref={attach} data-step={step}>
      {typeof figure === "string" && <p className="empty">{figure}</p>}
      {typeof figure === "object" && size && (
        <>
          <Stage
            figure={figure}
            transform={`translate(${(size.width - figure.width * baseScale) / 2}) scale(${baseScale})`}
          />
          <Spoken marks={figure.marks} />
        </>
      )}
    </div>
  );
}
