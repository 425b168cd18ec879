// Widths of text, worked out without a browser.

import { columnsOf } from "../text/columns.ts";
import type { Font, Rect, TextShape } from "./shapes.ts";

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;
/** The font size round a figure at which it is drawn at its natural size. */
export const NATURAL_FONT_SIZE = 14;
/** The advance of one monospaced character. */
export const CELL = FONT_SIZE * 0.6;

/** The names have no quotes, since resvg reads only single ones, and only round the first name. */
export const TERM_FONTS = "JetBrains Mono, Menlo, DejaVu Sans Mono, Liberation Mono, monospace";
/** The app bundles the first, sized to match the others, which stand in for it in an exported file. */
export const WORD_FONTS = "'Source Sans 3', Helvetica, Arial, Liberation Sans, sans-serif";

function wordAdvance(character: string): number {
  if ("ijlftI .,:/'·".includes(character)) return 0.28;
  if ("r()-".includes(character)) return 0.34;
  if ("cksvxyz".includes(character)) return 0.5;
  if ("mwMW".includes(character)) return 0.86;
  if (character > "~") return columnsOf(character);
  return character >= "A" && character <= "Z" ? 0.74 : 0.56;
}

export function textWidth(content: string, font: Font = "term"): number {
  if (font.startsWith("term")) return columnsOf(content) * CELL;
  let sum = 0;
  for (const character of content) sum += wordAdvance(character);
  return sum * FONT_SIZE * (font === "word-bold" ? 1.08 : 1);
}

/** How many columns of a term fit in a width in pixels. */
export function columnsIn(width: number): number {
  return Math.floor(width / CELL + 0.001);
}

/** Drops whole words from the end of a caption until it fits a width in pixels. */
export function clipWords(content: string, width: number, font: Font = "word"): string {
  const words = content.split(" ");
  let clipped = content;
  while (textWidth(clipped, font) > width + 0.01) {
    if (words.pop() === undefined) return "";
    clipped = [...words, "…"].join(" ");
  }
  return clipped;
}

export function textBox(shape: TextShape): Rect {
  const width = textWidth(shape.text, shape.font);
  const before = { start: 0, middle: width / 2, end: width }[shape.anchor];
  return { x: shape.x - before, y: shape.y - FONT_SIZE / 2, width, height: FONT_SIZE };
}
