// Tables are Markdown, ready for the docs, and are printed a row at a time as results come.

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US");
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

const NAME_WIDTH = 34;
const CELL_WIDTH = 9;

/** Prints the heading, and gives the function that prints a row. */
export function table(title: string, columns: string[]): (...cells: string[]) => void {
  const widths = columns.map(({ length }, at) => Math.max(length, at ? CELL_WIDTH : NAME_WIDTH));
  const row = (...cells: string[]): void => {
    const padded = widths.map((width, at) =>
      at ? (cells[at] ?? "").padStart(width) : cells[at].padEnd(width),
    );
    console.log(`| ${padded.join(" | ")} |`);
  };
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...widths.map((width, at) => (at ? ":" : "-").padStart(width, "-")));
  return row;
}

export function target(claim: string, measured: string, met: boolean): void {
  console.log(`- ${claim}: ${measured}, ${met ? "met" : "NOT MET"}`);
}
