import type { ComponentType } from "react";
import { EditorView } from "../editor/EditorView.tsx";
import { CompletionStackView } from "../figures/CompletionStackView.tsx";
import { ForestView } from "../figures/ForestView.tsx";
import { SdgView } from "../figures/SdgView.tsx";
import { StackView } from "../figures/StackView.tsx";
import { AnswersView } from "../lists/AnswersView.tsx";
import { EventsView } from "../lists/EventsView.tsx";
import { TablesView } from "../lists/TablesView.tsx";
import type { ViewName } from "./names.ts";

export interface View {
  title: string;
  /** For a tab. */
  short: string;
  /** Fills a `Panel`, and shows the run in context. */
  component: ComponentType;
}

export const VIEWS: Record<ViewName, View> = {
  editor: { title: "Editor", short: "Editor", component: EditorView },
  forest: { title: "SLG forest", short: "Forest", component: ForestView },
  stack: { title: "Choice-point stack", short: "Stack", component: StackView },
  "completion-stack": {
    title: "Completion stack",
    short: "Completion",
    component: CompletionStackView,
  },
  sdg: { title: "Dependency graph", short: "Graph", component: SdgView },
  tables: { title: "Tables", short: "Tables", component: TablesView },
  events: { title: "Events", short: "Events", component: EventsView },
  answers: { title: "Answers", short: "Answers", component: AnswersView },
};
