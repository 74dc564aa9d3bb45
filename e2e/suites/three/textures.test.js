// hosts: webgl1
// shim: auto
import { assert } from "harness";
import * as THREE from "three";
import { VolumeRenderShader1 } from "three/addons/shaders/VolumeShader.js";
import { add, ball, light, pattern, ready, shaded, stillLife, threeScene, tiles } from "./stage.js";

const showing = (map) => new THREE.MeshBasicMaterial({ map });
const LINEAR = { minFilter: THREE.LinearFilter, magFilter: THREE.LinearFilter };

function repeated(texture, wrap, times) {
  texture.wrapS = texture.wrapT = wrap;
  texture.repeat.set(times, times);
  return texture;
}

threeScene("textures of any size, with each wrap and colour space", ({ world }) => {
  const maps = [
    [64, 64, THREE.RepeatWrapping],
    [50, 30, THREE.RepeatWrapping],
    [33, 47, THREE.MirroredRepeatWrapping],
    [100, 60, THREE.ClampToEdgeWrapping],
  ].flatMap(([width, height, wrap]) =>
    [THREE.NoColorSpace, THREE.SRGBColorSpace].map((colorSpace) =>
      repeated(pattern(width, height, { colorSpace }), wrap, 1.7),
    ),
  );
  maps.push(
    repeated(
      pattern(7, 5, { magFilter: THREE.NearestFilter, generateMipmaps: false }),
      THREE.RepeatWrapping,
      2,
    ),
  );
  tiles(world, maps.map(showing));
});

for (const [width, height] of [
  [256, 256],
  [300, 200],
]) {
  threeScene(`a ${width}x${height} sRGB floor that recedes through its mipmaps`, ({ world }) => {
    const map = repeated(
      pattern(width, height, { colorSpace: THREE.SRGBColorSpace }),
      THREE.RepeatWrapping,
      12,
    );
    add(world, new THREE.Mesh(new THREE.PlaneGeometry(40, 40), showing(map)), 0, -1).rotation.x =
      -Math.PI / 2;
  });
}

threeScene("data textures of each format", ({ world }) => {
  const ramp = (Values, channels, encode) =>
    Values.from({ length: 6 * 5 * channels }, (_, i) => encode(((i * 7) % 31) / 30));
  const formats = [
    [THREE.RedFormat, 1],
    [THREE.RGFormat, 2],
    [THREE.RGBAFormat, 4],
  ];
  const types = [
    [THREE.UnsignedByteType, Uint8Array, (value) => value * 255],
    [THREE.HalfFloatType, Uint16Array, THREE.DataUtils.toHalfFloat],
    [THREE.FloatType, Float32Array, (value) => value],
  ];
  const maps = formats.flatMap(([format, channels]) =>
    types.map(([type, Values, encode]) =>
      ready(new THREE.DataTexture(ramp(Values, channels, encode), 6, 5, format, type), LINEAR),
    ),
  );
  const ids = new THREE.DataTexture(
    ramp(Uint32Array, 1, (value) => value * 1000),
    6,
    5,
    THREE.RedIntegerFormat,
    THREE.UnsignedIntType,
  );
  const integers = shaded("uniform highp usampler2D ids;", "float(texture(ids, vUv).r) / 1000.0", {
    ids: ready(ids),
  });
  tiles(world, [...maps.map(showing), integers]);
});

function cloud(side) {
  return Uint8Array.from({ length: side ** 3 }, (_, i) => {
    const [x, y, z] = [i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2)].map(
      (at) => (at + 0.5) / side - 0.5,
    );
    return Math.max(0, 255 - 500 * Math.hypot(x, y, z) + 40 * Math.sin(14 * x) * Math.cos(9 * y + 5 * z));
  });
}

threeScene("3D and array textures", ({ world }) => {
  const volume = ready(new THREE.Data3DTexture(cloud(12), 12, 12, 12), {
    format: THREE.RedFormat,
    ...LINEAR,
  });
  const layers = ready(new THREE.DataArrayTexture(cloud(12), 12, 12, 12), { format: THREE.RedFormat });
  tiles(world, [
    shaded("uniform sampler3D volume;", "texture(volume, vec3(vUv, vUv.x * 0.4 + 0.3)).r", { volume }),
    shaded("uniform sampler3D volume;", "texelFetch(volume, ivec3(vUv * 11.9, 5), 0).r", { volume }),
    shaded("uniform sampler2DArray layers;", "texture(layers, vec3(vUv, 6)).r", { layers }),
    shaded("uniform sampler2DArray layers;", "vec3(textureSize(layers, 0)) / 24.0 * vUv.x", { layers }),
  ]);
});

threeScene("a ray-marched volume", ({ world, renderer }) => {
  const uniforms = THREE.UniformsUtils.clone(VolumeRenderShader1.uniforms);
  uniforms.u_data.value = ready(new THREE.Data3DTexture(cloud(16), 16, 16, 16), {
    format: THREE.RedFormat,
    ...LINEAR,
  });
  uniforms.u_size.value.set(16, 16, 16);
  uniforms.u_clim.value.set(0, 1);
  uniforms.u_cmdata.value = pattern(64, 1);
  const material = new THREE.ShaderMaterial({ ...VolumeRenderShader1, uniforms, side: THREE.BackSide });
  world.add(new THREE.Mesh(new THREE.BoxGeometry(16, 16, 16).translate(7.5, 7.5, 7.5), material));
  const camera = new THREE.OrthographicCamera(-12, 12, 12, -12, 1, 100);
  camera.position.set(20, 15, 40);
  camera.lookAt(8, 8, 8);
  return () => renderer.render(world, camera);
});

