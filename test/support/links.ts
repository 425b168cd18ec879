// Links made from the description in docs/formats.md, with Node's zlib and none of the app's code.

import { readFileSync } from "node:fs";
import { constants, deflateRawSync } from "node:zlib";
import type { Link } from "../../src/analysis/link/schema.ts";

/** As released in version 1. They must open for ever, so the file is never made afresh. */
export const LINKS_V1: Record<string, { fragment: string; link: Link }> = JSON.parse(
  readFileSync("test/fixtures/links-v1.json", "utf8"),
);

export const deflated = (json: string | Buffer): string =>
  deflateRawSync(json).toString("base64url");

export function sealed(text: string, place: string): string {
  const body = `v1.${text}.${place}.`;
  let hash = 2166136261n;
  for (const byte of Buffer.from(body)) hash = ((hash ^ BigInt(byte)) * 16777619n) % 2n ** 32n;
  return body + hash.toString(16).padStart(8, "0");
}

/** Explore at a step of the program's own query, under Batched. */
export function linkTo(program: string, step: number, views = ["forest", "stack"]): string {
  const place = { page: "explore", strategy: "batched", step, views, pins: [] };
  return sealed(deflated(JSON.stringify({ program, query: "" })), deflated(JSON.stringify(place)));
}

/** A sound link whose program is 1 GiB of spaces. */
export function gigabyteLink(): string {
  const open = { finishFlush: constants.Z_FULL_FLUSH };
  const mebibyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), open);
  const blocks = [
    deflateRawSync('{"program":"', open),
    ...Array<Buffer>(1024).fill(mebibyte),
    deflateRawSync('"}'),
  ];
  const place = deflated(JSON.stringify(LINKS_V1.explore.link.place));
  return sealed(Buffer.concat(blocks).toString("base64url"), place);
}
