import { download } from "../download.ts";
import { programFileName } from "./names.ts";

export function saveProgram(title: string, program: string): void {
  // With a text type, some browsers add ".txt" to the name.
  download(programFileName(title), new Blob([program], { type: "application/octet-stream" }));
}

/** The program with the query as its own, however the query was typed. */
export function withQuery(program: string, query: string): string {
  const goal = query.trim().replace(/^\?-\s*/, "");
  // A full stop after a comment would be part of the comment.
  const [line] = goal.split("\n").slice(-1);
  const stop = /\.\s*(%[^'"]*)?$/.test(line) ? "" : /%[^'"]*$/.test(line) ? "\n." : ".";
  return `${program.trimEnd()}\n\n?- ${goal}${stop}\n`;
}
