// What the three.js scenes share. Each is drawn by the unmodified npm release, natively and through the view.
import { assert, canvas, host, messages, random, scene } from "harness";
import * as THREE from "three";

export const SIZE = 128;

/**
 * A case that draws with a new renderer. `build` fills the stage; it may return its own way to draw.
 * `options.renderer` goes to the renderer, and the rest to `scene`.
 */
export function threeScene(name, build, { renderer: parameters, ...options } = {}) {
  scene(name, options, async () => {
    Math.random = random(1);
    const renderer = new THREE.WebGLRenderer({
      canvas: canvas(SIZE, SIZE),
      preserveDrawingBuffer: true,
      ...parameters,
    });
    renderer.setSize(SIZE, SIZE, false);
    const world = new THREE.Scene();
    world.background = new THREE.Color(0x203040);
    const camera = new THREE.PerspectiveCamera(45, 1, 0.5, 30);
    camera.position.set(0, 1.5, 5);
    camera.lookAt(0, 0, 0);
    const render = () => renderer.render(world, camera);
    const draw = (await build({ renderer, world, camera, render })) ?? render;
    await draw();
    const gl = renderer.getContext();
    // A device may need approximations, so there the picture decides.
    if (host.device) return gl;
    assert.noError(gl);
    const lines = messages().filter((line) => /webglshim|Shader Error|GL_INVALID/.test(line));
    assert.deepEqual(lines, []);
    return gl;
  });
}

export function add(parent, object, x = 0, y = 0, z = 0) {
  object.position.set(x, y, z);
  parent.add(object);
  return object;
}

export function light(world) {
  world.add(new THREE.HemisphereLight(0xffffff, 0x443322, 1));
  return add(world, new THREE.DirectionalLight(0xffffff, 2.5), 2, 4, 3);
}

export const knot = () => new THREE.TorusKnotGeometry(0.9, 0.35, 48, 10);
export const ball = (radius = 1) => new THREE.SphereGeometry(radius, 20, 14);

/** Lays a mesh of each material out in a grid that fills the picture. */
export function gallery(world, materials, geometry = ball()) {
  const side = Math.ceil(Math.sqrt(materials.length));
  const pitch = 3.8 / side;
  return materials.map((material, index) => {
    const [column, row] = [index % side, Math.floor(index / side)].map((at) => (at - (side - 1) / 2) * pitch);
    const mesh = add(world, new THREE.Mesh(geometry, material), column, -row);
    mesh.scale.setScalar(pitch * 0.48);
    return mesh;
  });
}

/** A lit knot and two boxes above a floor. */
export function stillLife(world, Material = THREE.MeshLambertMaterial) {
  const floor = add(
    world,
    new THREE.Mesh(new THREE.BoxGeometry(8, 0.1, 8), new Material({ color: 0xcccccc })),
    0,
    -1.2,
  );
  const centre = add(world, new THREE.Mesh(knot(), new Material({ color: 0xff8040 })), 0, 0.2);
  centre.scale.setScalar(0.75);
  const boxes = [-1.4, 1.4].map((x) =>
    add(
      world,
      new THREE.Mesh(new THREE.BoxGeometry(0.8, 0.8, 0.8), new Material({ color: 0x4080ff })),
      x,
      -0.75,
      x / 2,
    ),
  );
  for (const mesh of [floor, centre, ...boxes]) mesh.castShadow = mesh.receiveShadow = true;
  return { floor, centre, boxes };
}

/** A gradient with a checker in blue, so that a wrong orientation, wrap or level shows. */
export function pattern(width, height, settings = {}) {
  const image = canvas(width, height);
  const pen = image.getContext("2d", { willReadFrequently: true });
  const data = pen.createImageData(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const checker = (Math.floor((4 * x) / width) + Math.floor((4 * y) / height)) % 2;
      data.data.set([(255 * x) / width, (255 * y) / height, 60 + 140 * checker, 255], 4 * (y * width + x));
    }
  }
  pen.putImageData(data, 0, 0);
  return Object.assign(new THREE.CanvasTexture(image), settings);
}

export function ready(texture, settings = {}) {
  return Object.assign(texture, settings, { needsUpdate: true });
}

/** A high-dynamic-range sky with a sun. */
export function sky() {
  const data = new Uint16Array(128 * 64 * 4).map((_, index) => {
    const [x, y] = [(index >> 2) % 128, index >> 9];
    const sun = 6 * Math.exp(-((x - 90) ** 2 + (y - 44) ** 2) / 40);
    return THREE.DataUtils.toHalfFloat(
      [0.5 + 0.4 * Math.sin(x / 10.2) + sun, y / 80 + sun, y / 64, 1][index % 4],
    );
  });
  return ready(new THREE.DataTexture(data, 128, 64, THREE.RGBAFormat, THREE.HalfFloatType), {
    mapping: THREE.EquirectangularReflectionMapping,
    minFilter: THREE.LinearFilter,
    magFilter: THREE.LinearFilter,
  });
}

/** A material whose colour is a GLSL expression of `vUv`. */
export function shaded(declarations, color, values = {}) {
  return new THREE.ShaderMaterial({
    uniforms: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
    vertexShader:
      "varying vec2 vUv; void main() { vUv = uv; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }",
    fragmentShader: `varying vec2 vUv; ${declarations}\nvoid main() { gl_FragColor = vec4(vec3(${color}), 1); }`,
  });
}

export const tiles = (world, materials) => gallery(world, materials, new THREE.PlaneGeometry(2, 2));
