// hosts: mali-400, webgl1-minimum
// shim: auto
// Textures in the vertex shaders of hosts that have no texture units there.
import { agree, assert, context, errors, messages, program, test } from "harness";
import { es300, program300, tryLink } from "../webgl2-on-webgl1/shaders.js";
import { drawnColor, range, RGBA32F, RGBA8, set, showing, texture } from "./kit.js";

const NEARLY = { tolerance: 1 };
const ON_MALI = { ...NEARLY, hosts: ["mali-400"] };
const ownMessages = () => messages().filter((line) => /webglshim: (vertex-)?textures/.test(line));

/** As three.js reads its bones. */
const BONES = `uniform highp sampler2D bones; uniform int bone;
  mat4 boneMatrix(highp sampler2D map, int index) {
    int size = textureSize(map, 0).x;
    ivec2 at = ivec2(4 * index % size, 4 * index / size);
    return mat4(texelFetch(map, at, 0), texelFetchOffset(map, at, 0, ivec2(1, 0)),
      texelFetch(map, at + ivec2(2, 0), 0), texelFetch(map, at + ivec2(3, 0), 0));
  }`;

/** A square texture that starts with `count` affine matrices. */
function boneTexture(gl, side, count) {
  const floats = new Float32Array(4 * side * side);
  for (let i = 0; i < 16 * count; i++) floats[i] = i % 4 < 3 ? ((i * 37) % 101) / 400 : +(i % 16 === 15);
  return texture(gl, 1, RGBA32F, [side, side], floats);
}

function boneColor(gl, bone) {
  set(gl, "bones", "1i", 1);
  set(gl, "bone", "1i", bone);
  return drawnColor(gl);
}

const showBone = (gl) => showing(gl, "vertex", BONES, "boneMatrix(bones, bone) * vec4(1, 1, 1, .8)");

agree("float textures are read exactly, and follow uploads and bindings", NEARLY, () => {
  const gl = context("webgl2");
  const linked = showBone(gl);
  const small = boneTexture(gl, 4, 3);
  const colors = range(4, (bone) => boneColor(gl, bone));
  boneTexture(gl, 8, 16);
  colors.push(boneColor(gl, 15));
  gl.bindTexture(gl.TEXTURE_2D, small);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 3, 1, 1, 1, gl.RGBA, gl.FLOAT, Float32Array.of(-0.1, 0.3, 0.2, 0.5));
  colors.push(boneColor(gl, 1));
  return [colors, gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS) * 10, errors(gl), ownMessages()];
});

agree("more texels than vectors fit by their channels", ON_MALI, () => {
  const gl = context("webgl2");
  showBone(gl);
  boneTexture(gl, 4, 4);
  const colors = [boneColor(gl, 2)];
  boneTexture(gl, 16, 64);
  colors.push(...[0, 1, 2, 63].map((bone) => boneColor(gl, bone)));
  boneTexture(gl, 20, 70);
  return [colors, boneColor(gl, 69), boneColor(gl, 70), ownMessages()];
});

agree("an array of layers, integers and one channel share the vectors", NEARLY, () => {
  const gl = context("webgl2");
  showing(
    gl,
    "vertex",
    "uniform highp sampler2DArray morphs; uniform highp usampler2D ids; uniform highp sampler2D weights[2]; uniform int at;",
    `texelFetch(morphs, ivec3(at % 5, 1, at % 3), 0) * texelFetch(weights[1], ivec2(at, 0), 0).r
     + vec4(texelFetch(ids, ivec2(at, 0), 0).r - 70000u, textureSize(morphs, 0)) / 255.`,
  );
  const floats = (length) => Float32Array.from(range(length, (i) => ((i * 29) % 53) / 53));
  texture(gl, 0, RGBA32F, [5, 2, 3], floats(120), gl.TEXTURE_2D_ARRAY);
  texture(
    gl,
    1,
    ["R32UI", "RED_INTEGER", "UNSIGNED_INT"],
    [60, 1],
    Uint32Array.from(range(60, (i) => 70000 + i)),
  );
  texture(gl, 2, ["R32F", "RED", "FLOAT"], [60, 1], floats(60));
  set(gl, "ids", "1i", 1);
  set(gl, "weights[0]", "1iv", [2, 2]);
  return [[1, 2, 7, 59].map((at) => (set(gl, "at", "1i", at), drawnColor(gl))), errors(gl), ownMessages()];
});

