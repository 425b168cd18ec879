const PROLOG_EXTENSION = /\.(pl|p|pro|prolog)$/i;
const MOST_LENGTH = 60;

/** A title as the start of a file name that any system takes. */
export function stemOf(title: string): string {
  const words = title.replace(PROLOG_EXTENSION, "").match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ["program"];
  return [...words.join("-")].slice(0, MOST_LENGTH).join("");
}

/** A program that came from `x.P` is saved as `x.P`. */
export function programFileName(title: string): string {
  const [, stem, extension] = /^(.*)(\.(?:pl|p|pro|prolog))(?: \d+)?$/i.exec(title) ?? [];
  return stemOf(stem ?? title) + (extension ?? ".pl");
}
