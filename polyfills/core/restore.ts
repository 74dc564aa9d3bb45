import { type Context, type Members, type Method, membersOf } from "./context";

const rebuildsByTarget = new WeakMap<object, Array<() => void>>();

/**
 * Runs `rebuild` after each restoration of the context, before the app's first call of one of
 * `target`'s own methods. A listener alone would be too late: apps add theirs before they create
 * the context, and old browsers and OffscreenCanvas call listeners in that order. So the methods
 * are guarded while the context is lost.
 */
export function onRestore(gl: Context, rebuild: () => void, target: object = gl): void {
  const known = rebuildsByTarget.get(target);
  if (known) {
    known.push(rebuild);
    return;
  }
  const rebuilds = [rebuild];
  rebuildsByTarget.set(target, rebuilds);

  const members = membersOf(target);
  let unguarded: Members | undefined;
  const resume = (): void => {
    if (unguarded && !gl.isContextLost()) {
      Object.assign(target, unguarded);
      unguarded = undefined;
      for (const run of rebuilds) run();
    }
  };
  const guard = (): void => {
    unguarded ||= {};
    for (const key of Object.keys(target)) {
      const method = members[key];
      if (typeof method == "function" && key != "isContextLost") {
        unguarded[key] ||= method;
        members[key] = (...args: unknown[]) => (
          resume(),
          ((unguarded?.[key] || members[key]) as Method).apply(target, args)
        );
      }
    }
  };
  // Capturing listeners run even if one of the app's stops the event.
  gl.canvas?.addEventListener?.("webglcontextlost", guard, true);
  gl.canvas?.addEventListener?.("webglcontextrestored", resume, true);
}
