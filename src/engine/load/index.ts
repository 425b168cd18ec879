export { checkText, unknownPredicateMessage } from "./check.ts";
export { locateGoal } from "./locate.ts";
export { loadLibrary, loadProgram } from "./program.ts";
export { loadQuery } from "./query.ts";
export { suggestPredicate } from "./suggest.ts";
