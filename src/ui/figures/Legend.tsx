import type { ReactElement } from "react";
import { legend } from "../../figures/legend.ts";
import { usePane } from "./pane.ts";
import { Still } from "./Still.tsx";

/** With `comparing`, it also explains the mark on work that only one strategy does. */
export function Legend({ comparing = false }: { comparing?: boolean }): ReactElement {
  const { attach, baseScale } = usePane();
  return (
    <div className="legend" ref={attach} role="group" aria-label="Key to the figures" tabIndex={0}>
      {legend(comparing).map(({ title, entries }) => (
        <div key={title}>
          <h3>{title}</h3>
          <ul>
            {entries.map(({ sample, meaning }) => (
              <li key={meaning}>
                <Still figure={sample} scale={baseScale} />
                {meaning}
              </li>
            ))}
          </ul>
        </div>
      ))}
      <p>
        An edge of the forest has its clause or answer on the left and its bindings on the right.{" "}
        <code>‹then›</code>, <code>‹refute›</code> and <code>‹collect X›</code> end a condition, a{" "}
        <code>\+</code> and a <code>findall</code>. Click anything to read it in full. In a focused
        figure, <kbd>W</kbd> <kbd>A</kbd> <kbd>S</kbd> <kbd>D</kbd> pan, <kbd>+</kbd> <kbd>−</kbd>{" "}
        zoom, <kbd>F</kbd> fits, <kbd>0</kbd> follows, and <kbd>N</kbd> <kbd>P</kbd>{" "}
        <kbd>Enter</kbd> pick and open.
      </p>
    </div>
  );
}
