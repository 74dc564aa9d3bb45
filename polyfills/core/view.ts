import { contextAttributes } from "../generated/attributes";
import { type Context, type Members, type Method, membersOf } from "./context";
import type { ViewOptions } from "./options";
import { followPatches } from "./patchable";
import { shareReport } from "./report";
import { routingOf } from "./routing";
import { VIEW_LINK, type ViewLink } from "./view-link";
import { letWebXRTakeViews } from "./xr";

/** What a view's feature exports as `plugin`. */
export interface ViewPlugin<Host extends Context, View extends Context> {
  /** Called once for each host. */
  create(host: Host, options: ViewOptions): View;
  /** The classes of the view's version, by global name. `install` defines those that the page lacks. */
  classes(): Members;
}

export interface ViewParts<View> {
  view: View;
  /** Holds the view's methods. The shim calls them here, where the page's patches do not see it. */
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
  const keys = keysOf(host);
  // The browser's getters would throw on the view, even for an attribute that the host lacks.
  for (const key of contextAttributes) if (key in classPrototype) keys.add(key);
  for (const key of keys) {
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
  const link: ViewLink = { host, methods: membersOf(members) };
  Object.defineProperty(members, VIEW_LINK, { value: link });
  const routing = routingOf(classPrototype);
  const view = Object.create(
    routing?.active ? followPatches(members, classPrototype, routing) : members,
  ) as View;
  letWebXRTakeViews();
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
