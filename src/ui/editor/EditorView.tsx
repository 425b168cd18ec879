import type { ReactElement } from "react";
import { Panel } from "../controls/Panel.tsx";
import { ProgramEditor } from "./ProgramEditor.tsx";
import { ProgramPicker } from "./ProgramPicker.tsx";
import type { RunBarProps } from "./RunBar.tsx";

export function EditorView(props: RunBarProps): ReactElement {
  return (
    <Panel title="Editor" className="editor-panel" actions={<ProgramPicker />}>
      <ProgramEditor {...props} />
    </Panel>
  );
}
