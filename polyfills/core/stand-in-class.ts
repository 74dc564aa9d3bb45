// The global classes of WebGL: the page's own where it has them, stand-ins where not.

import { type Members, defineMembers, membersOf } from "./context";
import { globalScope } from "./global-scope";
import { pageWide } from "./page-wide";
import { methodNames, routeToViews } from "./routing";

export type Class = (() => never) & { prototype: object };

export function contextClassName(webgl2: boolean): string {
  return webgl2 ? "WebGL2RenderingContext" : "WebGLRenderingContext";
}

export function globalClass(name: string): Class | undefined {
  return globalScope()[name] as Class | undefined;
}

/** The global class, unless a copy of the shim defined it. */
export function browserClass(name: string): Class | undefined {
  const found = globalClass(name);
  return found && !pageWide("standIns").has(found) ? found : undefined;
}

export function createStandIn(name: string): Class {
  const standIn = function (): never {
    throw new TypeError("Illegal constructor");
  };
  Object.defineProperty(standIn, "name", { value: name });
  Object.defineProperty(standIn.prototype, Symbol.toStringTag, { value: name });
  pageWide("standIns").set(standIn, true);
  return standIn;
}

/** The constants and the methods of a context class, none if there is no class. */
export function membersOfClass(model: Class | undefined): { constants: Members; methods: string[] } {
  return {
    constants: Object.assign({}, model && membersOf(model)),
    methods: model ? methodNames(model.prototype) : [],
  };
}

function illegalInvocation(): never {
  throw new TypeError("Illegal invocation");
}

/** Apps read constants from a context's class, detect features by its prototype's methods, and patch those. */
export function createContextStandIn(name: string, constants: Members, methods: string[]): Class {
  const standIn = createStandIn(name);
  defineMembers(standIn, constants);
  defineMembers(standIn.prototype, constants);
  for (const key of methods) membersOf(standIn.prototype)[key] = illegalInvocation;
  routeToViews(standIn.prototype);
  return standIn;
}
