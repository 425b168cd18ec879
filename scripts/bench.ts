// The benchmarks run from a bundle, as users run the engine, and not through a TypeScript loader.

import { bundleForNode } from "./bundle.ts";
import { runNode } from "./run-node.ts";

await bundleForNode("bench/main.ts", "dist/bench", ["swipl-wasm", "playwright-core", "vite"]);
runNode([
  "--expose-gc",
  "--max-old-space-size=8192",
  "dist/bench/main.js",
  ...process.argv.slice(2),
]);
