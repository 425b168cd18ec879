// How large a graph is drawn whole.

/** The layout's time grows fast, and beyond this no one could read the result. */
export const MOST_VERTICES = 40;
export const MOST_ARCS = 64;
