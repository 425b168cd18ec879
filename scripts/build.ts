// Builds the named parts, or all of them, under dist/.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";

async function site(): Promise<void> {
  await build({ logLevel: "warn" });
}

async function singleFile(): Promise<void> {
  const outDir = "dist/single-file";
  await build({ mode: "single-file", logLevel: "warn", build: { outDir } });
  // Files of public/ are not beside the page, so its icon goes inside it.
  const page = readFileSync(`${outDir}/index.html`, "utf8").replace(
    /(<link rel="icon"[^>]*href=")\.\/([^"]+\.svg)/,
    (_link, start: string, icon: string) =>
      `${start}data:image/svg+xml;base64,${readFileSync(`${outDir}/${icon}`, "base64")}`,
  );
  writeFileSync("dist/slg-lab.html", page);
  rmSync(outDir, { recursive: true });
}

const PARTS = new Map([
  ["site", site],
  ["single-file", singleFile],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
for (const name of names) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`No part ${name}. The parts are ${[...PARTS.keys()].join(", ")}.`);
  await part();
  console.error(`Built ${name}.`);
}
