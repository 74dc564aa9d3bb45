// Makes a view follow the page's patches of its class's prototype, as a native context does by
// inheriting from it. While a method is not patched, the app gets the view's own, with nothing between.

import { methodReaders } from "../generated/method-readers";
import { type Members, membersOf, setMember } from "./context";
import type { Routing } from "./routing";

/** The object from which a view with these members inherits. */
export function followPatches(members: object, classPrototype: object, routing: Routing): object {
  const accessors = Object.create(members) as object;
  for (const key of Object.keys(routing.dispatchers)) {
    const dispatcher = routing.dispatchers[key];
    const read = methodReaders[key] || ((object: Members) => object[key]);
    const own = membersOf(members);
    const inherited = membersOf(classPrototype);
    Object.defineProperty(accessors, key, {
      enumerable: true,
      configurable: true,
      get() {
        const current = read(inherited);
        // Once the dispatchers have left, a patch would call the browser's method with the view.
        return current === dispatcher || !routing.active ? read(own) : current;
      },
      set(this: object, value: unknown) {
        setMember(this, key, value);
      },
    });
  }
  return accessors;
}
