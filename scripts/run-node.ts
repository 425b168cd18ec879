import { spawnSync } from "node:child_process";

/** Runs Node on these arguments, and takes over its exit code. */
export function runNode(args: string[]): void {
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}
