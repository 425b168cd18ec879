import { useCallback, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { type NeededRoom, scaleWithin } from "../../../figures/needs.ts";
import type { Size } from "../../../figures/shapes.ts";
import { NATURAL_FONT_SIZE } from "../../../figures/text.ts";
import { fontSizeOf, useSize } from "../../kit/size.ts";
import { useRun } from "../../state/run/context.ts";

export interface Pane {
  element: HTMLElement | null;
  attach(element: HTMLElement | null): void;
  /** Null while it has no room, as in a hidden tab. */
  size: Size | null;
  /** Figures grow with the text round them. */
  baseScale: number;
}

export function usePane(scale = 1): Pane {
  const [element, attach] = useState<HTMLElement | null>(null);
  const measured = useSize(element);
  return useMemo(() => {
    const size = measured.width >= 40 && measured.height >= 40 ? measured : null;
    const baseScale = Math.max(1, fontSizeOf(element) / NATURAL_FONT_SIZE) * scale;
    return { element, attach, size, baseScale };
  }, [element, measured, scale]);
}

/** For a stack or the graph, whose subgoals decide how much it may grow. */
export function useSubgoalsPane(roomFor: NeededRoom, scale = 1): Pane {
  const pane = usePane(scale);
  const needed = useRun(useShallow(({ needs }) => roomFor(needs)));
  return useMemo(() => {
    const { size, baseScale } = pane;
    return size ? { ...pane, baseScale: scaleWithin(size, needed, baseScale) } : pane;
  }, [pane, needed]);
}

/** State that goes back to `initial`, which must be stable, when another run is shown. */
export function usePerRun<T>(initial: T): [T, (value: T) => void] {
  const session = useRun((run) => run.session);
  const [held, hold] = useState({ session, value: initial });
  const set = useCallback((value: T) => hold({ session, value }), [session]);
  return [held.session === session ? held.value : initial, set];
}
