import type { ReactElement, Ref } from "react";
import { useWorkspace } from "../state/workspace.ts";
import { runEdited, useCheck } from "./check.ts";
import "./status.css";

const bare = (query: string): string => query.replace(/^\s*\?-|\.\s*$|\s/g, "");

export function QueryField({ ref }: { ref?: Ref<HTMLInputElement> }): ReactElement {
  const query = useWorkspace((state) => state.query);
  const program = useWorkspace((state) => state.program);
  const own = useCheck((check) => check.ownQuery);
  const overridden =
    useCheck((check) => check.program === program) &&
    own !== null &&
    ![bare(own), ""].includes(bare(query));
  return (
    <form
      className="query"
      onSubmit={(event) => {
        event.preventDefault();
        runEdited();
      }}
    >
      <span aria-hidden>?-</span>
      <input
        ref={ref}
        className="field"
        aria-label="Query"
        value={query}
        placeholder={own ?? "a goal, such as p(X)"}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
        onChange={(event) => useWorkspace.setState({ query: event.target.value })}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
          event.preventDefault();
          runEdited();
        }}
      />
      {overridden && (
        <p>
          Replaces the file’s{" "}
          <button
            type="button"
            className="place"
            title="Use this query"
            onClick={() => runEdited({ query: "" })}
          >
            <code>{own}</code>
          </button>
        </p>
      )}
    </form>
  );
}
