// Babylon.js, as its npm release is. It has a WebGL1 path too, so each scene checks that it took the WebGL2 one.
// hosts: webgl1
// shim: auto
import { version } from "babylonjs/package.json";
import { assert, canvas, random, scene } from "harness";

const SIZE = 96;

await new Promise((onload, onerror) => {
  const src = `/node_modules/babylonjs/babylon.js?${version}`;
  document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
});
const B = self.BABYLON;
// Anisotropic filtering is each renderer's own. Mesa's blurs even a render target that is read at its own size.
B.BaseTexture.DEFAULT_ANISOTROPIC_FILTERING_LEVEL = 1;

function babylonScene(name, build) {
  scene(name, { timeout: 120 }, async () => {
    Math.random = random(1);
    const engine = new B.Engine(canvas(SIZE, SIZE), false, { preserveDrawingBuffer: true, stencil: true });
    assert.equal(engine.webGLVersion, 2);
    const world = new B.Scene(engine);
    world.clearColor = new B.Color4(0.12, 0.19, 0.25, 1);
    const camera = new B.ArcRotateCamera("camera", -1.2, 1.1, 6, B.Vector3.Zero(), world);
    Object.assign(camera, { minZ: 0.5, maxZ: 20 });
    new B.HemisphericLight("sky", B.Vector3.Up(), world).intensity = 0.35;
    const sun = new B.DirectionalLight("sun", new B.Vector3(-1, -2, 1), world);
    sun.position.set(4, 8, -4);
    build({ world, camera, sun, ...stillLife(world) });
    await world.whenReadyAsync();
    // Effects ask for their shaders in the frame that first needs them.
    for (let frame = 0; frame < 4; frame++) {
      engine.beginFrame();
      world.render();
      engine.endFrame();
      do await new Promise((resolve) => setTimeout(resolve, 20));
      while (!engine.areAllEffectsReady());
    }
    const picture = await createImageBitmap(engine.getRenderingCanvas());
    engine.dispose();
    return picture;
  });
}

function stillLife(world) {
  const floor = B.CreateGround("floor", { width: 8, height: 8 }, world);
  const ball = B.CreateSphere("ball", { diameter: 1.8, segments: 10 }, world);
  const box = B.CreateBox("box", { size: 1.2 }, world);
  floor.position.y = -0.9;
  ball.position.x = -0.8;
  box.position.set(1, -0.3, -0.4);
  for (const [mesh, color] of [
    [floor, "#cccccc"],
    [ball, "#ff8040"],
    [box, "#4080ff"],
  ]) {
    mesh.material = new B.StandardMaterial(mesh.name, world);
    mesh.material.diffuseColor = B.Color3.FromHexString(color);
    mesh.receiveShadows = true;
  }
  return { ball, box };
}

function cast(shadows, ...meshes) {
  for (const mesh of meshes) shadows.addShadowCaster(mesh);
  return Object.assign(shadows, { bias: 0.01 });
}

babylonScene("physically based materials and filtered shadows", ({ world, sun, ball, box }) => {
  sun.intensity = 2;
  ball.material = Object.assign(new B.PBRMaterial("metal", world), {
    albedoColor: new B.Color3(1, 0.6, 0.2),
    metallic: 0.4,
    roughness: 0.4,
  });
  cast(new B.ShadowGenerator(256, sun), ball, box).usePercentageCloserFiltering = true;
});

babylonScene("cascaded shadows", ({ sun, ball, box }) => {
  cast(new B.CascadedShadowGenerator(256, sun), ball, box);
});

babylonScene("post-processing: bloom, tone mapping and FXAA", ({ world, camera, ball }) => {
  ball.material.emissiveColor.set(1, 0.6, 0.2);
  const pipeline = new B.DefaultRenderingPipeline("effects", true, world, [camera]);
  Object.assign(pipeline, {
    bloomEnabled: true,
    bloomThreshold: 0.5,
    bloomWeight: 0.8,
    bloomKernel: 24,
    fxaaEnabled: true,
  });
  Object.assign(pipeline.imageProcessing, { toneMappingEnabled: true, vignetteEnabled: true });
});

babylonScene("post-processing: a multisampled pipeline", ({ world, camera, sun, ball, box }) => {
  cast(new B.ShadowGenerator(256, sun), ball, box);
  const pipeline = new B.DefaultRenderingPipeline("effects", true, world, [camera]);
  pipeline.samples = 4;
  pipeline.imageProcessing.toneMappingEnabled = true;
});

babylonScene("post-processing: depth of field and a glow", ({ world, camera, box }) => {
  box.material.emissiveColor.set(0, 0.8, 0.4);
  new B.GlowLayer("glow", world, { mainTextureFixedSize: 64, blurKernelSize: 16 }).intensity = 1.5;
  const pipeline = new B.DefaultRenderingPipeline("effects", true, world, [camera]);
  pipeline.depthOfFieldEnabled = true;
  Object.assign(pipeline.depthOfField, { focusDistance: 5000, focalLength: 300, fStop: 1.4 });
});

for (const [source, forceGeometryBuffer] of [
  ["a pre-pass", false],
  ["a geometry buffer", true],
]) {
  babylonScene(`SSAO from ${source}`, ({ world, camera }) => {
    const pipeline = new B.SSAO2RenderingPipeline("occlusion", world, 1, [camera], forceGeometryBuffer);
    Object.assign(pipeline, { radius: 1, totalStrength: 1.5, samples: 8, maxZ: 20 });
  });
}

/** A fountain that transform feedback has moved for 40 steps. */
function gpuParticles(world) {
  assert.ok(B.GPUParticleSystem.IsSupported);
  world.useConstantAnimationDeltaTime = true;
  const particles = new B.GPUParticleSystem("fountain", { capacity: 400, randomTextureSize: 256 }, world);
  particles.particleTexture = B.RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, world);
  Object.assign(particles, {
    emitter: new B.Vector3(0, 0.2, -1),
    emitRate: 300,
    minSize: 0.15,
    maxSize: 0.3,
    minLifeTime: 0.6,
    maxLifeTime: 1.2,
    minEmitPower: 2,
    maxEmitPower: 4,
    gravity: new B.Vector3(0, -4, 0),
    color1: new B.Color4(1, 0.2, 0.1, 1),
    color2: new B.Color4(0.1, 1, 0.3, 1),
    blendMode: B.ParticleSystem.BLENDMODE_STANDARD,
    updateSpeed: 0.02,
    preWarmCycles: 40,
  });
  particles.start();
  return particles;
}

babylonScene("GPU particles", ({ world }) => gpuParticles(world).createConeEmitter(0.3, 1.5));

babylonScene("GPU particles with gradients", ({ world }) => {
  const particles = gpuParticles(world);
  particles.createSphereEmitter(0.5);
  particles.addColorGradient(0, new B.Color4(1, 1, 0, 1)).addColorGradient(1, new B.Color4(1, 0, 1, 0.5));
  particles.addSizeGradient(0, 0.1).addSizeGradient(1, 0.5);
  particles.addAngularSpeedGradient(0, 1).addAngularSpeedGradient(1, 5);
});
