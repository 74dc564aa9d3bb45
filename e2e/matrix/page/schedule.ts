// Takes over timers and animation frames, so that each host runs the same callbacks in the same order
// however fast it is.

import { advanceClocks, uptime } from "./freeze";

declare const SETTINGS: { frameStepMs: number };

/** How far the timers move on with each frame, even while the clocks stand still. */
const FRAME_MS = SETTINGS.frameStepMs || 100;

interface Timer {
  due: number;
  interval: number | undefined;
  depth: number;
  run: () => void;
}

const nativeTimeout = self.setTimeout.bind(self);
const timers = new Map<number, Timer>();
const frameRequests = new Map<number, FrameRequestCallback>();
let now = 0;
let lastId = 0;
let depth = 0;

/** Waits in real time. */
export function pause(ms = 0): Promise<void> {
  return new Promise((resolve) => nativeTimeout(resolve, ms));
}

export function takeOverSchedule(): void {
  const timer =
    (repeats: boolean) =>
    (handler: TimerHandler, delay?: number, ...parts: unknown[]): number => {
      // As in browsers, deep nesting adds a delay. So a chain of zero delays cannot hold up the frames.
      const wait = Math.max(Number(delay) || 0, repeats || depth > 5 ? 4 : 0);
      const run =
        typeof handler === "function" ? () => handler.apply(self, parts) : () => nativeTimeout(handler);
      timers.set(++lastId, { due: now + wait, interval: repeats ? wait : undefined, depth: depth + 1, run });
      return lastId;
    };
  const clear = (id: number): void => void timers.delete(id);
  Object.assign(self, {
    setTimeout: timer(false),
    setInterval: timer(true),
    clearTimeout: clear,
    clearInterval: clear,
    requestAnimationFrame: (callback: FrameRequestCallback): number => {
      frameRequests.set(++lastId, callback);
      return lastId;
    },
    cancelAnimationFrame: (id: number): void => void frameRequests.delete(id),
  });
}

/** Whether anything waits for a later frame. */
export function wantsFrame(): boolean {
  return timers.size + frameRequests.size > 0;
}

/** Runs the timers that are due, each in a task of its own, and says whether there were any. */
export async function runDueTimers(): Promise<boolean> {
  const due = Array.from(timers).filter(([, timer]) => timer.due <= now);
  for (const [id, timer] of due.sort(([a, first], [b, second]) => first.due - second.due || a - b)) {
    if (!timers.has(id)) continue;
    if (timer.interval === undefined) timers.delete(id);
    else timer.due = now + timer.interval;
    depth = timer.depth;
    guarded(timer.run);
    await pause();
    depth = 0;
  }
  return due.length > 0;
}

export async function runFrame(): Promise<void> {
  now += FRAME_MS;
  advanceClocks(SETTINGS.frameStepMs);
  await runDueTimers();
  for (const [id, callback] of Array.from(frameRequests)) {
    if (frameRequests.delete(id)) guarded(() => callback(uptime()));
  }
}

function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}
