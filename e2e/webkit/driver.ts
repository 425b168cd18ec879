// Drives WebKitGTK's MiniBrowser. Playwright drives only its own build of WebKit, and the WebDriver
// libraries need a later Node, so this makes the few requests itself.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 30_000;
export const ESCAPE = "\uE00C";
const CONTROL = "\uE009";

export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    stdio: "ignore",
  });
  let base = `http://127.0.0.1:${port}/session`;

  async function send(path: string, body?: object, method = body ? "POST" : "GET") {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} ${JSON.stringify(body)}: ${value.error}`);
    return value;
  }

  const session = await eventually(() => send("", { capabilities: {} })).catch((error) => {
    driver.kill();
    throw error;
  });
  base += `/${session.sessionId}`;
  await send("/window/rect", { width: 1280, height: 800 });

  const find = async (xpath: string): Promise<string> =>
    `/element/${Object.values(await send("/element", { using: "xpath", value: xpath }))[0]}`;
  const click = (xpath: string) => eventually(async () => send(`${await find(xpath)}/click`, {}));
  const act = (actions: object[]) =>
    send("/actions", { actions: [{ type: "key", id: "keys", actions }] });
  const strokes = (text: string) =>
    [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));

  return {
    version: session.capabilities.browserVersion as string,
    visit: (url: string) => send("/url", { url }),
    address: (): Promise<string> => send("/url"),
    reload: () => send("/refresh", {}),
    /** Waits until there is such an element. */
    see: (xpath: string) => eventually(() => find(xpath)),
    click,
    press: (keys: string) => act(strokes(keys)),
    async replaceText(xpath: string, text: string) {
      await click(xpath);
      const control = (type: string) => ({ type, value: CONTROL });
      await act([control("keyDown"), ...strokes("a"), control("keyUp"), ...strokes(text)]);
    },
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    async quit() {
      await send("", undefined, "DELETE").finally(() => driver.kill());
    },
  };
}
