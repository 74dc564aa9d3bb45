// Flat varyings of every type beside smooth ones, on triangles under perspective.
import { ambientState } from "./ambient.js";
import { FRAGMENT_HEAD, listOf, uniform } from "./script.js";

const ROUNDS = 12;

/** A varying's type, how it is made from the float `#`, and how that float is found in it again. */
const TYPES = [
  ["float", "#", "#"],
  ["float", "#", "#"],
  ["vec2", "vec2(0.3, #)", "#.y"],
  ["vec4", "vec4(#)", "#.w"],
  ["mat2", "mat2(#)", "#[1].y"],
  ["float[2]", "float[2](1., #)", "#[1]"],
  ["int", "int(#)", "float(#)"],
  ["ivec3", "ivec3(#)", "float(#.z)"],
  ["uint", "uint(# + 5000.)", "(float(#) - 5000.)"],
];

/** What shaders do with an ID. Each is true only if `#` is just the whole number `$`. */
const TESTS = [
  "int(#) == int($)",
  "floor(#) == $",
  "ceil(#) == $",
  "# == $",
  "fract(#) == 0. && abs(# - $) < .5",
];

const IDS = [0, 1, 3, 7, 7, 100, 255, 1023, 4097, -1, -13, 65535];

export function varyings(script) {
  const { random } = script;
  const flats = listOf(3, (index) => {
    const [type, make, find] = random.pick(TYPES);
    const source = random.pick([`ids[${index}]`, "perVertex", "perInstance"]);
    const wanted = source.startsWith("ids") ? source : `ids[${source == "perVertex" ? 3 : 4}]`;
    return {
      declaration: `${type} flat${index};`,
      write: `flat${index} = ${make.replaceAll("#", source)};`,
      test: random
        .pick(TESTS)
        .replaceAll("#", find.replace("#", `flat${index}`))
        .replaceAll("$", wanted),
    };
  });
  const declare = (way) =>
    `uniform float ids[5]; ${way} float slope; ${flats.map(({ declaration }) => `flat ${way} ${declaration}`).join(" ")}`;
  const program = script.link(
    `#version 300 es
in vec4 corner; in float perVertex; in float perInstance; ${declare("out")}
void main() { ${flats.map(({ write }) => write).join(" ")} slope = corner.x / corner.w * .3 + .5; gl_Position = corner; }`,
    `${FRAGMENT_HEAD}
${declare("in")} out vec4 colour;
void main() { colour = vec4(${flats.map(({ test }) => test).join(", ")}, slope); }`,
    ["corner", "perVertex", "perInstance"],
  );
  const [array, buffer] = [script.create("VertexArray"), script.create("Buffer")];
  script.add(`gl.useProgram(${program})`);

  const amid = ambientState(script, 2);
  for (let round = 0; round < ROUNDS; round++) {
    amid(() => {
      const ids = listOf(5, () => random.pick(IDS));
      const vertices = [
        [-1, -1],
        [1, -1],
        [-1, 1],
        [1, 1],
      ].flatMap((corner, vertex) => {
        const w = random.pick([0.3, 1, 1.7, 3, 11, 90]);
        // The first two are no triangle's last.
        const id = vertex < 2 && random() < 0.5 ? random.pick(IDS) : ids[3];
        // Some corners are clipped.
        return [...corner.map((side) => (side * (0.6 + random()) * w).toFixed(3)), 0, w, id, ids[4]];
      });
      script.add(
        `gl.bindVertexArray(${array}), gl.bindBuffer(gl.ARRAY_BUFFER, ${buffer})`,
        `gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(${vertices}), gl.DYNAMIC_DRAW)`,
        [
          [4, 0],
          [1, 16],
          [1, 20],
        ].map(
          ([size, offset], at) =>
            `gl.vertexAttribPointer(${at}, ${size}, gl.FLOAT, false, 24, ${offset}), gl.enableVertexAttribArray(${at})`,
        ),
        "gl.vertexAttribDivisor(2, 1)",
        uniform(program, "1f", "ids", ids),
        "gl.clear(gl.COLOR_BUFFER_BIT), gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, 2)",
      );
      script.compare([flats.map(({ declaration, test }) => `${declaration} ${test}`).join(", ")]);
    });
  }
}
