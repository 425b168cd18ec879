// The choice-point stack and the completion stack at a step.

import { countUpTo } from "./column.ts";
import type { Labels } from "./labels.ts";
import { FRAME_KINDS, type Log } from "./log.ts";
import {
  NONE,
  type CompletionEntry,
  type CompletionStackInfo,
  type FrameInfo,
  type StackInfo,
} from "./model.ts";

const WIDTH = 60;

/** Which positions of a stack to show: a few at the bottom, some around `focus`, the rest at the top. */
function windowOf(height: number, focus: number, most: number): (position: number) => boolean {
  if (height <= most) return () => true;
  const bottom = most >= 6 ? 2 : most >= 3 ? 1 : 0;
  if (focus < bottom || focus >= height - (most - bottom))
    return (position) => position < bottom || position >= height - (most - bottom);
  const around = Math.ceil((most - bottom) / 2);
  const from = Math.max(bottom, focus - (around >> 1));
  const top = height - (most - bottom - around);
  return (position) =>
    position < bottom || position >= top || (position >= from && position < from + around);
}

function previousAt({ frames }: Log, frame: number, step: number): number {
  const kind = FRAME_KINDS[frames.kind.at(frame)];
  const history = kind === "A" || kind === "G" ? frames.rejoined.get(frame) : undefined;
  return history ? history.at(step) : frames.previous.at(frame);
}

/** The chain's frames in the window. */
function chainAt(log: Log, step: number, shown: (position: number) => boolean): Set<number> {
  const chain = new Set<number>();
  for (let at = log.steps.current.at(step); at !== NONE; at = previousAt(log, at, step))
    if (shown(log.frames.position.at(at))) chain.add(at);
  return chain;
}

export function stackAt(log: Log, labels: Labels, step: number, most: number): StackInfo {
  const { frames, steps } = log;
  const height = log.heightAt(step);
  const freeze = steps.freeze.at(step);
  const current = steps.current.at(step);
  const shown = windowOf(height, current === NONE ? 0 : frames.position.at(current), most);
  const chain = chainAt(log, step, shown);
  const chainBefore = chainAt(log, Math.max(0, step - 1), shown);

  const infos: FrameInfo[] = [];
  let trapped = 0;
  for (let id = steps.top.at(step), position = height - 1; position >= 0; position--) {
    let kind = FRAME_KINDS[frames.kind.at(id)];
    const isTrapped = position < freeze && kind !== "G" && kind !== "A";
    if (isTrapped) trapped++;
    if (shown(position)) {
      const became = kind === "G" ? frames.became.get(id) : undefined;
      if (became !== undefined && frames.laidAt.at(became) <= step) [id, kind] = [became, "A"];
      const node = frames.node.at(id);
      const onChain = chain.has(id);
      const subgoal =
        kind === "P"
          ? null
          : (kind === "G" || kind === "R" ? log.nodes.tree : log.nodes.calls).at(node);
      infos.push({
        id,
        position,
        kind,
        node,
        name: kind + labels.nodeName(node),
        text:
          subgoal === null || kind === "R"
            ? labels.selected(node, WIDTH)
            : labels.subgoal(log.subgoals[subgoal].subgoal, WIDTH),
        subgoal,
        current: id === current,
        onChain,
        trapped: isTrapped,
        changed: frames.laidAt.at(id) === step || onChain !== chainBefore.has(id),
      });
    }
    id = frames.below.at(id);
  }
  return { height, freeze, trapped, frames: infos.reverse() };
}

export function completionStackAt(
  log: Log,
  labels: Labels,
  step: number,
  most: number,
): CompletionStackInfo {
  const { subgoals } = log;
  const ids: number[] = [];
  const leaders: number[] = [];
  for (let id = log.completionTop.at(step); id !== NONE; id = subgoals[id].below) {
    ids.push(id);
    if (subgoals[id].mergedAt > step) leaders.push(id);
  }
  ids.reverse();
  leaders.reverse();

  const shown = windowOf(ids.length, ids.length - 1, most);
  const entries: CompletionEntry[] = [];
  for (let position = 0; position < ids.length; position++) {
    if (!shown(position)) continue;
    const id = ids[position];
    const { subgoal, calledAt, mergedAt, closedAt } = subgoals[id];
    const link = leaders[countUpTo(leaders.length, (i) => leaders[i], id) - 1];
    entries.push({
      subgoal: id,
      position,
      text: labels.subgoal(subgoal, WIDTH),
      link,
      leader: link === id,
      complete: closedAt <= step,
      changed: calledAt === step || mergedAt === step || closedAt === step,
    });
  }
  return { height: ids.length, entries };
}
