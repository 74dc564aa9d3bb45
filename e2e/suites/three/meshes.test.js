// hosts: webgl1
// shim: auto
import * as THREE from "three";
import { Line2 } from "three/addons/lines/Line2.js";
import { LineGeometry } from "three/addons/lines/LineGeometry.js";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { loseAndRestore } from "../extensions/lose.js";
import { add, ball, gallery, knot, light, pattern, shaded, stillLife, threeScene } from "./stage.js";

const cell = (index) =>
  new THREE.Matrix4().makeRotationY(index).setPosition((index % 4) - 1.5, (index >> 2) - 1.5, 0);
const hue = (index) => new THREE.Color().setHSL(index / 16, 1, 0.5);

function morphingBox(size) {
  const box = new THREE.BoxGeometry(size, size, size, 4, 4, 4);
  const moved = (move) => {
    const positions = box.attributes.position.clone();
    for (let i = 0; i < positions.count; i++)
      positions.setXYZ(i, ...move(new THREE.Vector3().fromBufferAttribute(positions, i)));
    return positions;
  };
  box.morphAttributes.position = [
    moved((at) => at.setLength(size * 0.6)),
    moved((at) => at.applyAxisAngle(new THREE.Vector3(0, 1, 0), (2 * at.y) / size)),
  ];
  box.morphAttributes.normal = [moved((at) => at.normalize()), box.attributes.normal];
  return box;
}

threeScene("an instanced mesh", ({ world }) => {
  light(world);
  const boxes = add(
    world,
    new THREE.InstancedMesh(new THREE.BoxGeometry(0.6, 0.6, 0.6), new THREE.MeshPhongMaterial(), 16),
  );
  for (let index = 0; index < 16; index++) {
    boxes.setMatrixAt(index, cell(index));
    boxes.setColorAt(index, hue(index));
  }
});

threeScene("a batched mesh", ({ world }) => {
  light(world);
  const batch = add(world, new THREE.BatchedMesh(16, 2000, 6000, new THREE.MeshLambertMaterial()));
  const shapes = [ball(0.4), new THREE.BoxGeometry(0.6, 0.6, 0.6)].map((shape) => batch.addGeometry(shape));
  for (let index = 0; index < 16; index++) {
    batch.addInstance(shapes[index % 3 ? 0 : 1]);
    batch.setMatrixAt(index, cell(index)).setColorAt(index, hue(index));
  }
  batch.setVisibleAt(5, false);
});

threeScene("a skinned mesh that casts a shadow", ({ renderer, world, render }) => {
  renderer.shadowMap.enabled = true;
  light(world).castShadow = true;
  stillLife(world).centre.visible = false;
  const limb = new THREE.CylinderGeometry(0.3, 0.3, 2.4, 12, 12);
  const heights = Array.from(
    { length: limb.attributes.position.count },
    (_, i) => limb.attributes.position.getY(i) / 2.4 + 0.5,
  );
  limb.setAttribute(
    "skinIndex",
    new THREE.Uint16BufferAttribute(
      heights.flatMap(() => [0, 1, 0, 0]),
      4,
    ),
  );
  limb.setAttribute(
    "skinWeight",
    new THREE.Float32BufferAttribute(
      heights.flatMap((up) => [1 - up, up, 0, 0]),
      4,
    ),
  );
  const mesh = add(world, new THREE.SkinnedMesh(limb, new THREE.MeshPhongMaterial({ color: 0x66ff66 })));
  const root = add(mesh, new THREE.Bone(), 0, -1.2);
  const tip = add(root, new THREE.Bone(), 0, 1.2);
  mesh.bind(new THREE.Skeleton([root, tip]));
  mesh.castShadow = true;
  render();
  tip.rotation.z = 1.2;
});

threeScene("morph targets", ({ world }) => {
  light(world);
  const material = new THREE.MeshLambertMaterial({ color: 0xffaa00 });
  gallery(world, [material, material, material, material], morphingBox(1.4)).forEach((mesh, index) => {
    mesh.morphTargetInfluences = [index & 1, index >> 1];
  });
});

