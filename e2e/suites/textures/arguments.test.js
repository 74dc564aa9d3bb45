// hosts: webgl1, webgl2
// shim: auto
import { agree, context, errors } from "harness";

for (const type of ["webgl", "webgl2"]) {
  agree(`${type}: undefined pixels are null, and missing ones throw`, () => {
    const gl = context(type);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    const calls = {
      texImage2D: [gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE],
      texSubImage2D: [gl.TEXTURE_2D, 0, 0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE],
    };
    return Object.entries(calls).flatMap(([method, args]) =>
      [[...args, undefined], args].map((given) => {
        try {
          gl[method](...given);
          return errors(gl);
        } catch (error) {
          return error.name;
        }
      }),
    );
  });
}
