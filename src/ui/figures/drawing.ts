// Marks as SVG elements. They are made without React, so that those of the next step can be made
// before it is taken, and the step only has to put them in place.

import { cssPaint } from "../../figures/palette.ts";
import { type Mark, type Shape, shift } from "../../figures/shapes.ts";
import { type Attributes, svgElement } from "../../figures/svg.ts";
import { alike } from "../run/unchanged.ts";

function create(tag: string, attributes: Attributes, text?: string): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) {
    if (attributes[name] !== undefined) element.setAttribute(name, `${attributes[name]}`);
  }
  if (text) element.textContent = text;
  return element;
}

function drawShape(shape: Shape): SVGElement {
  const { tag, attributes, text } = svgElement(shape, cssPaint);
  return create(tag, attributes, text);
}

export function draw({ key, shapes, target }: Mark): SVGElement {
  const parts = shapes.map(drawShape);
  if (target) parts.unshift(create("title", {}, target.label));
  const element = parts.length === 1 ? parts[0] : create("g", target ? { class: "thing" } : {});
  if (parts.length > 1) for (const part of parts) element.append(part);
  element.setAttribute("data-key", key);
  return element;
}

interface Drawing {
  element: SVGElement;
  /** The mark that it was made for. It also serves one that has only moved, as when a stack scrolls. */
  first: Mark;
  transform: string;
}

const drawings = new WeakMap<Mark, Drawing>();

function drawingOf(mark: Mark): Drawing {
  if (!drawings.has(mark)) drawings.set(mark, { element: draw(mark), first: mark, transform: "" });
  return drawings.get(mark)!;
}

export function elementOf(mark: Mark): SVGElement {
  return drawingOf(mark).element;
}

function offset({ target: from }: Mark, { target: to }: Mark): [dx: number, dy: number] {
  return from && to ? [to.box.x - from.box.x, to.box.y - from.box.y] : [0, 0];
}

/** Draws the marks that look different from those shown. The rest take over their elements. */
export function prepare(marks: Mark[], shown: Mark[] = []): void {
  const known = new Map(shown.map((mark) => [mark.key, drawingOf(mark)]));
  for (const mark of marks) {
    const old = known.get(mark.key);
    const moved = old && shift([old.first], ...offset(old.first, mark))[0];
    drawings.set(mark, old && alike(mark, moved) ? old : drawingOf(mark));
  }
}

function place(mark: Mark): SVGElement {
  const drawing = drawingOf(mark);
  const [dx, dy] = offset(drawing.first, mark);
  const transform = dx || dy ? `translate(${dx} ${dy})` : "";
  if (transform !== drawing.transform) drawing.element.setAttribute("transform", transform);
  drawing.transform = transform;
  return drawing.element;
}

/** Makes these marks the children of `parent`, and leaves alone those that are there already. */
export function show(parent: Element, marks: Mark[]): void {
  const wanted = new Set<Element>(marks.map(place));
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const element of wanted) {
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}
