// Columns grow by chunks, so that a long run never copies them and leaves little room unused.
const CHUNK_BITS = 12;
const CHUNK = 1 << CHUNK_BITS;
const WITHIN = CHUNK - 1;

/** A growing array of 32-bit integers. */
export class Column {
  length = 0;
  private last = new Int32Array(CHUNK);
  private readonly chunks = [this.last];

  push(value: number): void {
    this.last[this.length++ & WITHIN] = value;
    if ((this.length & WITHIN) === 0) this.chunks.push((this.last = new Int32Array(CHUNK)));
  }

  at(index: number): number {
    return this.chunks[index >> CHUNK_BITS][index & WITHIN];
  }

  set(index: number, value: number): void {
    this.chunks[index >> CHUNK_BITS][index & WITHIN] = value;
  }
}

/** A growing array of references, in which `null` takes no room while a whole chunk has nothing else. */
export class References<T> {
  private length = 0;
  private readonly chunks: ((T | null)[] | null)[] = [];

  push(value: T | null): void {
    const index = this.length++;
    if ((index & WITHIN) === 0) this.chunks.push(null);
    if (value === null) return;
    (this.chunks[index >> CHUNK_BITS] ??= new Array<T | null>(CHUNK))[index & WITHIN] = value;
  }

  at(index: number): T | null {
    return this.chunks[index >> CHUNK_BITS]?.[index & WITHIN] ?? null;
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
