// hosts: native
// shim: none
// The choice of a variant and the counting of vectors, which need no context.
import { assert, test } from "harness";
import { countVectors } from "../../../polyfills/glsl/down/fit/count-vectors";
import { placeSlices } from "../../../polyfills/glsl/down/fit/place-slices";
import { arrayType, basicType } from "../../../polyfills/glsl/syntax/datatypes";
import { chooseFits, explainExcess } from "../../../polyfills/webgl2-view/programs/choose-fits";

const PHONE = {
  vertex: { uniformVectors: 128, textureUnits: 8 },
  fragment: { uniformVectors: 64, textureUnits: 8, textureVectors: 2048 },
  varyingVectors: 8,
  combinedTextureUnits: 8,
  hasDrawBuffers: true,
};
const NO_VERTEX_UNITS = { ...PHONE, vertex: { uniformVectors: 256, textureUnits: 0 } };

const usageOf = (vertex, fragment) => {
  const small = { uniformVectors: 4, varyingVectors: 2, samplers: 0, varyings: [] };
  return { vertex: { ...small, ...vertex }, fragment: { ...small, ...fragment } };
};
const choose = (limits, vertex, fragment, more) =>
  chooseFits(limits, {
    usage: usageOf(vertex, fragment),
    uniformTexels: () => "floats",
    rejections: 0,
    ...more,
  });

test("a program at the limits is left as it is, and the host is not probed for it", () => {
  const full = { varyingVectors: 8, samplers: 4 };
  assert.deepEqual(
    choose(
      PHONE,
      { ...full, uniformVectors: 128 },
      { ...full, uniformVectors: 64 },
      { uniformTexels: assert.fail },
    ),
    { vertex: {}, fragment: {}, trimsVaryings: false },
  );
});

test("only the stage that is over its limit is packed, with a texture if a unit is free", () => {
  const { vertex, fragment } = choose(PHONE, {}, { uniformVectors: 65, samplers: 7 });
  assert.deepEqual(
    [vertex, fragment],
    [{}, { packUniforms: true, uniformTexels: "floats", textureVectors: 2048, uniformVectors: 64 }],
  );
  assert.equal(
    choose(PHONE, { samplers: 1 }, { uniformVectors: 65, samplers: 7 }).fragment.uniformTexels,
    undefined,
  );
  assert.equal(choose(NO_VERTEX_UNITS, { uniformVectors: 300 }, {}).vertex.uniformTexels, undefined);
});

test("the last free unit goes to the stage that is further over its limit", () => {
  const texels = (vertexVectors) => {
    const fits = choose(PHONE, { uniformVectors: vertexVectors }, { uniformVectors: 128, samplers: 7 });
    return [!!fits.vertex.uniformTexels, !!fits.fragment.uniformTexels];
  };
  assert.deepEqual(
    [texels(130), texels(1000)],
    [
      [false, true],
      [true, false],
    ],
  );
});

test("unread varyings are dropped before any are packed", () => {
  const varyings = (written, read) => {
    const fits = choose(PHONE, { varyingVectors: written }, { varyingVectors: read });
    return [fits.trimsVaryings, !!fits.fragment.packVaryings];
  };
  assert.deepEqual(
    [varyings(12, 8), varyings(12, 9)],
    [
      [true, false],
      [true, true],
    ],
  );
});

test("each rejection by the host leaves it more vectors", () => {
  const vectors = [1, 2].map((rejections) => choose(PHONE, {}, {}, { rejections }).fragment.uniformVectors);
  assert.deepEqual(vectors, [48, 16]);
});

test("a vertex shader's textures lie in its uniforms only where it has no units", () => {
  const form = (limits, more) => choose(limits, { samplers: 1 }, {}, more).vertex.texelsInUniforms;
  assert.deepEqual(
    [form(PHONE), form(NO_VERTEX_UNITS), form(NO_VERTEX_UNITS, { packsTexels: true })],
    [undefined, "vectors", "channels"],
  );
});

test("a pass asks for its own output", () => {
  assert.equal(choose({ ...PHONE, hasDrawBuffers: false }, {}, {}, { drawBuffer: 2 }).fragment.drawBuffer, 2);
});

test("a program that cannot link is told what it has too much of", () => {
  assert.equal(explainExcess(PHONE, usageOf({}, {})), undefined);
  assert.match(
    explainExcess(PHONE, usageOf({}, { samplers: 9 })),
    /9 fragment texture units, and this device has 8;/,
  );
  assert.match(explainExcess(PHONE, usageOf({ samplers: 2 }, { samplers: 7 })), /9 texture units/);
  assert.match(explainExcess(PHONE, usageOf({}, { varyingVectors: 9 })), /9 varying vectors/);
});

test("vectors are counted as GLSL ES 1.00 packs them", () => {
  const count = (list) =>
    countVectors(
      list.split(" ").map((word) => {
        const [name, length] = word.split(/[[\]]/);
        return length ? arrayType(basicType(name), +length) : basicType(name);
      }),
    );
  assert.equal(count("vec3 float vec2 vec2"), 2);
  assert.equal(count("vec3 vec3 vec2"), 3);
  assert.equal(count("mat2 float"), 3);
  assert.equal(count("mat3 float[3]"), 3);
  assert.equal(count("float[9] vec2"), 9);
  assert.equal(count("mat4x2[2] sampler2D"), 9);
});

test("the largest array is the first to leave the host's vectors", () => {
  const slice = (width, rows, bulk) => ({ width, rows, bulk, inTexture: false, row: 0, column: 0 });
  const slices = [slice(4, 6, 24), slice(3, 1, 0), slice(1, 1, 0), slice(2, 3, 6)];
  assert.deepEqual(placeSlices(slices, 7), { arrayRows: 4, textureRows: 6 });
  assert.deepEqual(
    slices.map(({ inTexture, row, column }) => [inTexture, row, column]),
    [
      [true, 0, 0],
      [false, 0, 0],
      [false, 0, 3],
      [false, 1, 0],
    ],
  );
});
