// three.js's WebGPURenderer on its WebGL2 back end, whose shaders come from nodes and keep all uniforms in blocks.
// hosts: webgl1
// shim: auto
import { canvas, random, scene } from "harness";
import { bloom } from "three/addons/tsl/display/BloomNode.js";
import { checker, color, mix, pass, uv } from "three/tsl";
import * as THREE from "three/webgpu";

const SIZE = 96;

function nodeScene(name, build) {
  scene(name, { timeout: 120 }, async () => {
    Math.random = random(1);
    const renderer = new THREE.WebGPURenderer({ canvas: canvas(SIZE, SIZE), forceWebGL: true });
    await renderer.init();
    const world = new THREE.Scene();
    world.background = new THREE.Color(0x203040);
    const camera = new THREE.PerspectiveCamera(45, 1, 0.5, 30);
    camera.position.set(0, 2, 5);
    camera.lookAt(0, 0, 0);
    const add = (object, ...position) => {
      object.position.set(...position);
      world.add(object);
      return object;
    };
    const mesh = (geometry, tint, ...position) =>
      Object.assign(
        add(
          new THREE.Mesh(geometry, new THREE.MeshStandardNodeMaterial({ color: tint, roughness: 0.4 })),
          ...position,
        ),
        {
          castShadow: true,
          receiveShadow: true,
        },
      );
    add(new THREE.HemisphereLight(0xffffff, 0x443322, 1), 0, 1, 0);
    const sun = add(new THREE.DirectionalLight(0xffffff, 2.5), 2, 4, 3);
    const floor = mesh(new THREE.BoxGeometry(8, 0.1, 8), 0xcccccc, 0, -1, 0);
    const ball = mesh(new THREE.SphereGeometry(0.9, 20, 14), 0xff8040, -0.6, 0, 0);
    const draw =
      build({ renderer, world, camera, add, sun, floor, ball }) ?? (() => renderer.render(world, camera));
    draw();
    const picture = await createImageBitmap(renderer.domElement);
    renderer.dispose();
    return picture;
  });
}

nodeScene("node materials and shadows", ({ renderer, sun, floor }) => {
  renderer.shadowMap.enabled = sun.castShadow = true;
  sun.shadow.mapSize.set(256, 256);
  sun.shadow.bias = -0.002;
  floor.material.colorNode = mix(color(0x808080), color(0xffffff), checker(uv().mul(2)));
});

nodeScene("instances", ({ add }) => {
  const boxes = add(
    new THREE.InstancedMesh(new THREE.BoxGeometry(0.4, 0.4, 0.4), new THREE.MeshLambertNodeMaterial(), 40),
    0,
    0,
    1,
  );
  for (let index = 0; index < boxes.count; index++) {
    boxes.setMatrixAt(
      index,
      new THREE.Matrix4().makeRotationY(index).setPosition((index % 8) / 2 - 1.75, (index >> 3) / 2 - 0.5, 0),
    );
    boxes.setColorAt(index, new THREE.Color().setHSL(index / 40, 1, 0.5));
  }
});

nodeScene("environment lighting", ({ world, ball }) => {
  const texels = Uint8Array.from(
    { length: 4 * 64 * 32 },
    (_, at) => [((at >> 2) % 64) * 4, (at >> 8) * 8, 160, 255][at % 4],
  );
  world.environment = Object.assign(new THREE.DataTexture(texels, 64, 32), {
    mapping: THREE.EquirectangularReflectionMapping,
    magFilter: THREE.LinearFilter,
    minFilter: THREE.LinearFilter,
    needsUpdate: true,
  });
  Object.assign(ball.material, { metalness: 1, roughness: 0.2 });
});

nodeScene("bloom", ({ renderer, world, camera, ball }) => {
  ball.material.emissive.setRGB(2, 1, 0.3);
  const drawn = pass(world, camera).getTextureNode();
  const pipeline = new THREE.RenderPipeline(renderer, drawn.add(bloom(drawn, 0.3, 0.2, 0.8)));
  return () => pipeline.render();
});
