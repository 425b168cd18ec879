import { build } from "vite";

/** Bundles a Node program, with all it imports but `external`, as `main.js` in `outDir`. */
export async function bundleForNode(
  entry: string,
  outDir: string,
  external: string[] = [],
): Promise<void> {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    ssr: { noExternal: true, external },
    build: {
      ssr: entry,
      outDir,
      emptyOutDir: true,
      target: "node20",
      license: { fileName: "licenses.md" },
      rolldownOptions: { output: { entryFileNames: "main.js" } },
    },
  });
}
