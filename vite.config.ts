import react from "@vitejs/plugin-react";
import { defineConfig, type PluginOption } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { words } from "./scripts/words.ts";

function offline(): PluginOption {
  return VitePWA({
    registerType: "autoUpdate",
    injectRegister: "script-defer",
    manifest: false,
    workbox: {
      globPatterns: ["**/*"],
      clientsClaim: true,
      skipWaiting: true,
      inlineWorkboxRuntime: true,
      // The page itself comes from the network when it can, so that a new release, or the file
      // that `slg-lab FILE` opens, shows on the first visit.
      directoryIndex: null,
      navigateFallback: null,
      runtimeCaching: [
        {
          urlPattern: ({ request, url }) =>
            request.mode === "navigate" && url.pathname.endsWith("/"),
          handler: ({ request }) =>
            fetch(request, { signal: AbortSignal.timeout(3000) }).catch(
              async () =>
                (await caches.match("index.html", { ignoreSearch: true })) ?? Response.error(),
            ),
        },
      ],
    },
  });
}

// The mode "single-file" puts the whole app in one page. scripts/build.ts runs both builds.
export default defineConfig(({ mode }) => ({
  base: "./",
  plugins: [react(), words(), mode === "single-file" ? viteSingleFile() : offline()],
  // A page opened from disk may start only a classic worker, imported with `?worker&inline`.
  worker: { format: "iife" },
  build: {
    outDir: "dist/site",
    target: "es2022",
    chunkSizeWarningLimit: 1200,
    // The editor's undo imports the parser packages, whose set-up code would otherwise be kept.
    rolldownOptions: {
      treeshake: {
        moduleSideEffects: [{ test: /@lezer|@codemirror.language/, sideEffects: false }],
      },
    },
    license: { fileName: "licenses.md" },
  },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
}));