agree("filters and wrap modes apply, in both stages of one program", { tolerance: 2 }, () => {
  const gl = context("webgl2");
  program300(
    gl,
    `uniform sampler2D map; uniform highp sampler3D volume; uniform vec2 at; layout(location = 0) in vec2 position; out vec4 tint;
     void main() { tint = vec4(texture(map, at).r, textureProjLodOffset(map, vec3(at, 2), 0., ivec2(1, -1)).g, texture(volume, at.xyx).b, 0); gl_Position = vec4(position, 0, 1); }`,
    "uniform sampler2D map; in vec4 tint; out vec4 color; void main() { color = vec4(tint.rgb, texture(map, vec2(.125)).a); }",
  );
  const bytes = Uint8Array.from(range(64, (i) => (i * 83) % 256));
  texture(gl, 1, RGBA8, [2, 2, 4], bytes, gl.TEXTURE_3D);
  gl.texParameteri(gl.TEXTURE_3D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
  set(gl, "volume", "1i", 1);
  texture(gl, 0, RGBA8, [4, 4], bytes);
  set(gl, "at", "2f", 1.3, -0.4);
  return [gl.NEAREST, gl.LINEAR].flatMap((filter) =>
    [gl.REPEAT, gl.MIRRORED_REPEAT, gl.CLAMP_TO_EDGE].map((wrap) => {
      for (const name of ["MIN", "MAG"])
        gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_${name}_FILTER`], filter);
      for (const axis of "ST") gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_WRAP_${axis}`], wrap);
      return drawnColor(gl);
    }),
  );
});

agree("a texture that is only measured takes no room", () => {
  const gl = context("webgl2");
  showing(gl, "vertex", "uniform sampler2D map;", "vec4(textureSize(map, 0), 0, 255) / 255.");
  return [60, 48].map((width) => {
    texture(gl, 0, RGBA8, [width, 40], new Uint8Array(4 * width * 40).fill(9));
    return [drawnColor(gl), errors(gl), ownMessages()];
  });
});

agree("a 100 shader reads no texture, then one that has been drawn to", NEARLY, () => {
  const gl = context("webgl2");
  program(
    gl,
    `attribute vec2 position; uniform sampler2D map; varying vec4 tint;
     void main() { tint = texture2DLod(map, vec2(.5), 0.); gl_Position = vec4(position, 0, 1); }`,
    "varying mediump vec4 tint; void main() { gl_FragColor = tint; }",
    ["position"],
  );
  const unbound = drawnColor(gl);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.TEXTURE_2D,
    texture(gl, 0, RGBA8, [2, 2], null),
    0,
  );
  gl.clearBufferfv(gl.COLOR, 0, [0.2, 0.4, 0.6, 0.8]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return [unbound, drawnColor(gl), errors(gl)];
});

for (const [side, options] of [
  [48, {}],
  [256, { hosts: ["mali-400"] }],
]) {
  test(`a map of ${side}×${side} is read coarsely, with a message`, options, () => {
    const gl = context("webgl2");
    showing(
      gl,
      "vertex",
      "uniform sampler2D map;",
      "vec4(texture(map, vec2(.3, .6)).rg, vec2(textureSize(map, 0) - 1) / 255.)",
    );
    const ramp = range(side * side, (i) => [(i % side) / side, Math.floor(i / side) / side, 0, 1]).flat();
    texture(
      gl,
      0,
      RGBA8,
      [side, side],
      Uint8Array.from(ramp, (value) => 255 * value),
    );
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
    assert.logs(/vertex-textures: .*coarse copy/, () => drawnColor(gl));
    assert.near(drawnColor(gl), [0.3 * 255, 0.6 * 255, side - 1, side - 1], 6);
  });
}

test(
  "floats that do not fit are rounded, and then cut short, each with a message",
  { hosts: ["mali-400"] },
  () => {
    const gl = context("webgl2");
    showBone(gl);
    boneTexture(gl, 4, 4);
    const exact = range(4, (bone) => boneColor(gl, bone));
    boneTexture(gl, 24, 140);
    assert.logs(/vertex-textures: .*rounded to 12 or 8 bits/, () =>
      assert.near(
        range(4, (bone) => boneColor(gl, bone)),
        exact,
        1,
      ),
    );
    // The values repeat after 101 matrices.
    assert.near(boneColor(gl, 103), exact[2], 1);
    boneTexture(gl, 32, 220);
    assert.near(
      range(4, (bone) => boneColor(gl, 202 + bone)),
      exact,
      2,
    );
    boneTexture(gl, 40, 400);
    assert.logs(/vertex-textures: .*first few hundred texels/, () =>
      assert.near(boneColor(gl, 3), exact[3], 2),
    );
  },
);

test("a cube map in a vertex shader is refused by name", () => {
  const gl = context("webgl2");
  const linked = tryLink(
    gl,
    es300("uniform samplerCube map; in vec3 at; void main() { gl_Position = texture(map, at); }"),
    es300("void main() {}"),
  );
  assert.logs(/samplerCube in a vertex shader needs a vertex texture unit/, () =>
    assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false),
  );
});

test("vertex shaders are reported to have texture units, as WebGL2 promises", () => {
  const gl = context("webgl2");
  assert.ok(gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) >= 8);
});
