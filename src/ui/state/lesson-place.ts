import * as v from "valibot";

const Ordinal = v.pipe(v.number(), v.integer(), v.minValue(1));

/** Where the reader is on the Lessons page. */
export const LessonPlace = v.object({
  /** One of the course's ids, or the name of a lecturer's file. */
  id: v.string(),
  /** The text of that file, so that a link carries the whole lesson. */
  file: v.optional(v.string()),
  /** One past the last stop is the closing task. */
  stop: Ordinal,
  /** Set once the reader has stepped away from the stop's event. */
  step: v.optional(Ordinal),
});

export type LessonPlace = v.InferOutput<typeof LessonPlace>;
