// Shapes as SVG elements. The screen and the SVG file both draw these.

import type { Paint } from "./palette.ts";
import type { PathShape, Point, Shape, Style } from "./shapes.ts";
import { FONT_SIZE, TERM_FONTS, WORD_FONTS } from "./text.ts";

export type Attributes = Record<string, string | number | undefined>;

export interface SvgElement {
  tag: "rect" | "path" | "text";
  attributes: Attributes;
  text?: string;
}

/** For the element around all the shapes, in camel case as React takes them. */
export const ROOT_ATTRIBUTES = {
  fontSize: FONT_SIZE,
  fontFamily: TERM_FONTS,
  strokeLinejoin: "round",
} as const;

/** From the middle of a line of text down to its baseline. */
export const BASELINE = 0.35 * FONT_SIZE;

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The lengths of a dash and a gap. */
export function dashes({ dash, weight = 1 }: Style): [number, number] | null {
  if (!dash) return null;
  return dash === "dashed" ? [3 + weight, 3] : [weight, 1 + weight];
}

function pathData({ runs, curved, fill }: PathShape): string {
  const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
  const data = ([start, ...rest]: Point[]): string =>
    `M${at(start)}${curved ? "C" : "L"}${rest.map(at).join(" ")}${fill ? "Z" : ""}`;
  return runs.map(data).join("");
}

export function svgElement(shape: Shape, colour: (paint: Paint) => string): SvgElement {
  if (shape.kind === "text") {
    const attributes = {
      x: round(shape.x),
      y: round(shape.y + BASELINE * (shape.zoom ?? 1)),
      "font-size": shape.zoom && round(FONT_SIZE * shape.zoom),
      fill: colour(shape.fill),
      "text-anchor": shape.anchor === "start" ? undefined : shape.anchor,
      "font-family": shape.font.startsWith("word") ? WORD_FONTS : undefined,
      "font-weight": shape.font.endsWith("bold") ? "bold" : undefined,
      "font-style": shape.font.endsWith("italic") ? "italic" : undefined,
    };
    return { tag: "text", attributes, text: shape.text };
  }
  const style = {
    fill: shape.fill ? colour(shape.fill) : "none",
    stroke: shape.stroke && colour(shape.stroke),
    "stroke-width": shape.weight,
    "stroke-dasharray": dashes(shape)?.join(" "),
  };
  if (shape.kind === "path") return { tag: "path", attributes: { d: pathData(shape), ...style } };
  const [x, y, width, height] = [shape.x, shape.y, shape.width, shape.height].map(round);
  return { tag: "rect", attributes: { x, y, width, height, rx: shape.radius, ...style } };
}
