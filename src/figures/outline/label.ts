// What is written in a node's row, and how many lines that takes.

import { splitTerm } from "../../text/terms/structure.ts";
import { wrapTerm } from "../../text/terms/wrap.ts";
import { NONE, type NodeParts, QUERY_TREE, type Trace } from "../../trace/model.ts";
import { remembered } from "../../trace/remembered.ts";
import { termLabels, WHOLE } from "../../trace/term-labels.ts";
import type { Note } from "../forest/notes.ts";
import type { Paint } from "../palette.ts";
import { CELL, columnsIn, textWidth } from "../text.ts";

/** A piece of a row's text, at `x` from the start of the text. */
export interface Piece {
  role: "main" | "delays" | "bindings" | "note";
  text: string;
  line: number;
  x: number;
  /** How many of its characters belong to the selected literal. */
  selected?: number;
  paint?: Paint;
}

export interface RowLabel {
  pieces: Piece[];
  lines: number;
}

/** Between two pieces on one line. */
const SPACE = 14;
/** Lines after the first are indented by this. */
const HANG = 14;
/** Bindings in less room than this would say nothing. */
const LEAST_BINDINGS = 110;
const SAYS_NOTHING = /^(?:\w+=)?…$/;
export const DELAYED_WORD = "delayed";
export const DELAYED_WIDTH = textWidth(DELAYED_WORD, "word-italic") + 6;
/** A long text is fitted to a multiple of this many columns, so that a small change of indent costs nothing. */
const COLUMN_STEP = 4;
const MOST_ROOT_LINES = 3;
const MOST_REMEMBERED = 4000;

export function widthOf({ role, text }: Pick<Piece, "role" | "text">): number {
  if (role === "note") return textWidth(text, "word-bold");
  return textWidth(text) + (role === "delays" ? DELAYED_WIDTH : 0);
}

interface Source extends NodeParts {
  /** Its goals, or an answer's bindings. */
  main: string;
  /** What the step from its parent bound. */
  edgeBindings: string;
  /** The clause or answer that made it. */
  origin: { words: string; paint: Paint };
}

/** The lines of a term, with its first goal marked as selected if it has goals. */
function mainPieces(lines: string[], hasGoals: boolean): Piece[] {
  let selected = hasGoals ? splitTerm(lines.join(" "), ", ")[0].length : 0;
  return lines.map((text, line) => {
    const piece = { text, line, x: line > 0 ? HANG : 0, selected: Math.min(selected, text.length) };
    selected = Math.max(0, selected - text.length - 1);
    return { role: "main", ...piece };
  });
}

