export const VIEW_NAMES = [
  "editor",
  "forest",
  "stack",
  "completion-stack",
  "sdg",
  "tables",
  "events",
  "answers",
] as const;

export type ViewName = (typeof VIEW_NAMES)[number];
