// Runs ahead of a user's page, and of its iframes and workers, and brings it to the same state on each host.

import { watch } from "../../internal/pagescript/kit/watch";
import { freezeClocks, seedRandomness } from "./freeze";
import { followLoads } from "./loads";
import { findShim, observe, type Observation } from "./observation";
import { pause, takeOverSchedule } from "./schedule";
import { hasChildren, joinSteps, step, type State } from "./stepping";

interface Settled extends Observation {
  /** The part of the viewport that canvases cover, as left, top, right and bottom. */
  region: number[];
  /** False only if the page cannot have drawn anything with WebGL. */
  mayHaveDrawn: boolean;
}

/** How long nothing may happen, after something did, before the page counts as quiet. */
const QUIET_MS = 150;
/** Ends the wait for a page that is never quiet, such as one that streams. */
const MAX_QUIET_ROUNDS = 60;

let patience = MAX_QUIET_ROUNDS;

async function quiet(): Promise<State> {
  let state = await step(false);
  while (state.active && patience-- > 0) {
    await pause(QUIET_MS);
    state = await step(false);
  }
  return state;
}

async function settle(frames: number, globalName: string): Promise<Settled> {
  await pause(QUIET_MS);
  await quiet();
  const { webglshimReady } = self as { webglshimReady?: Promise<unknown> };
  let waiting = webglshimReady !== undefined;
  Promise.resolve(webglshimReady).then(
    () => (waiting = false),
    (error) => ((waiting = false), reportError(error)),
  );
  for (let frame = 0; frame < frames || waiting; frame++) {
    const { active } = await step(true);
    // Layout, resize observers and the GPU get their turn.
    await pause(active ? QUIET_MS : 16);
    if (!(await quiet()).wantsFrame && !waiting) break;
  }
  stopAnimations();
  const region = canvasRegion();
  const mayHaveDrawn = watch().contexts.size > 0 || hasChildren();
  return { ...observe(findShim(globalName)), region, mayHaveDrawn };
}

function stopAnimations(): void {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
}

function canvasRegion(): number[] {
  const elements = Array.from(document.querySelectorAll("canvas, iframe"));
  // No selector reaches into a shadow tree.
  watch().contexts.forEach(({ canvas }) => canvas instanceof Element && elements.push(canvas));
  const boxes = elements.map((each) => each.getBoundingClientRect());
  const shown = boxes.filter((box) => box.width > 0 && box.height > 0);
  if (shown.length === 0) return [0, 0, innerWidth, innerHeight];
  return [
    Math.min(...shown.map((box) => box.left)),
    Math.min(...shown.map((box) => box.top)),
    Math.max(...shown.map((box) => box.right)),
    Math.max(...shown.map((box) => box.bottom)),
  ].map(Math.round);
}

// An iframe's first, empty document can share its window with the next, and then this runs twice.
if (!("webglshimSettle" in self)) {
  Object.defineProperty(self, "webglshimSettle", { value: settle });
  watch();
  freezeClocks();
  seedRandomness();
  // Nothing steps a shared worker or another origin's iframe, so they keep their own timers.
  if (typeof document === "object" ? window === top || frameElement : "postMessage" in self) {
    takeOverSchedule();
    followLoads();
    joinSteps();
  }
}
