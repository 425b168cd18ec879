export const EXIT = { complete: 0, error: 1, usage: 2, limit: 3 } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

const REASONS = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "there is no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["ENOSPC", "the disk is full"],
]);

/** The cause of an error in plain words, without its stack. */
export function reasonOf(error: unknown): string {
  const known = REASONS.get(errorCode(error) ?? "");
  return known ?? (error instanceof Error ? error.message : String(error));
}
