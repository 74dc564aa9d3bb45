// hosts: ios-12, mali-400, webgl1-minimum
// shim: auto
// Varyings that exceed the host's vectors.
import { assert, context, program, quad, scene, test } from "harness";
import { es300, program300, tryLink } from "../webgl2-on-webgl1/shaders.js";
import { repeat } from "./kit.js";

const POSITION = "layout(location = 0) in vec2 position;";
const PLACE = "gl_Position = vec4(position, 0, 1); vec2 uv = position * .5 + .5;";

function drawn(declare, write, read) {
  const gl = context("webgl2");
  program300(
    gl,
    `${POSITION} ${declare("out")} void main() { ${PLACE} ${write} }`,
    `${declare("in")} uniform int at; out vec4 color; void main() { color = vec4(0, 0, 0, 1); ${read} }`,
  );
  quad(gl);
  return gl;
}

scene("varyings that the fragment shader does not read cost nothing", () =>
  drawn(
    (way) => repeat(14, (i) => `${way} vec4 v${i};`),
    repeat(14, (i) => `v${i} = vec4(uv, uv.yx) * ${i}. / 13.;`),
    "color.rgb = v13.xyz - v2.wzy;",
  ),
);

scene("ten vec3s and a vec2 fit in eight vectors", () =>
  drawn(
    (way) => `${way} vec2 last; ${repeat(10, (i) => `${way} vec3 v${i};`)}`,
    `last = uv; ${repeat(10, (i) => `v${i} = vec3(uv.${i & 1 ? "xy" : "yx"}, ${i}. / 9.) * ${i}. / 30.;`)}`,
    `color.rgb = ${repeat(10, (i) => `v${i}.${["xyz", "yzx", "zxy"][i % 3]}`, " + ")}; color.gb *= last;`,
  ),
);

scene("only the elements and components that are read are carried", () =>
  drawn(
    (way) => `${way} vec4 list[8]; ${way} mat3x2 turn; ${way} mat4 far; flat ${way} int id;`,
    `for (int i = 0; i < 8; i++) list[i] = vec4(uv, uv) / float(i + 1);
     turn = mat3x2(uv, uv.yx, 1. - uv); far = mat4(uv.x); id = 100;`,
    "color.rgb = vec3(list[at + 1].w + list[7].x, turn[2].y * far[3][3], float(id) / 255.);",
  ),
);

scene("a 100 program may declare more varyings than the host has", () => {
  const gl = context("webgl2");
  const declared = repeat(14, (i) => `varying vec4 v${i};`);
  program(
    gl,
    `attribute vec2 position; ${declared} void main() { ${PLACE} v3 = vec4(uv, 0, 1); }`,
    `precision mediump float; ${declared} void main() { gl_FragColor = v3; }`,
    ["position"],
  );
  quad(gl);
  return gl;
});

test("more components than the host's vectors hold are refused by name", () => {
  const gl = context("webgl2");
  const linked = tryLink(
    gl,
    es300(
      `${POSITION} out vec4 list[14]; void main() { ${PLACE} ${repeat(14, (i) => `list[${i}] = uv.xyxy * ${i}.;`)} }`,
    ),
    es300(
      `in vec4 list[14]; out vec4 color; void main() { color = ${repeat(14, (i) => `list[${i}]`, " + ")}; }`,
    ),
  );
  assert.logs(/needs 14 varying vectors, and this device has \d+; use fewer/, () =>
    assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false),
  );
});
