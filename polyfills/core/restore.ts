import { type Context, type Members, type Method, membersOf } from "./context";

const rebuildsByTarget = new WeakMap<object, Array<() => void>>();

/**
 * Runs `rebuild` after each restoration of the context, before the app's first call of one of
 * `target`'s own methods. A listener alone would be too late: apps add theirs before they create
 * the context, and old browsers and OffscreenCanvas call listeners in that order. So the methods
 * are guarded while the context is lost.
 */
export function onRestore(gl: Context, rebuild: () => void, target: object = gl): void {
  const rebuilds = rebuildsByTarget.get(target) || [];
  rebuildsByTarget.set(target, rebuilds);
  const { canvas } = gl;
  if (rebuilds.push(rebuild) > 1 || !canvas || !canvas.addEventListener) return;

  const members = membersOf(target);
  let unguarded: Members | undefined;
  /** Returns the object that holds the methods to call now. */
  const resume = (): Members => {
    if (unguarded && !gl.isContextLost()) {
      Object.assign(target, unguarded);
      unguarded = undefined;
      for (const run of rebuilds) run();
    }
    return unguarded || members;
  };
  const guard = (): void => {
    unguarded = {};
    for (const key of Object.keys(target)) {
      if (typeof members[key] == "function" && key != "isContextLost") {
        unguarded[key] = members[key];
        members[key] = (...args: unknown[]) => (resume()[key] as Method).apply(target, args);
      }
    }
  };
  // Capturing listeners run even if one of the app's stops the event.
  canvas.addEventListener("webglcontextlost", () => unguarded || guard(), true);
  canvas.addEventListener("webglcontextrestored", resume, true);
}
