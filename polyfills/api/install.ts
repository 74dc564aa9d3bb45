import type { Members } from "../core/context";
import { globalScope } from "../core/global-scope";
import { type InstallOptions, activeInstalls } from "../core/options";
import { pageWide } from "../core/page-wide";
import { routeToViews } from "../core/routing";
import { browserClass, contextClassName } from "../core/stand-in-class";
import { plugins as webgl1Views } from "../generated/plugins/webgl1View";
import { plugins as webgl2Views } from "../generated/plugins/webgl2View";
import { type Canvas, obtainContext } from "./get-context";
import { leftOut } from "./left-out";

export function install(options?: InstallOptions): () => void {
  if (BUILD.extensionPolyfills || BUILD.webgl1View || BUILD.webgl2View) return patchCanvases(options);
  // Nothing in this bundle acts on a new context.
  leftOut("webgl2-on-webgl1");
  return () => {};
}

/** Calls may nest, and be undone in any order. */
function patchCanvases(options?: InstallOptions): () => void {
  const scope = globalScope();
  const undoSteps: Array<() => void> = [];
  let active = true;

  const installs = activeInstalls();
  const entry = Object.assign({}, options);
  installs.push(entry);
  undoSteps.push(() => installs.splice(installs.indexOf(entry), 1));

  for (const className of ["HTMLCanvasElement", "OffscreenCanvas"]) {
    if (!scope[className]) continue;
    const { prototype } = scope[className] as { prototype: Canvas };
    const original = prototype.getContext;
    const patched = (prototype.getContext = function (this: Canvas, type, attributes) {
      return active && arguments.length
        ? obtainContext(this, original, type, attributes, options)
        : original.apply(this, arguments as unknown as [string]);
    });
    undoSteps.push(() => {
      // Beneath a later patch, ours stays in place and passes calls on.
      if (prototype.getContext == patched) prototype.getContext = original;
      if (BUILD.webgl1View || BUILD.webgl2View) {
        const undone = pageWide<Canvas["getContext"]>("undonePatches").set(patched, original);
        while (undone.has(prototype.getContext)) prototype.getContext = undone.get(prototype.getContext)!;
      }
    });
  }

  if (BUILD.webgl1View || BUILD.webgl2View) {
    // Only a context tells whether the browser has a version, and a profiler may come before the first.
    const [webgl1, webgl2] = [false, true].map((each) => browserClass(contextClassName(each)));
    if (webgl1 && webgl2) {
      if (BUILD.webgl1View) undoSteps.push(routeToViews(webgl1.prototype));
      if (BUILD.webgl2View) undoSteps.push(routeToViews(webgl2.prototype));
    }

    /** For each class that `install` defined, the calls that have not been undone. */
    const users = pageWide<number>("classUsers");
    for (const view of [...webgl1Views, ...webgl2Views] as Array<{ classes(): Members }>) {
      const classes = view.classes();
      for (const name of Object.keys(classes)) {
        const value = classes[name] as object;
        if (scope[name] && !users.get(value)) continue;
        Object.defineProperty(scope, name, { value, writable: true, configurable: true });
        const count = (change: number): number =>
          users.set(value, (users.get(value) || 0) + change).get(value)!;
        count(1);
        undoSteps.push(() => count(-1) || delete scope[name]);
      }
    }
  }

  return () => {
    active = false;
    for (const undo of undoSteps.splice(0)) undo();
  };
}
