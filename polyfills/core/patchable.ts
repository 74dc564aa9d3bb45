// Makes a view follow the page's patches of its class's prototype, as a native context does by
// inheriting from it. While a method is not patched, the app gets the view's own, with nothing between.

import { methodGetters } from "../generated/method-getters";
import { type Members, membersOf, setMember } from "./context";
import type { Routing } from "./routing";

/** The object from which a view with these members inherits. */
export function followPatches(members: object, classPrototype: object, routing: Routing): object {
  const own = membersOf(members);
  const inherited = membersOf(classPrototype);
  const { dispatchers } = routing;
  // Once the dispatchers have left, a patch would call the browser's method with the view.
  const find = (key: string): unknown =>
    (inherited[key] === dispatchers[key] || !routing.active ? own : inherited)[key];

  // Engines keep look-ups among this many members fast only on a prototype.
  const unpatched = Object.create(Object.assign({}, dispatchers)) as Members;
  const getters = methodGetters(own, inherited, unpatched, find);
  const accessors = Object.create(members) as object;
  for (const key of Object.keys(dispatchers)) {
    Object.defineProperty(accessors, key, {
      enumerable: true,
      configurable: true,
      get: Object.getOwnPropertyDescriptor(getters, key)?.get || (() => find(key)),
      set(this: object, value: unknown) {
        setMember(this, key, value);
      },
    });
  }
  return accessors;
}
