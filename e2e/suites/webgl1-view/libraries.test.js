// Unmodified WebGL1 libraries on a host that has only WebGL2.
// hosts: webgl2
// shim: auto
import { assert, canvas, context, host, quad, quadProgram, scene } from "harness";
import * as maplibre from "maplibre-gl";
import createRegl from "regl";
import * as THREE from "three-webgl1";
import { EXTENSIONS, deferredPyramids } from "./regl-scene.js";
import { parameters } from "./setup.js";

const SIZE = 128;
const ATTRIBUTES = { antialias: false, preserveDrawingBuffer: true };

function checked(gl) {
  assert.noError(gl);
  if (!host.reference)
    assert.deepEqual(webglshim.report(gl), { hostVersion: 2, approximated: [], refused: [] });
  return gl;
}

for (const colorType of ["float", "half float"]) {
  scene(`regl: deferred shading into ${colorType} targets`, () => {
    const regl = createRegl({ canvas: canvas(SIZE), extensions: EXTENSIONS, attributes: ATTRIBUTES });
    regl.clear({ color: [0.1, 0.1, 0.2, 1] });
    deferredPyramids(regl, SIZE, colorType)();
    return checked(regl._gl);
  });
}

function threeWorld() {
  const renderer = new THREE.WebGLRenderer({ canvas: canvas(SIZE), ...ATTRIBUTES });
  assert.equal(renderer.capabilities.isWebGL2, false);
  renderer.shadowMap.enabled = true;
  const camera = new THREE.PerspectiveCamera(50, 1, 2, 9);
  camera.position.set(0, 2.5, 4);
  camera.lookAt(0, 0, 0);
  const world = new THREE.Scene();
  const light = new THREE.DirectionalLight(0xffffff, 1.5);
  light.position.set(2, 4, 1);
  light.castShadow = true;

  const stripes = Float32Array.from({ length: 3 * 16 }, (_, i) => (i % 5) / 4);
  const map = new THREE.DataTexture(stripes, 4, 4, THREE.RGBFormat, THREE.FloatType);
  const floor = new THREE.Mesh(
    new THREE.PlaneBufferGeometry(5, 5),
    new THREE.MeshPhongMaterial({ map, bumpMap: map }),
  );
  floor.rotation.x = -Math.PI / 2;
  floor.receiveShadow = true;
  const material = new THREE.MeshStandardMaterial({ color: 0xff8844, flatShading: true, roughness: 0.4 });
  const stones = new THREE.InstancedMesh(new THREE.IcosahedronBufferGeometry(0.4), material, 6);
  for (let i = 0; i < 6; i++) {
    stones.setMatrixAt(i, new THREE.Matrix4().makeTranslation(1.3 * Math.cos(i), 0.5, 1.3 * Math.sin(i)));
  }
  stones.castShadow = true;
  world.add(light, new THREE.AmbientLight(0x333333), floor, stones);
  return { renderer, camera, world };
}

function fullScreen(renderer, uniforms, fragmentShader, extensions = {}) {
  const material = new THREE.ShaderMaterial({
    uniforms: Object.fromEntries(Object.entries(uniforms).map(([name, value]) => [name, { value }])),
    vertexShader: "varying vec2 at; void main() { at = uv; gl_Position = vec4(position, 1); }",
    fragmentShader: `varying vec2 at; ${fragmentShader}`,
    extensions,
  });
  renderer.render(
    new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneBufferGeometry(2, 2), material)),
    new THREE.Camera(),
  );
  return checked(renderer.getContext());
}

scene("three.js: instances, shadows, bumps and a prefiltered environment", () => {
  const { renderer, camera, world } = threeWorld();
  const sky = new THREE.Scene();
  sky.background = new THREE.Color(0x4466aa);
  world.environment = new THREE.PMREMGenerator(renderer).fromScene(sky).texture;
  renderer.render(world, camera);
  return checked(renderer.getContext());
});

for (const [name, format, type] of [
  ["float RGBA", THREE.RGBAFormat, THREE.FloatType],
  ["half-float RGB", THREE.RGBFormat, THREE.HalfFloatType],
]) {
  scene(`three.js: a ${name} target with a depth texture`, () => {
    const { renderer, camera, world } = threeWorld();
    const depthTexture = new THREE.DepthTexture();
    const target = new THREE.WebGLRenderTarget(100, 100, {
      format,
      type,
      depthTexture,
      stencilBuffer: false,
    });
    renderer.setRenderTarget(target);
    renderer.render(world, camera);
    renderer.setRenderTarget(null);
    return fullScreen(
      renderer,
      { colors: target.texture, depths: depthTexture },
      `uniform sampler2D colors, depths;
       void main() { gl_FragColor = vec4(texture2D(colors, at).rg * 0.5, texture2D(depths, at).r, 1); }`,
    );
  });
}

