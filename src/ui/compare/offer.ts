import { CHART_SIZE } from "../export/chart-size.ts";
import type { Offer } from "../export/subject.ts";
import { titleOf, usePrograms } from "../state/programs.ts";
import type { Comparison } from "./comparison.ts";
import { heightChart } from "./height-chart.ts";

export function offerOf(comparison: Comparison): Offer {
  const { columns, findings } = comparison.getState();
  return {
    title: titleOf(usePrograms.getState()),
    runs: columns.map(({ run }) => run.getState()),
    charts: findings
      ? [{ name: "Stack height chart", figure: heightChart(findings, CHART_SIZE) }]
      : [],
  };
}
