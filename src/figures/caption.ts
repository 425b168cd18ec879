// The lines beside a figure that give what its labels leave out, and say which part of it is drawn.

import { type Mark, type Size, text } from "./shapes.ts";
import { clipWords, columnsIn, LINE_HEIGHT, textWidth } from "./text.ts";

const INSET = 6;
const GAP = 14;
/** Between its lines and the figure. */
const CLEARANCE = 3;

export interface Caption {
  /** Entries such as `β = route`, or the lines of a term. */
  key: readonly string[];
  /** Null for a figure that never has one. */
  note: string | null;
}

/** The most columns for one entry of the key. */
export function keyColumnsIn({ width }: Size): number {
  return columnsIn(width - 2 * INSET);
}

/** The place of each entry, and last of the note. Each goes on the first line that it fits after the one before. */
function placesOf({ key, note }: Caption, width: number): { x: number; line: number }[] {
  const widths = key.map((entry) => textWidth(entry));
  if (note !== null) widths.push(textWidth(note, "word"));
  let [next, line] = [INSET, 0];
  return widths.map((extent) => {
    if (next > INSET && next + extent > width - INSET + 0.01) [next, line] = [INSET, line + 1];
    const x = next;
    next += extent + GAP;
    return { x, line };
  });
}

export function captionHeight(caption: Caption, width: number): number {
  const last = placesOf(caption, width).at(-1);
  return last ? (last.line + 1) * LINE_HEIGHT + CLEARANCE : 0;
}

/** The width that holds it on one line. */
export function captionWidth({ key, note }: Caption): number {
  const entries = key.reduce((sum, entry) => sum + textWidth(entry) + GAP, 0);
  return 2 * INSET + entries + (note === null ? -GAP : textWidth(note, "word"));
}

/** The room that it leaves for the figure. */
export function underCaption(pane: Size, caption: Caption): Size {
  return { ...pane, height: pane.height - captionHeight(caption, pane.width) };
}

export function captionMark(caption: Caption, width: number): Mark {
  const { key, note } = caption;
  const shapes = placesOf(caption, width).map(({ x, line }, at) => {
    const y = (CLEARANCE + LINE_HEIGHT) / 2 + line * LINE_HEIGHT;
    return at < key.length
      ? text(key[at], { x, y }, "term-bold", "ink")
      : text(clipWords(note!, width - 2 * INSET), { x: width - INSET, y }, "word", "plain", "end");
  });
  return { key: "caption", shapes: shapes.filter((shape) => shape.text !== "") };
}
