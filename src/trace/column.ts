/** A growing array of 32-bit integers. */
export class Column {
  length = 0;
  /** Longer than `length`, and replaced when it fills. */
  values = new Int32Array(64);

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Int32Array(Math.ceil(this.length * 1.5));
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  set(index: number, value: number): void {
    this.values[index] = value;
  }
}

/** How many of `length` ascending values are at most `bound`. */
export function countUpTo(
  length: number,
  valueAt: (index: number) => number,
  bound: number,
): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) <= bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A number that changes at some steps. */
export class History {
  private readonly steps: number[] = [];
  private readonly values: number[] = [];

  constructor(private readonly initial: number) {}

  get latest(): number {
    return this.values.at(-1) ?? this.initial;
  }

  set(step: number, value: number): void {
    this.steps.push(step);
    this.values.push(value);
  }

  at(step: number): number {
    const count = countUpTo(this.steps.length, (i) => this.steps[i], step);
    return count === 0 ? this.initial : this.values[count - 1];
  }
}
