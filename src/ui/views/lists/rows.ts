import { useCallback, useEffect, useRef, useState } from "react";
import type { Rows, RowWindow } from "../../../worker/services/lists.ts";
import { useSize } from "../../kit/size.ts";
import { useRunStore } from "../../state/run/context.ts";
import { useRunQuery, type Ask } from "../../state/run/query.ts";
import type { RemoteSession } from "../../state/run/store.ts";
import { unchanged } from "../../state/run/unchanged.ts";

/** Browsers cap an element's height, Firefox at about 17 million pixels. Past this, scrolling is scaled. */
const MOST_PIXELS = 4_000_000;
/** The rows do not depend on the scroll bar, and moving it is slow, so it waits for a pause in stepping. */
const BAR_DELAY_MS = 120;

export type ReadRows<Row> = (
  session: RemoteSession,
  step: number,
  window: RowWindow,
) => Promise<Rows<Row>>;

interface RowsInView<Row> {
  page: Rows<Row> | undefined;
  /** The step that the rows are of. */
  step: number | undefined;
  /** How far the list scrolls, in pixels. */
  range: number;
  /** How far down the list the rows in view are, from 0 to 1. */
  share: number;
  onScroll(): void;
  /** Scrolls just enough to show this row. */
  show(index: number): void;
}

/** The row that the user last scrolled to the top, with the step and the list that were showing. */
interface Scroll {
  row: number;
  step: number;
  read: unknown;
}

interface Reply<Row> {
  page: Rows<Row>;
  step: number;
  /** Whether the rows follow the step. They do, except from a scroll until the next step. */
  following: boolean;
  /** The user's latest scroll when this was asked for. */
  scroll: Scroll;
}

/** Where scrolling is scaled, a notch of the wheel would pass over rows unseen, so it is scaled too. */
function useScaledWheel(scroller: HTMLElement | null, scale: number, rowHeight: number): void {
  useEffect(() => {
    if (!scroller || !(scale < 1)) return;
    let owed = 0;
    const roll = (event: WheelEvent): void => {
      if (event.ctrlKey) return;
      event.preventDefault();
      owed += scale * event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight);
      scroller.scrollBy(0, Math.trunc(owed));
      owed %= 1;
    };
    scroller.addEventListener("wheel", roll, { passive: false });
    return (): void => scroller.removeEventListener("wheel", roll);
  }, [scroller, scale, rowHeight]);
}

/** In a list that has all its rows, scrolls just enough to show one, or its start if it is too tall. */
function scrollToRow(scroller: HTMLElement | null, index: number): void {
  const row = scroller?.querySelectorAll<HTMLElement>(".row")[index];
  if (!scroller || !row) return;
  const least = row.offsetTop + row.offsetHeight - scroller.clientHeight;
  scroller.scrollTo({ top: Math.min(row.offsetTop, Math.max(scroller.scrollTop, least)) });
}

/** The `whole` rows in view in `scroller` and a part of one more. A step brings its own row into view. */
export function useRows<Row>(
  read: ReadRows<Row>,
  scroller: HTMLElement | null,
  whole: number,
  rowHeight: number,
  columns: number,
  lines: number,
): RowsInView<Row> {
  const store = useRunStore();
  const [scroll, setScroll] = useState<Scroll>({ row: 0, step: 0, read });
  const moveTo = (row: number): void => setScroll({ row, step: store.getState().step, read });
  const ask = useCallback<Ask<Reply<Row>>>(
    async (session, step, shown) => {
      const justScrolled = shown !== undefined && shown.scroll !== scroll;
      const from = justScrolled ? scroll.row : (shown?.page.from ?? 0);
      const movedOn = step !== scroll.step || read !== scroll.read;
      const following = movedOn || (!justScrolled && (shown?.following ?? true));
      const page = await read(session, step, {
        from,
        count: whole + 1,
        follow: following,
        columns,
        lines,
      });
      // A row that keeps its identity is not rendered again.
      const old = shown?.page;
      page.rows = page.rows.map((row, at) => unchanged(row, old?.rows[page.from + at - old.from]));
      return { page, step, following, scroll };
    },
    [read, whole, scroll, columns, lines],
  );
  const reply = useRunQuery(whole > 0 ? ask : null);
  const following = reply?.scroll === scroll && reply.following;
  const from = following ? reply.page.from : scroll.row;

  const { total = 0, all = false, current = null } = reply?.page ?? {};
  const hidden = all ? 0 : Math.max(0, total - whole);
  const pixelsPerRow = Math.min(rowHeight, MOST_PIXELS / hidden);
  const top = from * pixelsPerRow;
  /** While the scroll bar lags behind the rows, where it stands says nothing of what the user wants to see. */
  const lagging = useRef(false);
  /** A bar that stays at the start has nothing to catch up with, so a scroll counts at once. */
  const atStart = useRef(true);
  useEffect(() => {
    if (!scroller || !following || all || (top === 0 && atStart.current)) return;
    lagging.current = true;
    const catchUp = (): void => {
      lagging.current = false;
      atStart.current = top === 0;
      scroller.scrollTo({ top });
    };
    const timer = setTimeout(catchUp, BAR_DELAY_MS);
    return (): void => {
      clearTimeout(timer);
      lagging.current = false;
    };
  }, [scroller, following, top, hidden, all]);
  const rowsHeight = useSize(scroller?.firstElementChild ?? null).height;
  useEffect(() => {
    if (all && current !== null) scrollToRow(scroller, current);
  }, [scroller, all, current, rowsHeight]);

  useScaledWheel(scroller, pixelsPerRow / rowHeight, rowHeight);

  return {
    page: reply?.page,
    step: reply?.step,
    range: Math.ceil(hidden * pixelsPerRow),
    share: hidden > 0 ? Math.min(1, from / hidden) : 0,
    onScroll(): void {
      const now = scroller?.scrollTop ?? 0;
      atStart.current = now === 0;
      // Our own scrolling comes back as an event, rounded to a pixel that may span several rows.
      if (all || lagging.current || Math.abs(now - top) <= 1) return;
      const row = Math.round(now / pixelsPerRow);
      if (row !== from) moveTo(row);
    },
    show(index): void {
      if (all) return scrollToRow(scroller, index);
      // The first row in view may be covered by a heading.
      const row = Math.max(
        0,
        Math.min(index - Number(whole > 1), Math.max(from, index - whole + 1)),
      );
      moveTo(row);
      scroller?.scrollTo({ top: row * pixelsPerRow });
    },
  };
}
