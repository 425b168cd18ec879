import { lazy, Suspense, useState, type ReactElement, type ReactNode } from "react";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import { Explanation } from "../transport/Explanation.tsx";
import { withTerms } from "./terms.ts";

const Glossary = lazy(async () => ({
  default: (await import("../lessons/Glossary.tsx")).Glossary,
}));

/** The step's explanation, whose terms open the glossary. */
export function LinkedExplanation(): ReactElement {
  const [sought, seek] = useState<string | null>(null);
  const write = (sentence: string): ReactNode =>
    withTerms(sentence).map(({ text, term }) =>
      term ? (
        <button key={term} type="button" className="explained" onClick={() => seek(term)}>
          {text}
        </button>
      ) : (
        text
      ),
    );
  return (
    <>
      <Explanation write={write} />
      <ErrorBoundary>
        <Suspense>{sought && <Glossary term={sought} onClose={() => seek(null)} />}</Suspense>
      </ErrorBoundary>
    </>
  );
}
