// PlayCanvas, as its npm release is. It needs WebGL2.
// hosts: webgl1
// shim: auto
import { canvas, random, scene } from "harness";
import * as pc from "playcanvas";

const SIZE = 96;

function playScene(name, build, deviceOptions = { antialias: false }) {
  scene(name, { timeout: 120 }, async () => {
    Math.random = random(1);
    const surface = document.body.appendChild(canvas(SIZE, SIZE));
    const app = new pc.Application(surface, {
      graphicsDeviceOptions: { ...deviceOptions, preserveDrawingBuffer: true },
    });
    app.scene.ambientLight.set(0.3, 0.3, 0.35);
    const add = (component, data, ...position) => {
      const entity = new pc.Entity();
      entity.setPosition(...position);
      app.root.addChild(entity);
      entity.addComponent(component, data);
      return entity;
    };
    const camera = add(
      "camera",
      { clearColor: new pc.Color(0.12, 0.19, 0.25), nearClip: 0.5, farClip: 20 },
      0,
      2,
      5,
    );
    camera.lookAt(0, 0, 0);
    const sun = add(
      "light",
      {
        type: "directional",
        shadowResolution: 256,
        shadowDistance: 12,
        normalOffsetBias: 0.1,
        shadowBias: 0.2,
      },
      0,
      0,
      0,
    );
    sun.setEulerAngles(40, 40, 0);
    const shape = (type, color, scale, ...position) => {
      const material = Object.assign(new pc.StandardMaterial(), {
        diffuse: new pc.Color().fromString(color),
      });
      add("render", { type, material }, ...position).setLocalScale(scale, scale, scale);
      return material;
    };
    const materials = [
      shape("sphere", "#ff8040", 1.8, -0.8, 0, 0),
      shape("box", "#4080ff", 1.2, 1, -0.3, 0.4),
      shape("plane", "#cccccc", 8, 0, -0.9, 0),
    ];
    const loading = build({ app, add, camera: camera.camera, sun: sun.light, ball: materials[0] });
    for (const material of materials) material.update();
    await loading;
    // The clock is ours, so the frames are the same in every run.
    for (let frame = 0; frame < 8; frame++) {
      app.update(0.1);
      app.render();
    }
    const picture = await createImageBitmap(surface);
    app.destroy();
    surface.remove();
    return picture;
  });
}

playScene("lit materials and a sun's shadows", ({ sun }) => {
  sun.castShadows = true;
});

// It then draws to a multisampled framebuffer of its own, and resolves that to the canvas.
playScene("its default antialiasing", ({ sun }) => void (sun.castShadows = true), {});

// It packs each light's colour and flags into the bits of a float texture. A low half alone makes a denormal number.
playScene("clustered point and spot lights of several colours", ({ add, sun }) => {
  sun.intensity = 0;
  const lamp = (type, color, ...position) =>
    add("light", { type, color: new pc.Color().fromString(color), intensity: 2, range: 4 }, ...position);
  lamp("omni", "#ffffff", 0, 1.5, 1.5);
  lamp("omni", "#ff0000", -2.2, 0, 1.5);
  lamp("omni", "#0000ff", 2.2, 0.2, 1.5);
  lamp("spot", "#00ff80", 0, 1.5, 2.2);
});

/** A ring of overlapping splats, with the properties of a PLY file that has one band of spherical harmonics. */
function splatData(count) {
  const next = random(2);
  const angle = (i) => (2 * Math.PI * i) / count;
  const around = (middle, spread) => () => middle + spread * (next() - 0.5);
  const values = {
    x: (i) => 1.7 * Math.cos(angle(i)) + 0.4 * next(),
    y: (i) => 0.5 * Math.sin(3 * angle(i)) + 0.4 * next(),
    z: (i) => 1.7 * Math.sin(angle(i)),
    opacity: around(1, 3),
  };
  for (let k = 0; k < 3; k++) {
    values[`scale_${k}`] = around(-2.2, 1.5);
    values[`f_dc_${k}`] = (i) => 1.7 * Math.sin(angle(i) + 2 * k);
  }
  for (let k = 0; k < 4; k++) values[`rot_${k}`] = around(0, 2);
  for (let k = 0; k < 9; k++) values[`f_rest_${k}`] = around(0, 1);
  const properties = Object.entries(values).map(([name, valueOf]) => ({
    name,
    type: "float",
    byteSize: 4,
    storage: Float32Array.from({ length: count }, (_, i) => valueOf(i)),
  }));
  return new pc.GSplatData([{ name: "vertex", count, properties }]);
}

// It draws the splats' data into integer targets, which the vertex shader reads in the order that a worker finds.
playScene("Gaussian splats", async ({ app, add }) => {
  add("gsplat", { resource: new pc.GSplatResource(app.graphicsDevice, splatData(300)) }, 0, 0.4, 0.5);
  let isSorted = false;
  app.systems.gsplat.on("frame:ready", (_camera, _layer, ready) => (isSorted ||= ready));
  while (!isSorted) {
    app.update(0.1);
    app.render();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
});

playScene("particles", ({ add }) => {
  const steady = (value) => [0, value];
  add(
    "particlesystem",
    {
      numParticles: 30,
      lifetime: 2,
      rate: 0.02,
      rate2: 0.02,
      emitterExtents: new pc.Vec3(3, 0.5, 1),
      velocityGraph: new pc.CurveSet([steady(0), steady(2), steady(0)]),
      scaleGraph: new pc.Curve(steady(0.3)),
      colorGraph: new pc.CurveSet([steady(1), [0, 1, 1, 0], steady(0.2)]),
      blendType: pc.BLEND_ADDITIVE,
    },
    0,
    0,
    1.5,
  );
});

playScene("bloom", ({ app, camera, ball }) => {
  Object.assign(ball, { emissive: new pc.Color(1, 0.6, 0.2), emissiveIntensity: 6 });
  const frame = new pc.CameraFrame(app, camera);
  frame.rendering.toneMapping = pc.TONEMAP_ACES;
  Object.assign(frame.bloom, { intensity: 0.08, blurLevel: 4 });
  frame.update();
});
