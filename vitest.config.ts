import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // Only a hang should time out, also on a slow or busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
