import { spawn } from "node:child_process";
import { once } from "node:events";
import { get, type IncomingMessage, type RequestOptions } from "node:http";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { builtCli } from "./built-cli.ts";

const { slgLab, write, main, folder } = builtCli();
const PAGE = "<html><head></head><body></body></html>";
const MARK = '<meta name="slg-lab-file">';

beforeAll(() => {
  write("site/index.html", PAGE);
  write("site/assets/app.js", "export {};");
  write("private.txt", "not part of the app");
});

async function serve(...args: string[]): Promise<URL> {
  const child = spawn(process.execPath, [main, ...args, "--port", "0"], { cwd: folder });
  onTestFinished(async () => {
    child.kill();
    await once(child, "exit");
  });
  const [line] = await once(child.stdout, "data");
  return new URL(/http:\S+/.exec(String(line))![0]);
}

/** Unlike `fetch`, this sends the path and the headers as they are written. */
async function statusOf(address: URL, options: RequestOptions): Promise<number | undefined> {
  const [response] = (await once(get(address, options), "response")) as IncomingMessage[];
  return response.resume().statusCode;
}

test("serves the app on loopback", async () => {
  const address = await serve();
  expect(address.hostname).toBe("127.0.0.1");
  expect(await (await fetch(`${address}?embed`)).text()).toBe(PAGE);
  const script = await fetch(`${address}assets/app.js`);
  expect(script.headers.get("content-type")).toMatch(/^text\/javascript/);
});

test("serves nothing else", async () => {
  const address = await serve();
  for (const path of [
    "/private.txt",
    "/../private.txt",
    "/%2e%2e/private.txt",
    "/assets",
    "/%",
    "/opened-file.json",
  ]) {
    expect(await statusOf(address, { path }), path).toBe(404);
  }
  expect(await statusOf(address, { method: "POST" })).toBe(405);
});

test("offers FILE to the app, decoded and as last saved", async () => {
  const address = await serve(write("class/week 1.pl", Buffer.from("\ufeffcafé.", "utf16le")));
  const opened = async () => (await fetch(`${address}opened-file.json`)).json();
  expect(await (await fetch(address)).text()).toContain(MARK);
  expect(await opened()).toEqual({ name: "week 1.pl", text: "café." });
  write("class/week 1.pl", "tea.");
  expect((await opened()).text).toBe("tea.");
  expect(await (await fetch(`${address}index.html`)).text()).not.toContain(MARK);
});

test("offers FILE only under the names of loopback", async () => {
  const address = await serve(write("own.pl", "p."));
  const path = "/opened-file.json";
  expect(await statusOf(address, { path, headers: { host: "other.invalid" } })).toBe(403);
  expect(await statusOf(address, { path, headers: { host: `localhost:${address.port}` } })).toBe(
    200,
  );
});

test("explains a port in use", async () => {
  const { port } = await serve();
  const { status, stderr } = slgLab(["--port", port]);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`Port ${port} is in use.*--port`));
});

test("does not start without its FILE", () => {
  expect(slgLab(["missing.pl", "--port", "0"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot read missing.pl"),
  });
});
