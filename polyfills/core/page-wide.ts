// What all copies of the shim on a page share, so that one answers for what another made. The names
// and the values are therefore a format that releases must keep.

import { globalScope } from "./global-scope";

type Shared = Record<string, unknown>;

let shared: Shared | undefined;

function sharedState(): Shared {
  return (shared ||= (globalScope() as Record<symbol, Shared>)[Symbol.for("webglshim")] ||= {});
}

export function pageWide<Value>(name: string): WeakMap<object, Value> {
  return (sharedState()[name] ||= new WeakMap()) as WeakMap<object, Value>;
}

export function pageWideList<Item>(name: string): Item[] {
  return (sharedState()[name] ||= []) as Item[];
}
