// The one worker script. Every worker runs it, so the engine is fetched only once. What the
// first screen does not need comes by import().

import { expose, proxy, type ProxyMarked } from "comlink";
import { checkText } from "../engine/load/index.ts";
import { measure } from "./measure.ts";
import type { Finding, Probe } from "./probe.ts";
import type { RunRequest } from "./protocol.ts";
import { Session } from "./session.ts";

let session: Session | undefined;
/** Optimised code goes with the last object of a shape that it knows, so the rehearsal is kept. */
const rehearsals: Session[] = [];

const api = {
  open(request: RunRequest, pauseAt?: number): Session & ProxyMarked {
    return proxy((session = new Session(request, pauseAt)));
  },
  /** Here, it does not queue behind the questions to the session. */
  stop: (): void => session?.stop(),
  checkText,
  measure,
  probe: async (probes: Probe[]): Promise<Finding[]> => (await import("./probe.ts")).probe(probes),
  async rehearse(): Promise<void> {
    const { rehearse } = await import("./rehearse.ts");
    rehearsals.push(await rehearse(() => session !== undefined));
  },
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
