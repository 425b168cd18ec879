const NUMBERS = new Intl.NumberFormat("en-US");

export function count(n: number): string {
  return NUMBERS.format(n);
}

/** "1 answer", "2,000 answers". */
export function plural(n: number, noun: string): string {
  return `${count(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** Joins the class names that are not false. */
export function classes(...names: (string | false)[]): string {
  return names.filter(Boolean).join(" ");
}
