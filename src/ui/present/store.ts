import { create } from "zustand";
import { useWorkspace } from "../state/workspace.ts";
import { VIEW_NAMES, type ViewName } from "../views/names.ts";

export const usePresenting = create<boolean>(() => false);

/** All of Explore's views cannot be large at once. Someone who has hidden none gets these. */
let stageViews: readonly ViewName[] = ["forest", "stack"];
let narrowed = false;

function set(presenting: boolean): void {
  document.documentElement.toggleAttribute("data-presenting", presenting);
  usePresenting.setState(presenting, true);
}

export function startPresenting(): void {
  const { page, views } = useWorkspace.getState();
  narrowed = page === "explore" && views.length === VIEW_NAMES.length;
  if (narrowed) useWorkspace.setState({ views: stageViews });
  set(true);
  // A frame may forbid full screen, and a phone may lack it. The window then has to do.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function stopPresenting(): void {
  if (!usePresenting.getState()) return;
  if (narrowed) {
    stageViews = useWorkspace.getState().views;
    useWorkspace.setState({ views: VIEW_NAMES });
  }
  set(false);
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
