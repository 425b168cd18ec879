import { useEffect, useState } from "react";
import type { Mark } from "../../figures/shapes.ts";
import { useRunStore } from "../run/context.ts";

/** A fuller tooltip for one mark. */
export interface Tip {
  key: string;
  text: string;
}

/** Marks hold their terms cut to fit, so the one pointed at has its own fetched whole. */
export function useTip(mark: Mark | undefined): Tip | undefined {
  const store = useRunStore();
  const [found, setFound] = useState<Tip & { mark: Mark }>();
  useEffect(() => {
    const { session, step } = store.getState();
    if (!mark?.target) return;
    const { thing, label } = mark.target;
    if (thing.kind === "fan" || thing.kind === "fold") return;
    session?.figures.detail(thing, step).then(
      ({ term, facts }) => {
        const more = facts.filter(([name]) => name !== "Status").map((fact) => fact.join(": "));
        const lines = [label, ...(label.includes(term) ? [] : [term]), ...more];
        setFound({ mark, key: mark.key, text: lines.join("\n") });
      },
      // The mark may be of the run before. Its label then serves.
      () => {},
    );
  }, [store, mark]);
  return found?.mark === mark ? found : undefined;
}