/** Writes the rows of one run. Writing a node is slow in a deep tree, so its text is remembered. */
export class RowLabels {
  readonly #trace: Trace;
  readonly #sources = new Map<number, Source>();
  readonly #lines = new Map<string, string[]>();
  readonly #labels = new Map<string, RowLabel>();

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  source(node: number): Source {
    return remembered(this.#sources, node, MOST_REMEMBERED, () => {
      const trace = this.#trace;
      const derivation = trace.derivation(node, WHOLE);
      const answer = derivation?.answer ?? null;
      const from = answer === null ? NONE : trace.answer(answer, trace.createdAt(node), 1).node;
      const terms = termLabels(trace);
      const parts = trace.nodeParts(node, WHOLE);
      return {
        ...parts,
        delays: terms.plain(parts.delays),
        main: terms.plain(parts.goals.join(", ") || parts.bindings.join(", ") || parts.head),
        edgeBindings: terms.plain(derivation?.bindings ?? ""),
        origin:
          from === NONE
            ? { words: derivation?.label ?? "", paint: "faded" }
            : { words: `from node ${trace.nodeName(from)}`, paint: "return" },
      };
    });
  }

  /** It takes more lines than `limit` sooner than read like another root. */
  root(tree: number, width: number, limit: number): RowLabel {
    return remembered(this.#labels, `tree ${tree} ${width} ${limit}`, MOST_REMEMBERED, () => {
      const terms = termLabels(this.#trace);
      const query = tree === QUERY_TREE;
      const clear = (lines: number): boolean =>
        terms.survey(columnsIn(lines > 1 ? width - HANG : width), lines).clear;
      let most = limit;
      while (!query && most < MOST_ROOT_LINES && !clear(most)) most++;
      const columns = columnsIn(most > 1 ? width - HANG : width);
      const text = query ? this.#trace.nodeText(0, WHOLE) : this.#trace.subgoalText(tree, WHOLE);
      const own = terms.lines(text, columns, most);
      // A whole root keeps the names of its variables. One that is shortened must differ from the others.
      const whole = own.join("").replaceAll(" ", "") === terms.plain(text).replaceAll(" ", "");
      const lines = query || whole ? own : terms.subgoal(tree, columns, most);
      return { pieces: mainPieces(lines, false), lines: lines.length };
    });
  }

  /** The selected literals of a run of built-in steps. */
  run(nodes: number[], width: number): string {
    const goals = nodes.map((node) => this.source(node).goals[0]);
    return this.#fit(termLabels(this.#trace).plain(goals.join(", ")), width, 1)[0];
  }

  /**
   * A node's goals, or an answer's bindings, in at most `most` lines. The head is left out, since
   * it is the root under the bindings on the way down. Delays and notes may take further lines.
   */
  node(node: number, width: number, most: number, notes: Note[]): RowLabel {
    const key = `${node} ${width} ${most} ${notes.map(({ words }) => words)}`;
    return remembered(this.#labels, key, MOST_REMEMBERED, () =>
      this.#write(node, width, most, notes),
    );
  }

  /** A plain text in at most `most` lines, of which all but the first are to hang. */
  #fit(text: string, width: number, most: number): string[] {
    if (textWidth(text) <= width) return [text];
    const room = columnsIn(most > 1 ? width - HANG : width);
    const columns = room - (room % COLUMN_STEP);
    return remembered(this.#lines, `${columns} ${most} ${text}`, MOST_REMEMBERED, () => {
      const goals = splitTerm(text, ", ");
      const first = (kept: number): string =>
        [...goals.slice(0, kept), ...(kept < goals.length ? ["…"] : [])].join(", ");
      let length = 0;
      let kept = goals.filter((goal) => (length += goal.length + 2) <= columns * most + 2).length;
      while (kept > 0 && wrapTerm(first(kept), columns).length > most) kept--;
      // A few whole goals read better than many shortened ones, unless they leave most of the room empty.
      const enough = kept > 0 && first(kept).length > (columns * most) / 2;
      return termLabels(this.#trace).lines(first(enough ? kept : kept + 2), columns, most);
    });
  }

  #write(node: number, width: number, most: number, notes: Note[]): RowLabel {
    const { main, delays, goals, edgeBindings } = this.source(node);
    const room = width - HANG;
    // A goal list too long to be whole, as deep in a recursion, is mostly its parent's over again.
    // It gets half the lines, and leaves room beside it for notes and bindings.
    const noted = notes.reduce((sum, { words }) => sum + textWidth(words, "word-bold") + SPACE, 0);
    const briefWidth = width - noted - Math.min(textWidth(edgeBindings) + SPACE, width / 3);
    const brief =
      textWidth(main) > most * room &&
      goals.length > 1 &&
      textWidth(`${goals[0]}, …`) < briefWidth - COLUMN_STEP * CELL;
    if (brief) most = Math.ceil(most / 2);
    const lines = this.#fit(main, brief ? briefWidth : width, most);
    const pieces = mainPieces(lines, goals.length > 0);
    let line = lines.length - 1;
    let x = pieces[line].x + textWidth(lines[line]) + SPACE;
    const append = (piece: Omit<Piece, "line" | "x">): void => {
      const extent = widthOf(piece);
      if (x + extent > width) [line, x] = [line + 1, HANG];
      pieces.push({ ...piece, line, x });
      x += extent + SPACE;
    };

    if (delays) {
      for (const text of this.#fit(delays, room - DELAYED_WIDTH, Math.max(1, most - lines.length)))
        append({ role: "delays", text });
    }
    for (const { words, paint } of notes) append({ role: "note", text: words, paint });
    // An answer's own bindings already say what its last step bound.
    if (edgeBindings && goals.length > 0) {
      const spareLines = most - line - 1;
      const texts =
        spareLines > 0
          ? this.#fit(edgeBindings, room, spareLines)
          : width - x >= Math.min(LEAST_BINDINGS, textWidth(edgeBindings))
            ? this.#fit(edgeBindings, width - x, 1)
            : [];
      for (const text of texts.filter((one) => !SAYS_NOTHING.test(one))) {
        append({ role: "bindings", text });
        // Bindings are set flush right, so nothing more fits on their line.
        x = Infinity;
      }
    }
    return { pieces, lines: line + 1 };
  }
}
