// hosts: webgl1
// shim: auto
import * as THREE from "three";
import { CSM } from "three/addons/csm/CSM.js";
import { LightProbeGridWebGL } from "three/addons/lighting/LightProbeGridWebGL.js";
import { SunLight } from "three/addons/lights/SunLight.js";
import { GPUComputationRenderer } from "three/addons/misc/GPUComputationRenderer.js";
import { Reflector } from "three/addons/objects/Reflector.js";
import { Sky } from "three/addons/objects/Sky.js";
import { Water } from "three/addons/objects/Water.js";
import { AfterimagePass } from "three/addons/postprocessing/AfterimagePass.js";
import { BokehPass } from "three/addons/postprocessing/BokehPass.js";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import { FXAAPass } from "three/addons/postprocessing/FXAAPass.js";
import { GTAOPass } from "three/addons/postprocessing/GTAOPass.js";
import { HalftonePass } from "three/addons/postprocessing/HalftonePass.js";
import { LUTPass } from "three/addons/postprocessing/LUTPass.js";
import { OutlinePass } from "three/addons/postprocessing/OutlinePass.js";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { RenderPass } from "three/addons/postprocessing/RenderPass.js";
import { SAOPass } from "three/addons/postprocessing/SAOPass.js";
import { SMAAPass } from "three/addons/postprocessing/SMAAPass.js";
import { SSAARenderPass } from "three/addons/postprocessing/SSAARenderPass.js";
import { SSAOPass } from "three/addons/postprocessing/SSAOPass.js";
import { SSRPass } from "three/addons/postprocessing/SSRPass.js";
import { UnrealBloomPass } from "three/addons/postprocessing/UnrealBloomPass.js";
import { SIZE, add, light, pattern, ready, shaded, stillLife, threeScene, tiles } from "./stage.js";

const FULL_SIZE = new THREE.Vector2(SIZE, SIZE);

function swappedChannels() {
  const table = Uint8Array.from(
    { length: 4 * 8 ** 3 },
    (_, i) => [(i >> 8) * 36, ((i >> 2) & 7) * 36, ((i >> 5) & 7) * 36, 255][i % 4],
  );
  return ready(new THREE.Data3DTexture(table, 8, 8, 8), {
    minFilter: THREE.LinearFilter,
    magFilter: THREE.LinearFilter,
  });
}

const PASSES = {
  bloom: () => new UnrealBloomPass(FULL_SIZE, 0.2, 0.2, 0.4),
  FXAA: () => new FXAAPass(),
  async SMAA() {
    const pass = new SMAAPass();
    await Promise.all([pass._areaTexture.image.decode(), pass._searchTexture.image.decode()]);
    pass._areaTexture.needsUpdate = pass._searchTexture.needsUpdate = true;
    return pass;
  },
  supersampling: ({ world, camera }) => Object.assign(new SSAARenderPass(world, camera), { sampleLevel: 2 }),
  SSAO: ({ world, camera }) =>
    Object.assign(new SSAOPass(world, camera, SIZE, SIZE, 16), {
      kernelRadius: 0.5,
      output: SSAOPass.OUTPUT.Blur,
    }),
  SAO({ world, camera }) {
    const pass = new SAOPass(world, camera, FULL_SIZE);
    Object.assign(pass.params, {
      output: SAOPass.OUTPUT.SAO,
      saoIntensity: 0.3,
      saoScale: 10,
      saoKernelRadius: 10,
    });
    return pass;
  },
  GTAO: ({ world, camera }) =>
    Object.assign(new GTAOPass(world, camera, SIZE, SIZE), { output: GTAOPass.OUTPUT.Denoise }),
  "screen-space reflections": ({ renderer, world, camera }) =>
    Object.assign(new SSRPass({ renderer, scene: world, camera, width: SIZE, height: SIZE, selects: null }), {
      maxDistance: 2,
    }),
  "depth of field": ({ world, camera }) =>
    new BokehPass(world, camera, { focus: 4, aperture: 0.01, maxblur: 0.02 }),
  outlines: ({ world, camera }, { centre }) => new OutlinePass(FULL_SIZE, world, camera, [centre]),
  "a colour table": () => new LUTPass({ lut: swappedChannels() }),
  halftone: () => new HalftonePass({ radius: 6 }),
  afterimage: () => new AfterimagePass(0.9),
};

