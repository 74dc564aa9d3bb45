// Scenes that need what gl lacks: depth textures, sRGB and half floats. They run in a browser too.
import * as THREE from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";

export const SIZE = 192;

function add(scene, object, x, y, z) {
  object.position.set(x, y, z);
  object.castShadow = true;
  object.receiveShadow = object.isMesh;
  scene.add(object);
  return object;
}

function knotOnFloor(scene, material) {
  add(scene, new THREE.Mesh(new THREE.BoxGeometry(8, 0.1, 8), new THREE.MeshStandardMaterial()), 0, -1.3, 0);
  add(scene, new THREE.Mesh(new THREE.TorusKnotGeometry(0.7, 0.25, 64, 12), material), 0, 0, 0);
}

/** Dark gradients, in which a wrong decoding of sRGB shows most. */
function gradient(width, height) {
  const texels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const checker = ((x >> 3) + (y >> 3)) & 1;
      texels.set([(255 * x) / width, (80 * y) / height, 20 + 150 * checker, 255], 4 * (y * width + x));
    }
  }
  return Object.assign(new THREE.DataTexture(texels, width, height), {
    colorSpace: THREE.SRGBColorSpace,
    magFilter: THREE.LinearFilter,
    minFilter: THREE.LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

export const scenes = {
  shadows(scene, renderer) {
    renderer.shadowMap.enabled = true;
    knotOnFloor(scene, new THREE.MeshStandardMaterial({ color: 0xff8040 }));
    add(scene, new THREE.DirectionalLight(0xffffff, 1.5), 2, 4, 3);
    add(scene, new THREE.PointLight(0x80a0ff, 25), -2, 2.5, 1);
  },
  "srgb-maps"(scene) {
    [gradient(64, 64), gradient(50, 40)].forEach((map, index) => {
      const quad = new THREE.Mesh(new THREE.PlaneGeometry(1.8, 3), new THREE.MeshBasicMaterial({ map }));
      add(scene, quad, 2 * index - 1, 0, 0);
    });
  },
  environment(scene, renderer) {
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    scene.environment = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
    knotOnFloor(scene, new THREE.MeshStandardMaterial({ metalness: 1, roughness: 0.3 }));
  },
};

export function draw(renderer, name) {
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(0x203040);
  const camera = new THREE.PerspectiveCamera(45, 1, 0.5, 30);
  camera.position.set(0, 1.5, 5);
  camera.lookAt(0, 0, 0);
  renderer.setSize(SIZE, SIZE, false);
  scenes[name](scene, renderer);
  renderer.render(scene, camera);
}
