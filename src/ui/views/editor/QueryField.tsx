import type { KeyboardEvent, ReactElement, Ref } from "react";
import { useWorkspace } from "../../state/workspace.ts";
import { runEdited, useCheck } from "./check.ts";
import "./status.css";

/** More than fills the field at its tallest. */
const SIZING_LENGTH = 400;

const bare = (query: string): string => query.replace(/\s/g, "").replace(/^\?-|\.$/g, "");

/** Lets a line end after a comma or a bracket, where a browser would sooner break a name. */
const withBreaks = (query: string): string => query.replace(/[,([|](?=\S)/g, "$&\u200b");

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  runEdited();
}

/** The workspace's query. The field grows to hold a long one. */
export function QueryField({ ref }: { ref?: Ref<HTMLTextAreaElement> }): ReactElement {
  const query = useWorkspace((state) => state.query);
  const program = useWorkspace((state) => state.program);
  const own = useCheck((check) => check.ownQuery);
  const checked = useCheck((check) => check.program === program);
  const overridden = checked && own !== null && ![bare(own), ""].includes(bare(query));
  const placeholder = own ?? "a goal, such as p(X)";
  return (
    <div className="query">
      <span aria-hidden>?-</span>
      <div
        className="query-box"
        data-text={withBreaks((query || placeholder).slice(0, SIZING_LENGTH))}
      >
        <textarea
          ref={ref}
          className="field"
          aria-label="Query"
          value={query}
          placeholder={placeholder}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          // React's onChange misses a value that a script sets, as an extension or WebDriver does.
          onInput={(event) => useWorkspace.setState({ query: event.currentTarget.value })}
          onKeyDown={onKeyDown}
        />
      </div>
      {overridden && (
        <p>
          Replaces the file’s{" "}
          <button
            type="button"
            className="place"
            title="Use this query"
            onClick={() => runEdited({ query: own })}
          >
            <code>{own}</code>
          </button>
        </p>
      )}
    </div>
  );
}