threeScene("morph targets for each instance", ({ world }) => {
  light(world);
  const pose = new THREE.Mesh(morphingBox(0.7));
  const boxes = add(world, new THREE.InstancedMesh(pose.geometry, new THREE.MeshLambertMaterial(), 16));
  for (let index = 0; index < 16; index++) {
    pose.morphTargetInfluences = [(index % 4) / 3, (index >> 2) / 3];
    boxes.setMatrixAt(index, cell(index));
    boxes.setMorphAt(index, pose);
  }
  boxes.morphTexture.needsUpdate = true;
});

threeScene("32-bit indices, half-float and integer attributes, and update ranges", ({ world, render }) => {
  const sheet = new THREE.PlaneGeometry(3.5, 3.5, 260, 260);
  const count = sheet.attributes.position.count;
  sheet.setAttribute(
    "uv",
    new THREE.Float16BufferAttribute(Array.from(sheet.attributes.uv.array, THREE.DataUtils.toHalfFloat), 2),
  );
  sheet.setAttribute(
    "band",
    new THREE.Int32BufferAttribute(
      Array.from({ length: count }, (_, i) => Math.floor(i / (261 * 65))),
      1,
    ),
  );
  const material = new THREE.ShaderMaterial({
    vertexShader: `in int band; out vec3 tint;
      void main() { tint = vec3(uv, band & 1); gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }`,
    fragmentShader: "in vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }",
  });
  world.add(new THREE.Mesh(sheet, material));
  render();
  const band = sheet.attributes.band;
  band.array.fill(1, 0, 261 * 30);
  band.addUpdateRange(261 * 10, 261 * 20);
  band.needsUpdate = true;
});

threeScene("uniform groups", ({ world, render }) => {
  const group = new THREE.UniformsGroup().setName("Look");
  const gain = new THREE.Uniform(0.1);
  group.add(gain).add(new THREE.Uniform(new THREE.Color(1, 0.5, 0.2)));
  group.add(new THREE.Uniform(new THREE.Matrix3().set(0, 1, 0, 1, 0, 0, 0, 0, 1)));
  const materials = ["base * gain", "turn * base * vUv.x"].map((color) =>
    Object.assign(shaded("uniform Look { float gain; vec3 base; mat3 turn; };", color), {
      uniformsGroups: [group],
    }),
  );
  gallery(world, materials);
  render();
  gain.value = 0.9;
});

threeScene("a raw GLSL 3 material with a flat varying and a hash", ({ world }) => {
  const material = new THREE.RawShaderMaterial({
    glslVersion: THREE.GLSL3,
    vertexShader: `uniform mat4 projectionMatrix, modelViewMatrix; in vec3 position; in mat4 instanceMatrix; flat out int id;
      void main() { id = gl_InstanceID; gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1); }`,
    fragmentShader: `precision highp float; precision highp int; flat in int id; out vec4 color;
      void main() {
        uint hash = uint(id) * 747796405u + 2891336453u;
        hash = ((hash >> ((hash >> 28u) + 4u)) ^ hash) * 277803737u;
        color = vec4(vec3(uvec3(hash >> 24, hash >> 16, hash >> 8) & 255u) / 255.0, 1);
      }`,
  });
  const balls = add(world, new THREE.InstancedMesh(ball(0.45), material, 16));
  for (let index = 0; index < 16; index++) balls.setMatrixAt(index, cell(index));
});

threeScene("wide lines", ({ world }) => {
  const points = Array.from({ length: 40 }, (_, i) => [Math.cos(i / 3) * 1.5, i / 14 - 1.4, Math.sin(i / 3)]);
  const geometry = new LineGeometry()
    .setPositions(points.flat())
    .setColors(points.flatMap((_, i) => hue(i).toArray()));
  world.add(new Line2(geometry, new LineMaterial({ linewidth: 6, vertexColors: true })));
});

threeScene(
  "a scene compiled ahead, and drawn again after the context is lost",
  async ({ renderer, world, camera, render }) => {
    renderer.shadowMap.enabled = true;
    light(world).castShadow = true;
    stillLife(world).centre.material.map = pattern(30, 20);
    add(world, new THREE.Mesh(knot()), 0, 0, -9);
    await renderer.compileAsync(world, camera);
    render();
    await loseAndRestore(renderer.getContext());
  },
);
