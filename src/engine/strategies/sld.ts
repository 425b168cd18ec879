import { batched } from "./batched.ts";
import type { Strategy } from "./strategy.ts";

/** Plain Prolog, the baseline. With no tables, none of the scheduling questions is ever asked. */
export const sld = (): Strategy => ({ ...batched(), tabling: false });
