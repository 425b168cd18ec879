// One program as people save or paste it. Each form must give the answer `X = café`.

const CLEAN = `% A note.
:- table first/2, late/1.
first(zoé, 'café') :- 1 - 2 < 0, ~late(zoé).
late(_) :- fail.
?- first(zoé, X).
`;

const PASTED = CLEAN.replace("'café'", "‘café’")
  .replace(") :-", ") ←")
  .replace("1 - 2", "1 − 2")
  .replace("~", "∼")
  .replaceAll("fi", "ﬁ");

export const SAVED_FILES: [how: string, bytes: Buffer][] = [
  ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
  ["bare CR", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["no final newline", Buffer.from(CLEAN.trim())],
  ["no-break spaces", Buffer.from(CLEAN.replaceAll(" ", "\u00a0"))],
  ["decomposed accents", Buffer.from(CLEAN.normalize("NFD"))],
  ["the characters of a slide", Buffer.from(PASTED)],
];

/** `p(привет).` on line 2, in Windows-1251. */
export const CYRILLIC_FILE = Buffer.from("p(a).\np(\xef\xf0\xe8\xe2\xe5\xf2).", "latin1");
