// What a side does besides taking time: native calls, allocations, and the memory that it keeps.
import { drain } from "./picture-check";
import type { SideWindow, Work } from "./types";

const COUNTED_FRAMES = 7;

/** The median growth of a counter over one call of `run`. */
function growthOf(work: Work, counter: () => number, run: (frame: number) => unknown): number {
  const growth: number[] = [];
  for (let frame = 0; frame < COUNTED_FRAMES; frame++) {
    // A collection during the frame would hide what it allocates.
    gc();
    const before = counter();
    run(frame);
    growth.push(counter() - before);
    drain(work, new Uint8Array(4));
  }
  return growth.sort((a, b) => a - b)[COUNTED_FRAMES >> 1];
}

/** It includes the contents of ArrayBuffers. */
function heapSize(): number {
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

function liveHeapSize(): number {
  // The first collection frees ArrayBuffers in the background, and the second waits for that.
  gc();
  gc();
  return heapSize();
}

export function callsPerFrame(work: Work, page: SideWindow): number {
  return growthOf(work, () => page.nativeCalls!, work.frame);
}

export function allocatedPerFrame(work: Work): number {
  // Reading the heap's size allocates a little itself.
  return Math.max(0, growthOf(work, heapSize, work.frame) - growthOf(work, heapSize, () => {}));
}

/** The bytes that a set-up and its first frame leave in use. `earlier` is kept from being freed meanwhile. */
export async function keptBy(setUp: () => Promise<Work>, earlier: Work): Promise<number> {
  const before = liveHeapSize();
  const work = await setUp();
  work.frame(0);
  const kept = liveHeapSize() - before;
  for (const alive of [earlier, work]) drain(alive, new Uint8Array(4));
  return kept;
}
