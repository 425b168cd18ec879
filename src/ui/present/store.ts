import { create } from "zustand";
import { useWorkspace } from "../state/workspace.ts";
import { VIEW_NAMES, type ViewName } from "../views/names.ts";
import "./present.css";

export const usePresenting = create<boolean>(() => false);

/** All of Explore's views cannot be large at once. Someone who has hidden none gets these. */
let stageViews: readonly ViewName[] = ["forest", "stack"];
let narrowed = false;

function onKeyDown(event: KeyboardEvent): void {
  const closesSomething =
    event.defaultPrevented || document.querySelector("dialog[open], :popover-open");
  if (event.key === "Escape" && !closesSomething) stopPresenting();
}

/** In full screen the browser keeps Escape to itself. */
function onFullScreenChange(): void {
  if (!document.fullscreenElement) stopPresenting();
}

function set(presenting: boolean): void {
  document.documentElement.toggleAttribute("data-presenting", presenting);
  usePresenting.setState(presenting, true);
}

export function startPresenting(): void {
  const { page, views } = useWorkspace.getState();
  narrowed = page === "explore" && views.length === VIEW_NAMES.length;
  if (narrowed) useWorkspace.setState({ views: stageViews });
  set(true);
  window.addEventListener("keydown", onKeyDown);
  document.addEventListener("fullscreenchange", onFullScreenChange);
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
  window.removeEventListener("keydown", onKeyDown);
  document.removeEventListener("fullscreenchange", onFullScreenChange);
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
