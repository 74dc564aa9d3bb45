// The shaders that three.js makes for its built-in materials, plain and with many features on.
import { context } from "harness";
import * as THREE from "three";

function texture(channel = 0) {
  return Object.assign(new THREE.DataTexture(new Uint8Array(16).fill(128), 2, 2), {
    channel,
    needsUpdate: true,
  });
}

function geometry() {
  const sphere = new THREE.SphereGeometry(1, 4, 3);
  const { position, uv } = sphere.attributes;
  const vectors = (size) => new THREE.Float32BufferAttribute(new Float32Array(position.count * size), size);
  sphere.computeTangents();
  for (const [name, size] of Object.entries({ color: 4, skinIndex: 4, skinWeight: 4, lineDistance: 1 }))
    sphere.setAttribute(name, vectors(size));
  return sphere.setAttribute("uv1", uv);
}

function litScene() {
  const scene = new THREE.Scene();
  const lights = [new THREE.DirectionalLight(), new THREE.PointLight(), new THREE.SpotLight()];
  for (const light of lights) light.castShadow = true;
  return scene.add(...lights, new THREE.HemisphereLight(), new THREE.AmbientLight(), new THREE.LightProbe());
}

/** Gives each material, in turn, every map and amount that it has: a few at a time, since texture units are few. */
function variantsOf(Material) {
  const keys = Object.keys(new Material());
  const maps = keys.filter((key) => /^map$|^matcap$|Map$/.test(key) && key !== "envMap");
  const variants = [new Material()];
  for (let start = 0; start < maps.length; start += 5) {
    const material = new Material({
      side: THREE.DoubleSide,
      vertexColors: true,
      dithering: true,
      alphaTest: 0.1,
      alphaHash: !start,
    });
    maps.slice(start, start + 5).forEach((key, i) => (material[key] = texture(i % 2)));
    for (const key of ["clearcoat", "sheen", "iridescence", "anisotropy", "transmission", "dispersion"])
      if (key in material) material[key] = 0.5;
    if ("flatShading" in material) material.flatShading = !start;
    material.clippingPlanes = [new THREE.Plane(), new THREE.Plane()];
    variants.push(material);
  }
  return variants;
}

function objectFor(name, material) {
  if (name === "SpriteMaterial") return new THREE.Sprite(material);
  return new (name === "PointsMaterial" ? THREE.Points : name.startsWith("Line") ? THREE.Line : THREE.Mesh)(
    geometry(),
    material,
  );
}

function deformedMeshes(material) {
  const morphing = geometry();
  morphing.morphAttributes = {
    position: [morphing.attributes.position],
    normal: [morphing.attributes.normal],
    color: [morphing.attributes.color],
  };
  const skinned = new THREE.SkinnedMesh(morphing, material);
  skinned.bind(new THREE.Skeleton([new THREE.Bone()]));
  const instanced = new THREE.InstancedMesh(morphing, material, 2);
  instanced.setColorAt(0, new THREE.Color());
  instanced.setMorphAt(0, skinned);
  const batched = new THREE.BatchedMesh(1, 100, 200, material);
  batched.setColorAt(batched.addInstance(batched.addGeometry(geometry())), new THREE.Color());
  return [skinned, instanced, batched];
}

/** Runs `use` on a renderer that draws nothing, and gives `[source, stage]` for each shader that it made. */
function capture(use, parameters) {
  const gl = context("webgl2");
  const shaders = new Map();
  const { shaderSource } = gl;
  gl.shaderSource = (shader, source) => {
    shaders.set(
      source,
      gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER ? "vertex" : "fragment",
    );
    shaderSource.call(gl, shader, source);
  };
  // Linking and drawing would take most of the time.
  for (const name of [
    "compileShader",
    "linkProgram",
    "useProgram",
    "drawArrays",
    "drawElements",
    "drawElementsInstanced",
  ])
    gl[name] = () => {};
  const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl, ...parameters });
  renderer.debug.checkShaderErrors = false;
  renderer.localClippingEnabled = renderer.shadowMap.enabled = true;
  use(renderer, new THREE.PerspectiveCamera());
  return [...shaders];
}

export function standardMaterialShaders() {
  return capture((renderer, camera) => {
    const scene = new THREE.Scene().add(
      new THREE.DirectionalLight(),
      new THREE.PointLight(),
      new THREE.AmbientLight(),
    );
    renderer.compile(
      scene.add(new THREE.Mesh(geometry(), new THREE.MeshStandardMaterial({ map: texture() }))),
      camera,
    );
  });
}

export function allMaterialShaders() {
  const names = Object.keys(THREE).filter((name) => /^\w+Material$/.test(name) && !/Shader/.test(name));
  const everyMaterial = capture((renderer, camera) => {
    const scene = litScene();
    scene.fog = new THREE.FogExp2();
    for (const name of names)
      scene.add(...variantsOf(THREE[name]).map((material) => objectFor(name, material)));
    renderer.compile(
      scene.add(...deformedMeshes(new THREE.MeshStandardMaterial({ vertexColors: true }))),
      camera,
    );
  });
  const everySetting = capture(
    (renderer, camera) => {
      const cube = new THREE.WebGLCubeRenderTarget(16).texture;
      const toneMappings = Object.keys(THREE).filter((name) => /^(?!Custom)\w+ToneMapping$/.test(name));
      toneMappings.forEach((toneMapping, i) => {
        const scene = litScene();
        const mesh = new THREE.Mesh(
          geometry(),
          i % 2 ? new THREE.MeshPhongMaterial({ envMap: cube }) : new THREE.MeshStandardMaterial(),
        );
        mesh.castShadow = mesh.receiveShadow = true;
        mesh.frustumCulled = false;
        renderer.toneMapping = THREE[toneMapping];
        renderer.shadowMap.type = [THREE.BasicShadowMap, THREE.PCFShadowMap, THREE.VSMShadowMap][i % 3];
        Object.assign(scene, {
          environment: cube,
          background: i % 2 ? cube : texture(),
          fog: new THREE.Fog(),
        });
        renderer.render(scene.add(mesh), camera);
      });
    },
    { logarithmicDepthBuffer: true },
  );
  return { names, shaders: [...everyMaterial, ...everySetting] };
}
