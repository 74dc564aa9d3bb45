import { type Context, type Members, type Method, isWebGL2, membersOf } from "../core/context";
import { onRestore } from "../core/restore";
import { absorbed } from "../generated/absorbed";

/** For each context, the extensions applied to it, by their names in upper case. */
const appliedByContext = new WeakMap<Context, Record<string, object>>();

/** The functions that were put on contexts here, and so may be replaced. */
const ownFunctions = new WeakMap<object, string>();

/** Puts the extension's members on the context, without their vendor tag. */
export function plugin(gl: Context, name: string): object | null {
  const plainName = name.toUpperCase().replace(/^(WEBKIT|MOZ)_/, "");
  const vendor = plainName.split("_")[0];
  const applied = appliedByContext.get(gl) || {};
  appliedByContext.set(gl, applied);
  const earlier = applied[plainName];
  const extension =
    (gl.getExtension(name) as object | null) ||
    ["", "WEBKIT_", "MOZ_"].reduce<object | null>(
      (found, prefix) => found || gl.getExtension(prefix + plainName),
      null,
    );

  if (!extension) return (applied[plainName] ||= builtIn(gl, plainName, vendor)!);
  if (extension == earlier) return extension;
  applied[plainName] = extension;
  // A restored context hands out new extension objects, and the old ones are dead.
  if (!earlier) onRestore(gl, () => plugin(gl, name));

  const context = membersOf(gl);
  for (const key in extension) {
    const bare = key.replace(RegExp(`_?${vendor}$`), "");
    const value = membersOf(extension)[key];
    const existing = context[bare];
    if (typeof value == "function") {
      if (existing === undefined || ownFunctions.get(existing as object) == plainName) {
        ownFunctions.set((context[bare] = (value as Method).bind(extension)), plainName);
      }
    } else if (existing === undefined) {
      context[bare] = value;
    } else if (existing !== value && !earlier) {
      console.warn(`conflict: ${bare} is ${existing}, not ${value} as in ${name}`);
    }
  }
  return extension;
}

/** On WebGL2, an object that offers an absorbed extension's names for the core members. */
function builtIn(gl: Context, plainName: string, vendor: string): object | null {
  for (const name in absorbed) {
    if (name.toUpperCase() == plainName && isWebGL2(gl)) {
      const extension: Members = {};
      for (const key in gl) {
        const value = membersOf(gl)[key];
        if (key.match(`^(${absorbed[name]})$`)) {
          if (typeof value == "function") extension[key + vendor] = (value as Method).bind(gl);
          else extension[key + "_" + vendor] = value;
        }
      }
      return extension;
    }
  }
  return null;
}
