// A device that lists a type's linear extension, but cannot filter it, takes the nearest texel and says nothing.

import { constant, LINEAR_EXTENSIONS, type Profile } from "../../../pagescript/kit/profile";
import { GL, intercept, native } from "./calls";
import { boundTexture, formatOf } from "./images";

/** The filters that the page has set, for the textures that are given others. */
const replaced = new WeakMap<object, Map<number, number>>();

export function limitFiltering(device: Profile): void {
  const unfiltered = Object.keys(LINEAR_EXTENSIONS)
    .filter(
      (type) => device.filtered.indexOf(type) < 0 && device.extensions.indexOf(LINEAR_EXTENSIONS[type]) >= 0,
    )
    .map((type) => `,${constant(type)}`);
  if (unfiltered.length === 0) return;

  for (const method of ["texParameteri", "texParameterf", "texImage2D", "copyTexImage2D"]) {
    intercept(method, (gl, args, proceed) => {
      const texture = boundTexture(gl, args[0]);
      if (!texture) return proceed(args);
      const target = args[0] === GL.TEXTURE_2D ? GL.TEXTURE_2D : GL.TEXTURE_CUBE_MAP;
      const set = (filter: number, name: number): void => native.texParameteri.call(gl, target, name, filter);
      replaced.get(texture)?.forEach(set);
      replaced.delete(texture);
      proceed(args);
      if (unfiltered.some((type) => formatOf(texture)?.endsWith(type))) {
        const names = [GL.TEXTURE_MIN_FILTER, GL.TEXTURE_MAG_FILTER];
        const wanted = new Map(names.map((name) => [name, native.getTexParameter.call(gl, target, name)]));
        wanted.forEach((filter, name) =>
          set(filter > GL.LINEAR ? GL.NEAREST_MIPMAP_NEAREST : GL.NEAREST, name),
        );
        replaced.set(texture, wanted);
      }
      return undefined;
    });
  }
  intercept("getTexParameter", (gl, args, proceed) => {
    const value = proceed(args);
    return value && (replaced.get(boundTexture(gl, args[0])!)?.get(args[1]) ?? value);
  });
}
