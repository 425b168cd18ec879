import { ZoomIn, ZoomOut } from "lucide-react";
import { memo, useState, type ReactElement, type WheelEvent } from "react";
import { Button } from "../controls/Button.tsx";
import { useSize } from "../controls/size.ts";
import { useStable } from "../controls/stable.ts";
import { count } from "../../prolog/counting.ts";
import { useRun } from "../run/context.ts";
import { FEWEST_STEPS, fractionOf, stretchAround, type Stretch } from "./stretch.ts";
import { TimelinePlot } from "./TimelinePlot.tsx";

const BUTTON_ZOOM = 4;
const WHEEL_ZOOM = 1.004;

interface ZoomProps {
  widest: boolean;
  narrowest: boolean;
  scale(factor: number): void;
}

const ZoomButtons = memo(function ZoomButtons({
  widest,
  narrowest,
  scale,
}: ZoomProps): ReactElement {
  return (
    <>
      {" "}
      <Button
        icon={ZoomOut}
        label="Widen timeline"
        aria-disabled={widest}
        onClick={() => scale(BUTTON_ZOOM)}
      />
      <Button
        icon={ZoomIn}
        label="Magnify timeline"
        aria-disabled={narrowest}
        onClick={() => scale(1 / BUTTON_ZOOM)}
      />
    </>
  );
});

/** The slider over the run. Zoomed in, it turns the page when the step leaves it. */
export function Timeline({ onSeek }: { onSeek(step: number): void }): ReactElement {
  const step = useRun((run) => Math.max(1, run.step));
  const length = useRun((run) => Math.max(1, run.length));
  const request = useRun((run) => run.request);
  const [track, setTrack] = useState<HTMLElement | null>(null);
  const { width, height } = useSize(track);
  const [zoom, setZoom] = useState<(Stretch & { request: typeof request }) | null>(null);

  const zoomed = zoom !== null && zoom.request === request && zoom.to <= length;
  const stretch = zoomed ? zoom : { from: 1, to: length };
  const { from, to } = stretch;
  const size = to - from + 1;
  if (zoomed && (step < from || step > to)) {
    setZoom({ ...stretchAround(step, size, length), request });
  }

  const scale = useStable((factor: number) => {
    const next = stretchAround(step, size * factor, length);
    setZoom(next.to - next.from + 1 < length ? { ...next, request } : null);
  });

  const onWheel = (event: WheelEvent): void => scale(WHEEL_ZOOM ** event.deltaY);

  return (
    <div className="timeline">
      <div
        className="timeline-track"
        ref={setTrack}
        title="A tick per SLG operation, over the height of the stack. Its frozen part is tinted."
        onWheel={onWheel}
      >
        {width > 0 && <TimelinePlot from={from} to={to} width={width} height={height} />}
        {zoomed && (
          <span className="timeline-range">
            {count(from)}–{count(to)}
          </span>
        )}
        <div
          className="timeline-cursor"
          style={{ translate: `${fractionOf(step, stretch) * width}px` }}
        />
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${count(step)} of ${count(length)}`}
          min={from}
          max={to}
          value={step}
          onChange={(event) => onSeek(event.target.valueAsNumber)}
        />
      </div>
      <ZoomButtons widest={!zoomed} narrowest={size <= FEWEST_STEPS} scale={scale} />
    </div>
  );
}
