import { type Context, type Members, type Method, isWebGL2, membersOf, setMember } from "../../core/context";
import { onRestore } from "../../core/restore";
import { absorbed, constantsWithoutCoreName } from "../../generated/absorbed";

/** For each context, the extensions applied to it, by name in upper case, and the functions put on it. */
const appliedByContext = new WeakMap<Context, Members>();

/** Puts the extension's members on the context, without their vendor tag. */
export function plugin(gl: Context, name: string): object | null {
  const unprefixed = name.replace(/^(WEBKIT|MOZ)_/i, "");
  const plainName = unprefixed.toUpperCase();
  const vendor = plainName.split("_")[0];
  const context = membersOf(gl);
  const applied = appliedByContext.get(gl) || {};
  appliedByContext.set(gl, applied);
  const earlier = applied[plainName] as Members | undefined;
  let extension: Members | null = null;
  for (const prefix of ["", "WEBKIT_", "MOZ_"])
    extension ||= gl.getExtension(prefix + unprefixed) as Members | null;

  if (!extension) {
    // WebGL2 has the members already; an object offers them under the extension's names.
    for (const absorbedName in absorbed) {
      if (absorbedName.toUpperCase() == plainName && isWebGL2(gl)) {
        if (earlier) return earlier;
        extension = applied[plainName] = Object.assign({}, constantsWithoutCoreName[absorbedName]) as Members;
        for (const key in gl) {
          if (key.match(absorbed[absorbedName])) {
            const value = context[key];
            if (typeof value == "function") extension[key + vendor] = (value as Method).bind(gl);
            else extension[key + "_" + vendor] = value;
          }
        }
      }
    }
  } else if (extension != earlier) {
    applied[plainName] = extension;
    // A restored context hands out new extension objects, and the old ones are dead.
    if (!earlier) onRestore(gl, () => plugin(gl, name));
    for (const key in extension) {
      const bare = key.replace(RegExp(`_?${vendor}$`), "");
      const value = extension[key];
      const existing = context[bare];
      if (typeof value == "function") {
        if (!(bare in gl) || existing === applied[plainName + bare]) {
          setMember(gl, bare, (applied[plainName + bare] = (value as Method).bind(extension)));
        }
      } else if (!(bare in gl)) {
        setMember(gl, bare, value);
      } else if (existing !== value && !earlier) {
        console.warn(`conflict: ${bare} is ${existing}, not ${value} as in ${name}`);
      }
    }
  }
  return extension;
}
