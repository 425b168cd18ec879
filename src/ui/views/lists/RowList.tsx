import {
  memo,
  useId,
  useMemo,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { CELL, columnsIn, FONT_SIZE, textWidth } from "../../../figures/text.ts";
import type { Highlight, Target } from "../../../worker/protocol.ts";
import { classes } from "../../kit/classes.ts";
import { fontSizeOf, useSize } from "../../kit/size.ts";
import { useRun } from "../../state/run/context.ts";
import { useHighlight, usePointing } from "../../state/run/highlight.ts";
import { useRows, type ReadRows } from "./rows.ts";
import "./lists.css";

const ROW_EMS = 1.54;
const TWO_LINES_EMS = 2.6;
/** The padding of a row. */
const PADDING_EMS = 1.4;

/** What a row has to fit in. */
export interface RowRoom {
  columns: number;
  stacked: boolean;
}

/** The columns that a tag or a few small words take, with the gap before them. */
export function columnsOfWords(words: string): number {
  return Math.ceil(textWidth(words, "word-bold") / CELL) + 1;
}

interface RowListProps<Row> {
  label: string;
  /** These two must be stable. */
  read: ReadRows<Row>;
  render(row: Row, room: RowRoom): ReactNode;
  /** Whether a row is as tall as its wrapped text needs. */
  wraps?: boolean;
  /** With fewer columns than this, a row has two lines. */
  twoLinesUnder?: number;
  /** Whether a row's text then has the second line to itself. Otherwise it may fill both. */
  stacks?: boolean;
  /** What pointing at the row lights elsewhere, and whether it is lit from elsewhere. */
  targetOf(row: Row): Target | null;
  isLit(row: Row, highlight: Highlight): boolean;
  /** Whether this step changed the row. By default, whether it is the list's current one. */
  isChanged?(row: Row): boolean;
  /** A click, or Enter. */
  onOpen(row: Row): void;
  empty: ReactNode;
}

interface ContentProps extends RowRoom {
  row: unknown;
  render(row: unknown, room: RowRoom): ReactNode;
}

const Content = memo(({ row, render, ...room }: ContentProps) => render(row, room));

/** Wrapped rows overflow their window, so they slide in it: from top-aligned at 0 to bottom-aligned at 1. */
function slidBy(share: number): CSSProperties {
  return { position: "relative", top: `${100 * share}%`, translate: `0 ${-100 * share}%` };
}

/** A list of any length. Only the rows in view exist, here and in the worker. */
export function RowList<Row>(props: RowListProps<Row>): ReactElement {
  const {
    label,
    read,
    render,
    targetOf,
    isLit,
    isChanged,
    onOpen,
    empty,
    wraps = false,
    twoLinesUnder = 0,
    stacks = false,
  } = props;
  const id = useId();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { width, height } = useSize(scroller);
  const em = useMemo(() => fontSizeOf(height ? scroller : null), [scroller, height]);
  const columns = columnsIn((width / em - PADDING_EMS) * FONT_SIZE);
  const lines = columns < twoLinesUnder ? 2 : 1;
  const stacked = stacks && lines === 2;
  const rowHeight = Math.round((lines === 2 ? TWO_LINES_EMS : ROW_EMS) * em);
  const whole = height > 0 ? Math.max(1, Math.floor(height / rowHeight)) : 0;
  const { page, step, range, share, onScroll, show } = useRows(
    read,
    scroller,
    whole,
    rowHeight,
    columns,
    lines,
  );
  const highlight = useHighlight();
  const pointing = usePointing();
  const point = useRun((run) => run.point);
  /** The row that the keyboard is on. */
  const [active, setActive] = useState<number | null>(null);
  const rowAt = (index: number | null): Row | undefined =>
    page && index !== null ? page.rows[index - page.from] : undefined;

  function onKeyDown(event: KeyboardEvent): void {
    const move = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    const chosen = rowAt(active);
    if (event.key === "Enter" && chosen) {
      event.preventDefault();
      onOpen(chosen);
    }
    if (!page || move === 0) return;
    event.preventDefault();
    const next = active === null ? (page.current ?? page.from) : active + move;
    const index = Math.max(0, Math.min(next, page.total - 1));
    const row = rowAt(index);
    setActive(index);
    show(index);
    point(row ? targetOf(row) : null);
  }

  const filled = page !== undefined && page.total > 0;
  return (
    <div
      className="row-list"
      ref={setScroller}
      data-step={step}
      {...(filled && { role: "listbox", tabIndex: 0, "aria-label": label })}
      aria-activedescendant={rowAt(active) && id + active}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onPointerLeave={() => point(null)}
      onBlur={() => {
        setActive(null);
        point(null);
      }}
    >
      <div
        className={classes("rows", !!page?.all && "all", stacked && "stacked", wraps && "wraps")}
      >
        <div style={wraps ? slidBy(share) : undefined}>
          {page?.total === 0 && <p className="empty">{empty}</p>}
          {page?.rows.map((row, offset) => {
            const index = page.from + offset;
            const target = targetOf(row);
            const changed = isChanged?.(row) ?? index === page.current;
            return (
              <div
                key={index}
                id={id + index}
                role="option"
                aria-selected={changed}
                aria-posinset={index + 1}
                aria-setsize={page.total}
                className={classes(
                  "row",
                  isLit(row, highlight) && "lit",
                  index === active && "active",
                )}
                style={wraps ? { minHeight: rowHeight } : { height: rowHeight }}
                {...(target && pointing(target))}
                onClick={() => onOpen(row)}
              >
                <Content row={row} render={render} columns={columns} stacked={stacked} />
              </div>
            );
          })}
        </div>{" "}
      </div>
      <div style={{ height: range }} />
    </div>
  );
}
