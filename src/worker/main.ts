// The one worker script. Every worker runs it, so the engine is fetched only once. What the
// first screen does not need comes by import().

import { expose, proxy, type ProxyMarked } from "comlink";
import { checkText } from "../engine/load/index.ts";
import { measure } from "./measure.ts";
import type { Finding, Probe } from "./probe.ts";
import type { RunRequest } from "./protocol.ts";
import { Session } from "./session.ts";

let opened = false;

const api = {
  open(request: RunRequest, pauseAt?: number): Session & ProxyMarked {
    opened = true;
    return proxy(new Session(request, pauseAt));
  },
  checkText,
  measure,
  probe: async (probes: Probe[]): Promise<Finding[]> => (await import("./probe.ts")).probe(probes),
  rehearse: async (): Promise<void> => (await import("./rehearse.ts")).rehearse(() => opened),
  ping: (): void => {},
  /** Takes a lock for life. The browser frees it when this worker dies, however that happens. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held, refused) => {
      const hold = (): Promise<never> => new Promise(() => held());
      navigator.locks.request(name, hold).catch(refused);
    }),
};

export type WorkerApi = typeof api;

expose(api);
