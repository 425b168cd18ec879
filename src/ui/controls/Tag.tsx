import type { ReactElement, ReactNode } from "react";
import { cssPaint, tint, type Tone } from "../../figures/palette.ts";
import "./controls.css";

/** A word in the colour of its operation or status. */
export function Tag({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  return (
    <span className="tag" style={{ color: cssPaint(tone), background: cssPaint(tint(tone)) }}>
      {children}
    </span>
  );
}
