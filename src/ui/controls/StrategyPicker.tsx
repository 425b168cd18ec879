import { useId, type ReactElement } from "react";
import { STRATEGY_NAMES, STRATEGY_TITLES, type StrategyName } from "../../engine/vocabulary.ts";
import "./controls.css";

export const STRATEGY_HINTS: Record<StrategyName, string> = {
  "single-stack": "Returns a new answer to all consumers before it tries another clause",
  batched: "Returns a new answer to its first caller now, to consumers later",
  local: "Completes a group of subgoals before any answer leaves it",
  sld: "Plain Prolog: table declarations are ignored",
  "breadth-first": "Works in rounds, as semi-naive evaluation does",
};

interface StrategyPickerProps {
  value: StrategyName;
  onChange(strategy: StrategyName): void;
  label?: string;
}

export function StrategyPicker(props: StrategyPickerProps): ReactElement {
  const { value, onChange, label = "Strategy" } = props;
  const group = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {STRATEGY_NAMES.map((strategy) => (
        <label key={strategy} title={STRATEGY_HINTS[strategy]}>
          <input
            type="radio"
            name={group}
            checked={strategy === value}
            onChange={() => onChange(strategy)}
          />
          {STRATEGY_TITLES[strategy]}
        </label>
      ))}
    </div>
  );
}
