// Runs ahead of a user's page, and of its iframes and workers, and brings it to the same state on each host.

import { watch } from "../../internal/pagescript/kit/watch";
import { followShadowRoots } from "./elements";
import { loadLazyFrames, widenIntersections } from "./far-content";
import { freezeClocks, seedRandomness } from "./freeze";
import { followLoads } from "./loads";
import { observe, type Observation } from "./observation";
import { pause, takeOverSchedule } from "./schedule";
import { followDraws } from "./snapshots";
import { joinSteps, step, type State } from "./stepping";
import { joinSurvey, survey, type SeenCanvas } from "./survey";

interface Settled extends Observation {
  /** Each has its pixels as a PNG file in base64. */
  canvases: Array<Omit<SeenCanvas, "pixels"> & { png: string }>;
  unread: string[];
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

async function settle(frames: number): Promise<Settled> {
  await loadLazyFrames();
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
  const found = await survey();
  const canvases = found.canvases.map(({ pixels, ...facts }) => ({ ...facts, png: toPng(pixels) }));
  return { ...observe(), ...found, canvases };
}

function stopAnimations(): void {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
}

function toPng(pixels: ImageData): string {
  const canvas = document.createElement("canvas");
  canvas.width = pixels.width;
  canvas.height = pixels.height;
  canvas.getContext("2d", { willReadFrequently: true })!.putImageData(pixels, 0, 0);
  return canvas.toDataURL().split(",")[1];
}

// An iframe's first, empty document can share its window with the next, and then this runs twice.
if (!("webglshimSettle" in self)) {
  Object.defineProperty(self, "webglshimSettle", { value: settle });
  watch();
  freezeClocks();
  seedRandomness();
  followDraws();
  if (typeof document === "object") {
    followShadowRoots();
    widenIntersections();
  }
  joinSurvey();
  // Nothing steps a shared worker or another origin's iframe, so they keep their own timers.
  if (typeof document === "object" ? window === top || frameElement : "postMessage" in self) {
    takeOverSchedule();
    followLoads();
    joinSteps();
  }
}
