import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Session } from "../../src/worker/session.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

function stoppedRun() {
  const session = new Session({ program: "p :- p.", query: "p", strategy: "batched" });
  session.start(() => {});
  session.stop();
  return new WeakRef(session);
}

test("a stopped run is freed once its worker lets go of it", async () => {
  const run = stoppedRun();
  await new Promise((done) => setTimeout(done, 300));
  collect();
  expect(run.deref() === undefined).toBe(true);
});
