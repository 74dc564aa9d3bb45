// The apps whose calls are recorded in a current browser.
import * as current from "three";
import * as webgl1 from "three-webgl1";
import { shadersOf } from "../suites/translator/archive.js";
import down from "../suites/translator/down.glsl";
import up from "../suites/translator/up.glsl";
import { describe, recorded } from "./record.js";

/** Shadows, instances, a repeating texture of an odd size, and a render target. */
function drawScene(THREE, canvas, context) {
  const renderer = new THREE.WebGLRenderer({ canvas, context });
  renderer.shadowMap.enabled = true;
  const texels = Uint8Array.from({ length: 36 }, (_, index) => (index * 53) % 256);
  const map = new THREE.DataTexture(texels, 3, 3, THREE.RGBAFormat);
  map.wrapS = THREE.RepeatWrapping;
  map.generateMipmaps = map.needsUpdate = true;
  const material = new THREE.MeshStandardMaterial({ map, flatShading: true });
  const box = new (THREE.BoxBufferGeometry ?? THREE.BoxGeometry)();
  const boxes = new THREE.InstancedMesh(box, material, 3);
  for (let i = 0; i < 3; i++) boxes.setMatrixAt(i, new THREE.Matrix4().makeTranslation(i - 1, i / 2, -i));
  const light = new THREE.DirectionalLight(0xffffff, 2);
  light.position.set(1, 2, 3);
  light.shadow.mapSize.set(32, 32);
  light.castShadow = boxes.castShadow = boxes.receiveShadow = true;
  const scene = new THREE.Scene().add(boxes, light);
  const camera = new THREE.PerspectiveCamera();
  camera.position.z = 4;
  for (const target of [new THREE.WebGLRenderTarget(24, 24), null]) {
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
  }
  const pixels = new Uint8Array(4 * 32 * 32);
  context.readPixels(0, 0, 32, 32, context.RGBA, context.UNSIGNED_BYTE, pixels);
  if (new Set(new Uint32Array(pixels.buffer)).size < 4) throw Error("the scene shows nothing");
}

const APPS = {
  "three.js through the WebGL2 view": (shim, canvas, host) =>
    drawScene(current, canvas, shim.asWebGL2(host("webgl"))),
  "three.js through the WebGL1 view": (shim, canvas, host) =>
    drawScene(webgl1, canvas, shim.asWebGL1(host("webgl2"))),
  "the translator": (shim) => {
    for (const [archive, to] of [
      [down, 100],
      [up, 300],
    ]) {
      for (const [name, source, stage] of shadersOf(archive)) {
        if (!shim.translateShader(source, { stage, to }).code) throw Error(`${name} does not translate`);
      }
    }
  },
};

export function record(name) {
  const appCalls = [];
  const hostCalls = [];
  const shim = recorded(webglshim, appCalls);
  const description = describe(shim);
  const canvas = Object.assign(document.createElement("canvas"), { width: 32, height: 32 });
  APPS[name](shim, canvas, (type) => recorded(canvas.getContext(type, { antialias: false }), hostCalls));
  return JSON.stringify({ shim: description, appCalls, hostCalls });
}
