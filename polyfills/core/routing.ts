// Lets the methods on a context class's prototype be called on views. Profilers patch those methods, and
// call what they found there; the browser's own would throw on a view. So dispatchers take their place,
// before a profiler can look. They leave again as soon as the class is seen to have a native context.

import { type Members, type Method, membersOf } from "./context";
import { pageWide } from "./page-wide";
import { linkOf } from "./view-link";

/** Copies of the shim share this format. */
export interface Routing {
  /** What was on the prototype, and what took its place. */
  originals: Members;
  dispatchers: Members;
  /** Whether the dispatchers are in place, though perhaps beneath the page's patches. */
  active: boolean;
  /** How many callers of `routeToViews` still want them. */
  users: number;
  hasNativeContexts: boolean;
}

/** By the class's prototype. */
function routings(): WeakMap<object, Routing> {
  return pageWide("routings");
}

export function routingOf(prototype: object): Routing | undefined {
  return routings().get(prototype);
}

export function methodNames(prototype: object): string[] {
  return Object.keys(prototype).filter((key) => {
    const { value, writable } = Object.getOwnPropertyDescriptor(prototype, key)!;
    return typeof value == "function" && writable;
  });
}

function dispatcherFor(prototype: object, key: string, original: Method): Method {
  function dispatcher(this: unknown, ...args: unknown[]): unknown {
    const methods = linkOf(this)?.methods;
    if (methods && methods.hasOwnProperty(key)) return (methods[key] as Method).apply(this, args);
    const result = original.apply(this, args);
    // The browser took it, so it is a context that the shim has not seen made.
    if (!methods) stopForNativeContexts(prototype);
    // A profiler that takes its patch away puts this function back.
    if (!methods && membersOf(prototype)[key] === dispatcher) membersOf(prototype)[key] = original;
    return result;
  }
  return Object.defineProperties(dispatcher, { name: { value: key }, length: { value: original.length } });
}

function removeDispatchers(prototype: object, routing: Routing): void {
  const members = membersOf(prototype);
  routing.active = false;
  for (const key of Object.keys(routing.dispatchers)) {
    // Beneath a later patch, a dispatcher stays and passes calls on.
    if (members[key] === routing.dispatchers[key]) members[key] = routing.originals[key];
  }
}

function newRouting(prototype: object): Routing {
  const routing = { originals: {}, dispatchers: {}, active: false, users: 0, hasNativeContexts: false };
  routings().set(prototype, routing);
  return routing;
}

/** Gives the class its own methods back for good, so that its native contexts pay nothing. */
export function stopForNativeContexts(prototype: object): void {
  const routing = routingOf(prototype) || newRouting(prototype);
  if (!routing.hasNativeContexts) removeDispatchers(prototype, routing);
  routing.hasNativeContexts = true;
}

/** Puts the dispatchers in place, unless the class has native contexts. The result withdraws the request. */
export function routeToViews(prototype: object): () => void {
  const earlier = routingOf(prototype);
  if (earlier?.hasNativeContexts) return () => {};
  const routing = earlier?.active ? earlier : newRouting(prototype);
  if (!routing.active) {
    const members = membersOf(prototype);
    for (const key of methodNames(prototype)) {
      const original = (routing.originals[key] = members[key] as Method);
      members[key] = routing.dispatchers[key] = dispatcherFor(prototype, key, original);
    }
    routing.active = true;
  }
  routing.users++;
  return () => {
    if (!--routing.users) removeDispatchers(prototype, routing);
  };
}
