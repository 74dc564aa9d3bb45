// hosts: webgl1-novao, webgl1:-ANGLE_instanced_arrays:-OES_element_index_uint:-WEBGL_draw_buffers:-EXT_sRGB:-EXT_frag_depth:-OES_texture_half_float:-EXT_color_buffer_half_float, webgl1-bare
// shim: auto
import { assert, canvas, messages, test } from "harness";
import * as THREE from "three";
import { add, ball, light, pattern, stillLife, threeScene } from "./stage.js";

const BARE = { hosts: ["webgl1-bare"] };

function addInstances(world, material) {
  const balls = add(world, new THREE.InstancedMesh(ball(0.3), material, 4), 0, 1.4);
  for (let index = 0; index < 4; index++)
    balls.setMatrixAt(index, new THREE.Matrix4().setPosition(index - 1.5, 0, 0));
}

threeScene(
  "standard materials, sRGB textures, shadows and instances need none of those extensions",
  ({ renderer, world }) => {
    renderer.shadowMap.enabled = true;
    light(world).castShadow = true;
    const { floor } = stillLife(world, THREE.MeshStandardMaterial);
    floor.material.map = pattern(60, 40, { colorSpace: THREE.SRGBColorSpace, wrapS: THREE.RepeatWrapping });
    floor.material.map.repeat.x = 2;
    addInstances(world, new THREE.MeshStandardMaterial());
  },
  {
    hosts: [
      "webgl1-novao",
      "webgl1:-ANGLE_instanced_arrays:-OES_element_index_uint:-WEBGL_draw_buffers:-EXT_sRGB:-EXT_frag_depth:-OES_texture_half_float:-EXT_color_buffer_half_float",
    ],
  },
);

threeScene(
  "lit, textured and instanced meshes need no extension at all",
  ({ world }) => {
    light(world);
    stillLife(world).floor.material.map = pattern(64, 64);
    addInstances(world, new THREE.MeshPhongMaterial());
  },
  BARE,
);

test("the standard material is drawn without derivatives, with a message", BARE, () => {
  const renderer = new THREE.WebGLRenderer({ canvas: canvas() });
  renderer.render(new THREE.Mesh(ball(), new THREE.MeshStandardMaterial()), new THREE.PerspectiveCamera());
  assert.match(messages().join(), /webglshim: glsl-downgrade: approximated: .*OES_standard_derivatives/);
});
