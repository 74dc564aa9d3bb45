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
    build({ app, add, camera: camera.camera, sun: sun.light, ball: materials[0] });
    for (const material of materials) material.update();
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
