// hosts: native
// shim: none
import { assert, test } from "harness";
import { GL } from "../../../polyfills/generated/gl";
import { Lookup, SamplerMode } from "../../../polyfills/glsl/sampler-state";
import { createPlan, planSampling } from "../../../polyfills/webgl2-view/images/sampling/plan";
import { initialParameters, Parameter } from "../../../polyfills/webgl2-view/images/textures/parameters";

const CLAMPED = { [Parameter.WrapS]: GL.CLAMP_TO_EDGE, [Parameter.WrapT]: GL.CLAMP_TO_EDGE };

/** The facts of a repeating, trilinear 16×16 texture under `texture()`, with some changed. */
function factsWith(changes = {}, parameters = {}) {
  return {
    target: GL.TEXTURE_2D,
    shadowSampler: false,
    lookups: Lookup.Filtered | Lookup.ImplicitLevel,
    parameters: Object.assign(
      initialParameters(),
      { [Parameter.MinFilter]: GL.LINEAR_MIPMAP_LINEAR },
      parameters,
    ),
    depthTexture: false,
    packedDepth: false,
    signedBytes: false,
    words: false,
    floatTexels: false,
    powerOfTwo: true,
    lastLevel: 4,
    smallestLevel: 4,
    inPlace: true,
    filterable: true,
    copyFilterable: true,
    ...changes,
  };
}

const planWith = (changes, parameters) => planSampling(factsWith(changes, parameters), createPlan());
const outline = ({ usesCopy, shaderFilters, mode }) => [usesCopy, shaderFilters, mode];

test("the host samples a power-of-two texture with the user's parameters", () => {
  const plan = planWith({}, { [Parameter.Anisotropy]: 4 });
  assert.deepEqual(outline(plan), [false, false, SamplerMode.Plain]);
  assert.deepEqual(plan.hostParameters, [GL.LINEAR_MIPMAP_LINEAR, GL.LINEAR, GL.REPEAT, GL.REPEAT, 4]);
});

test("another size is left to the host only if it is clamped and has one level", () => {
  const odd = { powerOfTwo: false, lastLevel: 0 };
  assert.deepEqual(outline(planWith(odd, CLAMPED)), [false, false, SamplerMode.Plain]);
  const repeating = planWith(odd);
  assert.deepEqual(outline(repeating), [false, true, SamplerMode.OneLevel]);
  assert.deepEqual(repeating.hostParameters, [GL.LINEAR, GL.LINEAR, GL.CLAMP_TO_EDGE, GL.CLAMP_TO_EDGE, 1]);
});

test("levels that do not lie in place go to an atlas, and those of a cube map to a cube map", () => {
  assert.deepEqual(outline(planWith({ inPlace: false })), [true, true, SamplerMode.General]);
  const cube = planWith({ inPlace: false, target: GL.TEXTURE_CUBE_MAP });
  assert.deepEqual(outline(cube), [true, false, SamplerMode.Plain]);
});

test("in the atlas of a clamped texture the shader only picks levels, if the host may blend", () => {
  assert.equal(planWith({ inPlace: false }, CLAMPED).mode, SamplerMode.Levels);
  assert.equal(planWith({ inPlace: false, floatTexels: true }, CLAMPED).mode, SamplerMode.General);
});

test("the shader filters what the host cannot", () => {
  const plan = planWith({ filterable: false, copyFilterable: false, lastLevel: 0 });
  assert.deepEqual(outline(plan), [false, true, SamplerMode.OneLevel]);
  assert.deepEqual([plan.magTexelFilter, plan.hostBlends], [GL.LINEAR, false]);
  assert.deepEqual(plan.hostParameters.slice(0, 2), [GL.NEAREST, GL.NEAREST]);
});

test("an anisotropic filter is the shader's only in an atlas of levels, and never in a volume", () => {
  const anisotropic = { [Parameter.Anisotropy]: 8 };
  assert.equal(planWith({ inPlace: false }, anisotropic).mode, SamplerMode.Anisotropic);
  assert.equal(planWith({ powerOfTwo: false, lastLevel: 0 }, anisotropic).mode, SamplerMode.OneLevel);
  assert.equal(planWith({ target: GL.TEXTURE_3D }, anisotropic).mode, SamplerMode.General);
});

test("a partial chain of levels is clamped by the shader, and filtered by the host", () => {
  const plan = planWith({ lastLevel: 2 });
  assert.deepEqual([plan.clampsLevels, ...outline(plan)], [true, false, false, SamplerMode.Levels]);
});

test("clamps on the level of detail can leave one filter", () => {
  const filters = ({ minTexelFilter, magTexelFilter }) => [minTexelFilter, magTexelFilter];
  const two = { [Parameter.MagFilter]: GL.NEAREST };
  assert.deepEqual(filters(planWith({}, two)), [GL.LINEAR, GL.NEAREST]);
  assert.deepEqual(filters(planWith({}, { ...two, [Parameter.MaxLod]: 0 })), [GL.NEAREST, GL.NEAREST]);
  assert.deepEqual(filters(planWith({}, { ...two, [Parameter.MinLod]: 1 })), [GL.LINEAR, GL.LINEAR]);
});

test("depth needs no second link under a shadow sampler, unless it is copied", () => {
  const depth = { depthTexture: true, lastLevel: 0, smallestLevel: 0 };
  assert.equal(planWith({ ...depth, shadowSampler: true }).mode, SamplerMode.Plain);
  assert.equal(planWith({ ...depth, shadowSampler: true, inPlace: false }).mode, SamplerMode.OneLevel);
  assert.equal(planWith(depth).mode, SamplerMode.OneLevel);
});

test("the shader works out a level of detail only where there are levels, or two filters", () => {
  const array = { target: GL.TEXTURE_2D_ARRAY, lastLevel: 0 };
  assert.equal(planWith(array).mode, SamplerMode.OneLevel);
  assert.equal(planWith({ ...array, lastLevel: 1 }).mode, SamplerMode.General);
  assert.equal(planWith(array, { [Parameter.MagFilter]: GL.NEAREST }).mode, SamplerMode.General);
});

test("a plan keeps nothing of its last use, and changes no fact", () => {
  const facts = factsWith();
  const used = planWith(
    { inPlace: false, target: GL.TEXTURE_2D_ARRAY, lastLevel: 1 },
    { [Parameter.Anisotropy]: 2 },
  );
  assert.deepEqual(planSampling(facts, used), planWith());
  assert.deepEqual(facts, factsWith());
});

test("the host's filter is kept from texels that texelFetch reads, unless it cannot touch them", () => {
  const fetched = { lookups: Lookup.Filtered | Lookup.Fetch, lastLevel: 0 };
  const hostBlends = (changes, parameters) =>
    planWith({ ...fetched, ...changes }, { ...CLAMPED, ...parameters }).hostBlends;
  assert.equal(hostBlends({}), true);
  assert.deepEqual(
    [
      hostBlends({ floatTexels: true }),
      hostBlends({ powerOfTwo: false }),
      hostBlends({}, { [Parameter.Anisotropy]: 4 }),
    ],
    [false, false, false],
  );
});

test("the host blends bytes in an atlas, but not floats", () => {
  assert.equal(planWith({ inPlace: false }).hostBlends, true);
  assert.equal(planWith({ inPlace: false, floatTexels: true }).hostBlends, false);
});
