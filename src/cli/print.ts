import { errorCode, reasonOf } from "./exit.ts";

const CHUNK_LENGTH = 1 << 16;

// A failed write reaches its own callback. With no listener it would also end the process.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

/** False once the reader has gone, as `head` does. */
function write(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    if (!process.stdout.writable) return resolve(false);
    process.stdout.write(text, (error) => {
      if (!error || errorCode(error) === "EPIPE") resolve(!error);
      else reject(new Error(`Cannot write the output: ${reasonOf(error)}.`));
    });
  });
}

/** Writes to standard output no faster than it is read, so a long trace is never held whole. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await write(chunk))) return;
    chunk = "";
  }
  if (chunk) await write(chunk);
}

/** A line for the user, on standard error. */
export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}
