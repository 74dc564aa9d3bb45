import { type Context, type Members, type Method, isWebGL2, membersOf, setMember } from "../../core/context";
import { onRestore } from "../../core/restore";
import { absorbed, constantsWithoutCoreName } from "../../generated/absorbed";

/** What applying one extension has put on a context. */
interface Applied {
  extension: Members;
  /** By their names on the context. */
  functions: Members;
}

/** For each context, by the extension's name in upper case. */
const appliedByContext = new WeakMap<Context, Record<string, Applied | undefined>>();

/** For an extension that WebGL2 has built in, an object that offers its members under the extension's names. */
function absorbedExtension(gl: Context, upperCaseName: string, vendor: string): Members | null {
  const name = Object.keys(absorbed).find((each) => each.toUpperCase() == upperCaseName);
  if (!name || !isWebGL2(gl)) return null;
  const extension: Members = Object.assign({}, constantsWithoutCoreName[name]);
  for (const key of absorbed[name]) {
    const value = membersOf(gl)[key];
    if (typeof value == "function") extension[key + vendor] = (value as Method).bind(gl);
    else extension[key + "_" + vendor] = value;
  }
  return extension;
}

/** Puts the extension's members on the context, without their vendor tag. */
export function plugin(gl: Context, name: string): object | null {
  const unprefixed = name.replace(/^(WEBKIT|MOZ)_/i, "");
  const upperCaseName = unprefixed.toUpperCase();
  const vendor = upperCaseName.split("_")[0];
  const applied = appliedByContext.get(gl) || {};
  appliedByContext.set(gl, applied);
  const earlier = applied[upperCaseName];
  const functions = earlier ? earlier.functions : {};
  let extension: Members | null = null;
  for (const prefix of ["", "WEBKIT_", "MOZ_"])
    extension ||= gl.getExtension(prefix + unprefixed) as Members | null;

  if (!extension) {
    extension = absorbedExtension(gl, upperCaseName, vendor);
    return extension && (applied[upperCaseName] ||= { extension, functions }).extension;
  }
  if (earlier && earlier.extension == extension) return extension;
  applied[upperCaseName] = { extension, functions };
  // A restored context hands out new extension objects, and the old ones are dead.
  if (!earlier) onRestore(gl, () => plugin(gl, name));
  for (const key in extension) {
    const bare = key.replace(RegExp(`_?${vendor}$`), "");
    const value = extension[key];
    const existing = membersOf(gl)[bare];
    if (typeof value == "function") {
      if (!(bare in gl) || existing === functions[bare]) {
        setMember(gl, bare, (functions[bare] = (value as Method).bind(extension)));
      }
    } else if (!(bare in gl)) {
      setMember(gl, bare, value);
    } else if (existing !== value && !earlier) {
      console.warn(`conflict: ${bare} is ${existing}, not ${value} as in ${name}`);
    }
  }
  return extension;
}
