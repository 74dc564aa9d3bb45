import { canvas } from "harness";
import * as THREE from "three";
import { FullScreenQuad } from "three/addons/postprocessing/Pass.js";

const SIZE = 256;

/**
 * Lit meshes in a grid, each with a standard material of its own, that all turn a little each frame.
 * With `samples`, they are drawn to a multisampled target, which is then shown.
 */
function standardMeshes(count, samples) {
  const renderer = new THREE.WebGLRenderer({ canvas: canvas(SIZE, SIZE), preserveDrawingBuffer: true });
  const world = new THREE.Scene();
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(1, 2, 3);
  world.add(sun, new THREE.HemisphereLight(0xffffff, 0x404040));

  const columns = Math.ceil(Math.sqrt(count));
  const shapes = [new THREE.BoxGeometry(0.7, 0.7, 0.7), new THREE.OctahedronGeometry(0.5)];
  const meshes = Array.from({ length: count }, (_, i) => {
    const color = new THREE.Color().setHSL(i / count, 0.8, 0.5);
    const mesh = new THREE.Mesh(
      shapes[i % 2],
      new THREE.MeshStandardMaterial({ color, roughness: 0.3 + (i % 7) / 10 }),
    );
    mesh.position.set((i % columns) - (columns >> 1), Math.floor(i / columns) - (columns >> 1), 0);
    world.add(mesh);
    return mesh;
  });
  const camera = new THREE.PerspectiveCamera(50, 1, 1, 500);
  camera.position.z = 1.15 * columns;
  const target = samples ? new THREE.WebGLRenderTarget(SIZE, SIZE, { samples }) : null;
  const screen = target && new FullScreenQuad(new THREE.MeshBasicMaterial({ map: target.texture }));
  return {
    gl: renderer.getContext(),
    frame(index) {
      for (let i = 0; i < meshes.length; i++) meshes[i].rotation.set(index / 50, index / 30, 0);
      if (target) renderer.setRenderTarget(target);
      renderer.render(world, camera);
      if (!target) return;
      renderer.setRenderTarget(null);
      screen.render(renderer);
    },
  };
}

const againstNative = (count, measure, timing, target, frames, samples) => ({
  name: `${count.toLocaleString("en")} standard meshes, ${measure}`,
  timing,
  items: timing == "script" ? count : undefined,
  frames,
  sides: [
    { name: "native WebGL2", setUp: () => standardMeshes(count, samples) },
    { name: "webglshim", host: "webgl1", shim: "auto", target, setUp: () => standardMeshes(count, samples) },
  ],
});

export default [
  againstNative(500, "script time", "script", 1.15, 150),
  againstNative(5000, "script time", "script", undefined, 20),
  againstNative(500, "whole frame", "whole", 1.25),
  againstNative(500, "multisampled, whole frame", "whole", 2.5, 20, 4),
  againstNative(500, "time to first frame", "first", 1.3),
];