threeScene("copies between textures and from the frame", ({ renderer, world, render }) => {
  const target = pattern(40, 40, { flipY: false, generateMipmaps: false, ...LINEAR });
  const grabbed = new THREE.FramebufferTexture(48, 48);
  const [, second] = tiles(world, [showing(target), showing(pattern(8, 8))]);
  render();
  const patch = ready(
    new THREE.DataTexture(
      new Uint8Array(16 * 16 * 4).map((_, i) => (i % 4 ? 255 - (i >> 2) : 255)),
      16,
      16,
    ),
  );
  renderer.copyTextureToTexture(
    patch,
    target,
    new THREE.Box2(new THREE.Vector2(2, 2), new THREE.Vector2(14, 12)),
    new THREE.Vector2(5, 20),
  );
  renderer.copyFramebufferToTexture(grabbed, new THREE.Vector2(20, 60));
  second.material.map = grabbed;
});

/** Draws a still life into a target. */
function capture({ renderer, camera }, target, ...where) {
  const inner = new THREE.Scene();
  inner.background = new THREE.Color(0x406020);
  light(inner);
  stillLife(inner);
  renderer.setRenderTarget(target, ...where);
  renderer.render(inner, camera);
  renderer.setRenderTarget(null);
  return target;
}

threeScene("render targets of each type, and their depth", (stage) => {
  const settings = [
    {},
    { type: THREE.HalfFloatType, stencilBuffer: true },
    { type: THREE.FloatType },
    { colorSpace: THREE.SRGBColorSpace },
    { format: THREE.RedFormat },
    { format: THREE.RGFormat, type: THREE.HalfFloatType },
    { generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter },
  ];
  const colors = settings.map((options) =>
    showing(capture(stage, new THREE.WebGLRenderTarget(90, 70, options)).texture),
  );
  const depths = [THREE.UnsignedIntType, THREE.FloatType].map((type) => {
    const depthTexture = new THREE.DepthTexture(64, 64, type);
    capture(stage, new THREE.WebGLRenderTarget(64, 64, { depthTexture }));
    return shaded("uniform sampler2D depth;", "pow(texture(depth, vUv).r, 8.0)", { depth: depthTexture });
  });
  tiles(stage.world, [...colors, ...depths]);
});

threeScene("a multisampled target, resolved with its depth", (stage) => {
  const depthTexture = new THREE.DepthTexture(256, 256);
  const target = capture(stage, new THREE.WebGLRenderTarget(256, 256, { samples: 4, depthTexture }));
  tiles(stage.world, [
    showing(target.texture),
    shaded("uniform sampler2D depth;", "pow(texture(depth, vUv).r, 4.0)", { depth: depthTexture }),
  ]);
});

threeScene("several targets at once", ({ renderer, world, camera }) => {
  const target = new THREE.WebGLRenderTarget(64, 64, { count: 2 });
  const material = new THREE.ShaderMaterial({
    glslVersion: THREE.GLSL3,
    vertexShader:
      "out vec3 facing; void main() { facing = normal; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }",
    fragmentShader: `in vec3 facing; layout(location = 0) out vec4 first; layout(location = 1) out vec4 second;
      void main() { first = vec4(facing, 1); second = vec4(1.0 - abs(facing), 1); }`,
  });
  renderer.setRenderTarget(target);
  renderer.render(new THREE.Mesh(ball(1.8), material), camera);
  renderer.setRenderTarget(null);
  tiles(world, target.textures.map(showing));
});

threeScene("rendering to layers", (stage) => {
  const volume = capture(stage, new THREE.WebGL3DRenderTarget(48, 48, 3), 1).texture;
  const layers = capture(stage, new THREE.WebGLArrayRenderTarget(48, 48, 3), 2).texture;
  tiles(stage.world, [
    shaded("uniform sampler3D volume;", "texture(volume, vec3(vUv, 0.5)).rgb", { volume }),
    shaded("uniform sampler2DArray layers;", "texture(layers, vec3(vUv, 2)).rgb", { layers }),
  ]);
});

threeScene("a cube camera", ({ renderer, world }) => {
  light(world);
  stillLife(world).centre.visible = false;
  const target = new THREE.WebGLCubeRenderTarget(64, {
    type: THREE.HalfFloatType,
    generateMipmaps: true,
    minFilter: THREE.LinearMipmapLinearFilter,
  });
  new THREE.CubeCamera(0.1, 20, target).update(renderer, world);
  add(world, new THREE.Mesh(ball(), new THREE.MeshBasicMaterial({ envMap: target.texture })));
});

threeScene("reading a target, at once and asynchronously", async (stage) => {
  const target = capture(stage, new THREE.WebGLRenderTarget(32, 32));
  const [now, later] = [new Uint8Array(4096), new Uint8Array(4096)];
  stage.renderer.readRenderTargetPixels(target, 0, 0, 32, 32, now);
  await stage.renderer.readRenderTargetPixelsAsync(target, 0, 0, 32, 32, later);
  assert.deepEqual(later, now);
  tiles(stage.world, [showing(ready(new THREE.DataTexture(later, 32, 32)))]);
});

threeScene("a compressed texture with mipmaps, and a bitmap", async ({ world }) => {
  const mipmaps = [16, 8, 4, 2, 1].map((side) => {
    const data = Uint8Array.from({ length: Math.ceil(side / 4) ** 2 * 8 }, (_, i) => (i * 73 + side) % 256);
    return { data, width: side, height: side };
  });
  const blocks = new THREE.CompressedTexture(mipmaps, 16, 16, THREE.RGB_S3TC_DXT1_Format);
  const bitmap = new THREE.Texture(await createImageBitmap(pattern(45, 30).image));
  tiles(
    world,
    [blocks, bitmap].map((map) => showing(ready(map, { colorSpace: THREE.SRGBColorSpace }))),
  );
});
