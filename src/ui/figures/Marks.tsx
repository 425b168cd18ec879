import { createElement, memo, type ReactElement, type ReactNode } from "react";
import { cssPaint } from "../../figures/palette.ts";
import { grow, type Mark, type Thing } from "../../figures/shapes.ts";
import { svgElement } from "../../figures/svg.ts";
import type { Highlight } from "../../worker/protocol.ts";
import { useHighlight } from "../run/highlight.ts";
import type { Tip } from "./tip.ts";

/** Of plain data. Each picture is a fresh copy, though a step changes few of its shapes. */
function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  const [one, other] = [a, b] as Record<string, unknown>[];
  for (const name in one) if (!alike(one[name], other[name])) return false;
  for (const name in other) if (!(name in one)) return false;
  return true;
}

const MarkGroup = memo(function MarkGroup({
  mark,
  tip,
}: {
  mark: Mark;
  tip?: string;
}): ReactElement {
  const { key, shapes, target, changed } = mark;
  return (
    <g data-key={key} className={target ? "thing" : changed ? "changed" : undefined}>
      {target && <title>{tip ?? target.label}</title>}
      {shapes.map((shape, index) => {
        const { tag, attributes, text } = svgElement(shape, cssPaint);
        return createElement(tag, { key: index, ...attributes }, text);
      })}
    </g>
  );
}, alike);

export const Marks = memo(function Marks({ marks, tip }: { marks: Mark[]; tip?: Tip }): ReactNode {
  return marks.map((mark) => (
    <MarkGroup key={mark.key} mark={mark} tip={mark.key === tip?.key ? tip.text : undefined} />
  ));
});

function isLit(thing: Thing, { nodes, subgoal, answer }: Highlight): boolean {
  switch (thing.kind) {
    case "node":
      return nodes.has(thing.id) || (answer !== null && thing.answer === answer);
    case "frame":
      return nodes.has(thing.node);
    case "subgoal":
      return thing.id === subgoal;
    default:
      return false;
  }
}

/** Rings round all that relates to what the user points at, here or in another view. */
export function Rings({ marks, chosen }: { marks: Mark[]; chosen: string | null }): ReactNode {
  const highlight = useHighlight();
  return marks.map(
    ({ key, target, shapes: [outline] }) =>
      target &&
      (key === chosen || isLit(target.thing, highlight)) && (
        <rect
          key={key}
          data-lit={key}
          className="ring"
          rx={(outline.kind === "box" ? outline.radius : 4) + 2.5}
          {...grow(target.box, 2.5)}
        />
      ),
  );
}
