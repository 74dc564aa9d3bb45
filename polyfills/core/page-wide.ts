import { globalScope } from "./global-scope";

type Maps = Record<string, WeakMap<object, unknown>>;

let maps: Maps | undefined;

/**
 * A map that all copies of the shim on a page share, so that one answers for what another made.
 * Its values are therefore a format that releases must keep.
 */
export function pageWide<Value>(name: string): WeakMap<object, Value> {
  maps ||= (globalScope() as Record<symbol, Maps>)[Symbol.for("webglshim")] ||= {};
  return (maps[name] ||= new WeakMap()) as WeakMap<object, Value>;
}
