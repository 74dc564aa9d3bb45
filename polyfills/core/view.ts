import { contextAttributes } from "../generated/attributes";
import { type Context, type Members, type Method, membersOf, setMember } from "./context";
import type { ViewOptions } from "./options";
import { shareReport } from "./report";

export type { ViewOptions };

/** What a view's feature exports as `plugin`. */
export interface ViewPlugin<Host extends Context, View extends Context> {
  /** Called once for each host. */
  create(host: Host, options: ViewOptions): View;
  /** The classes of the view's version, by global name. `install` defines those that the page lacks. */
  classes(): Members;
}

export interface ViewParts<View> {
  view: View;
  /** The view's own prototype: assign its methods here. */
  members: View;
}

/**
 * Makes an object of the class with that prototype, on which each member of the host that `hides`
 * lets through leads straight to the host. The members sit on a prototype, since engines keep
 * look-ups fast there, however many there are.
 */
export function createView<View extends Context>(
  host: Context,
  classPrototype: object,
  hides?: (key: string) => boolean,
): ViewParts<View> {
  const members = Object.create(classPrototype) as View;
  const source = membersOf(host);
  for (const key of keysOf(host)) {
    if (hides?.(key)) continue;
    const descriptor: PropertyDescriptor = { enumerable: true, configurable: true };
    if (contextAttributes.indexOf(key) >= 0) {
      descriptor.get = () => source[key];
      descriptor.set = (value: unknown) => {
        source[key] = value;
      };
    } else {
      const value = source[key];
      descriptor.value = typeof value == "function" ? (value as Method).bind(host) : value;
      descriptor.writable = true;
    }
    Object.defineProperty(members, key, descriptor);
  }
  const view = Object.create(members) as View;
  shareReport(view, host);
  return { view, members };
}

/** Includes methods that are not enumerable, as those of a context written as a class are. */
function keysOf(host: object): Set<string> {
  const keys = new Set<string>();
  for (
    let owner = host;
    owner && Object.getPrototypeOf(owner);
    owner = Object.getPrototypeOf(owner) as object
  ) {
    for (const key of Object.getOwnPropertyNames(owner)) keys.add(key);
  }
  for (const key in host) keys.add(key);
  keys.delete("constructor");
  return keys;
}

/**
 * Sets members of a view. Plain assignment fails for a constant or an accessor that the
 * browser's own class already has.
 */
export function defineMembers(target: object, values: object): void {
  for (const key of Object.keys(values)) setMember(target, key, membersOf(values)[key]);
}