scene("three.js: a material that writes two draw buffers and its depth", () => {
  const { renderer } = threeWorld();
  const gl = renderer.getContext();
  const [first, second] = [0, 1].map(
    () => new THREE.WebGLRenderTarget(SIZE, SIZE, { type: THREE.FloatType }),
  );
  // This release has no class for several targets; apps attach the second texture themselves.
  renderer.setRenderTarget(second);
  renderer.setRenderTarget(first);
  const ext = gl.getExtension("WEBGL_draw_buffers");
  const { __webglTexture } = renderer.properties.get(second.texture);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, ext.COLOR_ATTACHMENT1_WEBGL, gl.TEXTURE_2D, __webglTexture, 0);
  ext.drawBuffersWEBGL([ext.COLOR_ATTACHMENT0_WEBGL, ext.COLOR_ATTACHMENT1_WEBGL]);
  fullScreen(
    renderer,
    {},
    "void main() { gl_FragData[0] = vec4(8.0 * at.x); gl_FragData[1] = vec4(-at.y); gl_FragDepthEXT = at.x * at.y; }",
    { drawBuffers: true, fragDepth: true },
  );
  renderer.setRenderTarget(null);
  return fullScreen(
    renderer,
    { first: first.texture, second: second.texture },
    "uniform sampler2D first, second; void main() { gl_FragColor = vec4(texture2D(first, at).r / 8.0, -texture2D(second, at).r, 0, 1); }",
  );
});

/** Draws with regl straight into the map's context. */
function reglLayer() {
  let regl;
  let draw;
  return {
    onAdd(_, gl) {
      regl = createRegl({ gl: webglshim.asWebGL1(gl), extensions: EXTENSIONS });
      draw = deferredPyramids(regl, SIZE);
    },
    render() {
      // The map has changed the state behind regl's back.
      regl._refresh();
      draw();
      checked(regl._gl);
    },
  };
}

/** Draws the same on a native WebGL1 canvas, and lays that over the map. */
function referenceLayer() {
  const regl = createRegl({ gl: context("webgl", { width: SIZE }), extensions: EXTENSIONS });
  deferredPyramids(regl, SIZE)();
  return {
    render(gl) {
      gl.activeTexture(gl.TEXTURE0);
      gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, regl._gl.canvas);
      parameters(gl, { MIN_FILTER: "NEAREST" });
      quadProgram(
        gl,
        "precision highp float; uniform sampler2D map; varying vec2 uv; void main() { gl_FragColor = texture2D(map, vec2(uv.x, 1.0 - uv.y)); }",
      );
      gl.disable(gl.DEPTH_TEST);
      quad(gl);
    },
  };
}

scene("a regl layer draws between the layers of a MapLibre map", async () => {
  maplibre.setWorkerUrl("/node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs");
  const container = document.body.appendChild(document.createElement("div"));
  container.style.cssText = `width: ${SIZE}px; height: ${SIZE}px`;
  const land = {
    type: "Polygon",
    coordinates: [
      [
        [-15, -12],
        [18, -8],
        [4, 16],
        [-15, -12],
      ],
    ],
  };
  const map = new maplibre.Map({
    container,
    zoom: 1,
    attributionControl: false,
    canvasContextAttributes: ATTRIBUTES,
    style: {
      version: 8,
      sources: { land: { type: "geojson", data: land } },
      layers: [
        { id: "sea", type: "background", paint: { "background-color": "#124" } },
        { id: "land", type: "fill", source: "land", paint: { "fill-color": "#4a6" } },
        { id: "coast", type: "line", source: "land", paint: { "line-color": "#fff", "line-width": 3 } },
      ],
    },
  });
  await map.once("load");
  map.addLayer(
    { id: "pyramids", type: "custom", ...(host.reference ? referenceLayer() : reglLayer()) },
    "coast",
  );
  await map.once("idle");
  map.jumpTo({ bearing: 30 });
  await map.once("idle");
  const picture = await createImageBitmap(map.getCanvas());
  map.remove();
  return picture;
});
