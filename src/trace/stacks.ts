// The choice-point stack and the completion stack at a step.

import type { Labels } from "./labels.ts";
import { BOTTOM_ROWS, FRAME_KINDS, REJOINED, type Log } from "./log.ts";
import {
  NONE,
  type CompletionEntry,
  type CompletionStackInfo,
  type FrameInfo,
  type StackInfo,
} from "./model.ts";

const WIDTH = 60;
const TRAPPABLE = Uint8Array.from(FRAME_KINDS, (kind) => (kind === "G" || kind === "A" ? 0 : 1));

/** The positions to show, top first: a few at the bottom, some around `focus`, the rest at the top. */
function windowOf(height: number, focus: number, most: number): number[] {
  const down = (top: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) => top - 1 - i);
  if (height <= most) return down(height, height);
  const bottom = Math.min(BOTTOM_ROWS, Math.floor(most / 3));
  const rest = most - bottom;
  if (focus < bottom || focus >= height - rest)
    return [...down(height, rest), ...down(bottom, bottom)];
  const around = Math.ceil(rest / 2);
  const from = Math.max(bottom, focus - (around >> 1));
  return [...down(height, rest - around), ...down(from + around, around), ...down(bottom, bottom)];
}

/** The chain's frames at these positions. The chain descends the stack, which may be a million high. */
function chainAt({ frames, steps }: Log, step: number, positions: number[]): Set<number> {
  const chain = new Set<number>();
  const { position, previous } = frames;
  let at = steps.current.at(step);
  for (const wanted of positions) {
    while (at !== NONE && position.at(at) > wanted)
      at = previous.at(at) === REJOINED ? frames.rejoined.get(at)!.at(step) : previous.at(at);
    if (at !== NONE && position.at(at) === wanted) chain.add(at);
  }
  return chain;
}

export function stackAt(log: Log, labels: Labels, step: number, most: number): StackInfo {
  const { frames, steps, nodes } = log;
  const height = log.heightAt(step);
  const freeze = steps.freeze.at(step);
  const current = steps.current.at(step);
  const positions = windowOf(height, current === NONE ? 0 : frames.position.at(current), most);
  const chain = chainAt(log, step, positions);
  const chainBefore = chainAt(log, Math.max(0, step - 1), positions);

  const { kind: kinds, below } = frames;
  const ids: number[] = [];
  let trapped = 0;
  for (let id = steps.top.at(step), position = height - 1; position >= 0; position--) {
    if (position < freeze) trapped += TRAPPABLE[kinds.at(id)];
    if (ids.length < positions.length && position === positions[ids.length]) ids.push(id);
    id = below.at(id);
  }

  const infos = ids.map((laid, i): FrameInfo => {
    const became = frames.became.get(laid);
    const id = became !== undefined && frames.laidAt.at(became) <= step ? became : laid;
    const kind = FRAME_KINDS[kinds.at(id)];
    const node = frames.node.at(id);
    const onChain = chain.has(id);
    const subgoal =
      kind === "P" ? null : (kind === "G" || kind === "R" ? nodes.tree : nodes.calls).at(node);
    return {
      id,
      position: positions[i],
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
      trapped: positions[i] < freeze && TRAPPABLE[kinds.at(id)] === 1,
      changed: frames.laidAt.at(id) === step || onChain !== chainBefore.has(id),
    };
  });
  return { height, freeze, trapped, frames: infos.reverse() };
}

export function completionStackAt(
  log: Log,
  labels: Labels,
  step: number,
  most: number,
): CompletionStackInfo {
  const { subgoals } = log;
  let id = log.completionTop.at(step);
  const height = id === NONE ? 0 : subgoals[id].subgoal.position + 1;
  const entries = windowOf(height, height - 1, most).map((position): CompletionEntry => {
    if (position < BOTTOM_ROWS) id = log.completionBottom[position].at(step);
    else if (position < height - 1) id = subgoals[id].below;
    const { subgoal, calledAt, mergedAt, closedAt } = subgoals[id];
    const link = log.leaderOf(id, step);
    return {
      subgoal: id,
      position,
      text: labels.subgoal(subgoal, WIDTH),
      link,
      leader: link === id,
      complete: closedAt <= step,
      changed: calledAt === step || mergedAt === step || closedAt === step,
    };
  });
  return { height, entries: entries.reverse() };
}
