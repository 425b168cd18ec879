import { useCallback, useLayoutEffect, useRef, useState } from "react";
import type { Rows, RowWindow } from "../../worker/lists.ts";
import { useRunQuery } from "../run/query.ts";
import type { RemoteSession } from "../run/store.ts";

/** Browsers cap an element's height, Firefox at about 17 million pixels. Past this, scrolling is scaled. */
const MOST_PIXELS = 4_000_000;

export type ReadRows<Row> = (
  session: RemoteSession,
  step: number,
  window: RowWindow,
) => Promise<Rows<Row>>;

interface RowsInView<Row> {
  page: Rows<Row> | undefined;
  /** How far the list scrolls, in pixels. */
  range: number;
  onScroll(): void;
  /** Scrolls just enough to show this row. */
  show(index: number): void;
}

function scrollTo(element: HTMLElement, top: number): void {
  if (Math.abs(element.scrollTop - top) >= 1) element.scrollTop = top;
}

/** The `whole` rows in view in `scroller` and a part of one more. A step brings its own row into view. */
export function useRows<Row>(
  read: ReadRows<Row>,
  scroller: HTMLElement | null,
  whole: number,
  rowHeight: number,
): RowsInView<Row> {
  const from = useRef(0);
  const last = useRef<unknown[]>([]);
  const [scrolls, setScrolls] = useState(0);

  const ask = useCallback(
    async (session: RemoteSession, step: number) => {
      const asked = [session, step, read, whole];
      const follow = asked.some((part, index) => part !== last.current[index]);
      last.current = asked;
      const page = await read(session, step, { from: from.current, count: whole + 1, follow });
      if (follow) from.current = page.from;
      return { page, follow, scrolls };
    },
    [read, whole, scrolls],
  );
  const reply = useRunQuery(whole > 0 ? ask : null);

  const hidden = Math.max(0, (reply?.page.total ?? 0) - whole);
  const pixelsPerRow = Math.min(rowHeight, MOST_PIXELS / hidden);
  useLayoutEffect(() => {
    if (scroller && reply?.follow) scrollTo(scroller, reply.page.from * pixelsPerRow);
  }, [scroller, reply, pixelsPerRow]);

  function moveTo(row: number): void {
    if (row === from.current) return;
    from.current = row;
    setScrolls((count) => count + 1);
  }

  return {
    page: reply?.page,
    range: Math.ceil(hidden * pixelsPerRow),
    onScroll(): void {
      const top = scroller?.scrollTop ?? 0;
      // Our own scrolling comes back as an event, rounded to a pixel that may span several rows.
      if (Math.abs(top - from.current * pixelsPerRow) > 1) moveTo(Math.round(top / pixelsPerRow));
    },
    show(index): void {
      moveTo(Math.min(index, Math.max(from.current, index - whole + 1)));
      if (scroller) scrollTo(scroller, from.current * pixelsPerRow);
    },
  };
}
