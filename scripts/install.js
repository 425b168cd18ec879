// Installs the locked packages if any is missing or out of date. It is plain JavaScript, as it
// runs before anything is installed.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { packages } = readJson(join(root, "package-lock.json"));

function isInstalled(name) {
  const manifest = createRequire(import.meta.url)
    .resolve.paths(name)
    .map((folder) => join(folder, name, "package.json"))
    .find(existsSync);
  return manifest && readJson(manifest).version === packages[`node_modules/${name}`].version;
}

if (!Object.keys(packages[""].devDependencies).every(isInstalled)) {
  // All goes to standard error, so that `$(npm pack --silent)` is only the tarball's name.
  console.error("Installing the project's packages (npm ci).");
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd: root, stdio: [0, 2, 2], shell: true }).status ?? 1;
}