for (const [name, createPass] of Object.entries(PASSES)) {
  threeScene(`post-processing: ${name}`, async (stage) => {
    const { renderer, world, camera } = stage;
    light(world);
    const objects = stillLife(world);
    const composer = new EffectComposer(renderer);
    for (const pass of [new RenderPass(world, camera), await createPass(stage, objects), new OutputPass()])
      composer.addPass(pass);
    composer.render(0);
    objects.centre.rotation.y = 0.6;
    return () => composer.render(0);
  });
}

threeScene(
  "the renderer's own half-float output buffer and effects",
  ({ renderer, world }) => {
    light(world).intensity = 3;
    stillLife(world);
    renderer.toneMapping = THREE.AgXToneMapping;
    renderer.setEffects([PASSES.bloom()]);
  },
  { renderer: { outputBufferType: THREE.HalfFloatType } },
);

threeScene(
  "an antialiased canvas",
  ({ world }) => {
    light(world);
    stillLife(world);
  },
  { renderer: { antialias: true, alpha: true, stencil: true } },
);

threeScene("a mirror", ({ world }) => {
  light(world);
  stillLife(world).floor.visible = false;
  add(
    world,
    new Reflector(new THREE.PlaneGeometry(8, 8), { textureWidth: 384, textureHeight: 384 }),
    0,
    -1.2,
  ).rotation.x = -Math.PI / 2;
});

threeScene("sky and water", ({ renderer, world }) => {
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  renderer.toneMappingExposure = 0.4;
  const dome = add(world, new Sky());
  dome.scale.setScalar(25);
  dome.material.uniforms.sunPosition.value.set(0, 0.1, -1);
  const waterNormals = pattern(64, 64, { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping });
  add(
    world,
    new Water(new THREE.PlaneGeometry(20, 20), { waterNormals, textureWidth: 128, textureHeight: 128 }),
    0,
    -1,
  ).rotation.x = -Math.PI / 2;
});

threeScene("cascaded shadows", ({ renderer, world, camera }) => {
  renderer.shadowMap.enabled = true;
  const { floor, centre, boxes } = stillLife(world, THREE.MeshPhongMaterial);
  camera.updateMatrixWorld();
  const cascades = new CSM({
    camera,
    parent: world,
    cascades: 2,
    maxFar: 15,
    shadowMapSize: 256,
    shadowBias: -0.002,
    lightFar: 50,
    lightMargin: 10,
  });
  for (const mesh of [floor, centre, ...boxes]) cascades.setupMaterial(mesh.material);
  cascades.update();
});

threeScene("computation in float targets", ({ renderer, world }) => {
  const computer = new GPUComputationRenderer(24, 24, renderer);
  const step =
    "void main() { vec2 at = gl_FragCoord.xy / resolution; gl_FragColor = texture2D(state, at + 0.125) + vec4(at, 0.5, 0) * 100.0; }";
  const variable = computer.addVariable("state", step, computer.createTexture());
  variable.wrapS = variable.wrapT = THREE.RepeatWrapping;
  computer.setVariableDependencies(variable, [variable]);
  computer.init();
  for (let round = 0; round < 4; round++) computer.compute();
  const state = computer.getCurrentRenderTarget(variable).texture;
  tiles(world, [shaded("uniform sampler2D state;", "texture(state, vUv).rgb / 400.0", { state })]);
});

threeScene("a sun's shadows", ({ renderer, world }) => {
  renderer.shadowMap.enabled = true;
  stillLife(world);
  const sun = add(world, new SunLight(0xffffff, 3), 2, 4, 3);
  sun.castShadow = true;
  sun.shadow.mapSize.set(256, 256);
  sun.shadow.bias = -0.004;
});

threeScene("a baked grid of light probes", ({ renderer, world }) => {
  world.background.set(0x80a0ff);
  stillLife(world).floor.material.emissive.set(0x406000);
  const grid = add(world, new LightProbeGridWebGL(5, 2, 5, 2, 2, 2), 0, 0.5);
  grid.bake(renderer, world, { cubemapSize: 8, near: 0.1, far: 20 });
});
