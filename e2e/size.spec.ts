import { expect, test } from "@playwright/test";
import { sum } from "d3-array";
import { FIRST_LOAD_BYTES, firstLoad } from "../scripts/first-load.ts";

test("the first screen fetches at most 300 kB gzipped, with its worker", async ({ page }) => {
  const sizes = await firstLoad(page, "./");
  const fetched = [...sizes.keys()];
  expect(fetched).toContain(page.workers()[0].url());
  expect(fetched).toContainEqual(expect.stringContaining("/engine-"));
  expect(sum(sizes.values())).toBeLessThanOrEqual(FIRST_LOAD_BYTES);
});
