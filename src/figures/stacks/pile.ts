// What the two stacks share: rows that pile up from a floor, with a caption below it.

import { plural } from "../../text/counting.ts";
import type { Labelling } from "../../text/terms/shorten.ts";
import type { Paint } from "../palette.ts";
import {
  centre,
  changeMark,
  clamp,
  line,
  type Mark,
  type Rect,
  type Shape,
  type Size,
  text,
} from "../shapes.ts";
import { clipWords, LINE_HEIGHT } from "../text.ts";

export interface Pile {
  width: number;
  floor: number;
  pitch: number;
  /** Of text in a row. */
  lines: number;
  /** How many rows fit. */
  capacity: number;
}

/** An item, or a stretch of `skipped` items that starts at `position`. */
export interface Row<Item> {
  position: number;
  item: Item | null;
  skipped: number;
}

/** The limits of a figure that has no pane to fit. */
export const MOST_ROWS = 40;
export const NATURAL_COLUMNS = 110;
const CAPTION_HEIGHT = 20;
const HEADROOM = 6;
const ENOUGH_ROWS = 7;
/** The current row, the oldest, and two that count what is left out. */
const FEWEST_ROWS = 4;
const MOST_LINES = 3;

/** The pitch depends on the run's peak, not on the step, so that rows never move. */
function plainPileIn(pane: Size, peak: number, leastPitch: number): Pile {
  const floor = pane.height - CAPTION_HEIGHT;
  const room = floor - HEADROOM;
  const pitch = clamp(Math.floor(room / Math.max(1, peak)), leastPitch, leastPitch + 6);
  return {
    width: pane.width,
    floor,
    pitch,
    lines: 1,
    capacity: Math.max(3, Math.floor(room / pitch)),
  };
}

/**
 * A row gets more lines to tell the subgoals apart, even if few rows then fit. It gets a second one
 * to show more of them only if the pane still holds enough rows.
 */
export function pileIn(
  pane: Size,
  peak: number,
  leastPitch: number,
  survey: (lines: number) => Labelling,
): Pile {
  const pileOf = (lines: number): Pile => ({
    ...plainPileIn(pane, peak, leastPitch + (lines - 1) * LINE_HEIGHT),
    lines,
  });
  const holds = ({ floor, pitch }: Pile, rows: number): boolean =>
    Math.min(peak, rows) * pitch <= floor - HEADROOM;
  let pile = pileOf(1);
  while (pile.lines < MOST_LINES && !survey(pile.lines).whole) {
    const taller = pileOf(pile.lines + 1);
    const wanted = pile.lines === 1 && holds(taller, ENOUGH_ROWS);
    if (!wanted && (survey(pile.lines).clear || !holds(taller, FEWEST_ROWS))) break;
    pile = taller;
  }
  return pile;
}

export function rowsOf<Item extends { position: number }>(
  items: Item[],
  height: number,
): Row<Item>[] {
  const rows: Row<Item>[] = [];
  let next = 0;
  const skipTo = (position: number): void => {
    if (position > next) rows.push({ position: next, item: null, skipped: position - next });
  };
  for (const item of items) {
    skipTo(item.position);
    rows.push({ position: item.position, item, skipped: 0 });
    next = item.position + 1;
  }
  skipTo(height);
  return rows;
}

export function rowRect(pile: Pile, index: number, left: number, right: number): Rect {
  const y = pile.floor - (index + 1) * pile.pitch + 1.5;
  return { x: left, y, width: pile.width - left - right, height: pile.pitch - 3 };
}

/** The mark of a change runs right across, since rows lie too close for a wide halo. */
export function changedRow({ width }: Pile, key: string, row: Rect): Mark {
  return changeMark(key, { ...row, x: 5, width: width - 10 }, 0, 3);
}

/** A label's lines, from `x` and round the middle of a row. */
export function lineShapes(lines: string[], x: number, row: Rect, fill: Paint): Shape[] {
  const top = centre(row).y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines.map((content, at) => text(content, { x, y: top + at * LINE_HEIGHT }, "term", fill));
}

export function gapMark(rect: Rect, index: number, skipped: number): Mark {
  const words = `… ${plural(skipped, "more", "more")}`;
  return { key: `gap-${index}`, shapes: [text(words, centre(rect), "word", "plain", "middle")] };
}

export function caption({ width, floor }: Pile, words: string): Mark {
  const at = { x: width / 2, y: floor + CAPTION_HEIGHT / 2 + 1 };
  const shapes = [
    line([2, floor + 1, width - 2, floor + 1], { stroke: "line", weight: 1.5 }),
    text(clipWords(words, width), at, "word", "plain", "middle"),
  ];
  return { key: "caption", shapes };
}
