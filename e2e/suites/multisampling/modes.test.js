// Which renderbuffers get their samples, and what the others get instead.
// hosts: webgl1, mali-400
// shim: auto
import { assert, attribute, context, pixels, test } from "harness";
import { show } from "../textures/kit.js";
import { resolve, shapeProgram, target } from "./kit.js";

const SIZE = 64;

function viewWith(options) {
  return webglshim.asWebGL2(context("webgl"), { quiet: true, ...options });
}

function reported(gl) {
  const { approximated, refused } = webglshim.report(gl);
  return [...approximated, ...refused]
    .filter(({ feature, detail }) => feature == "multisampling" && !/shaded by itself/.test(detail))
    .map(({ detail }) => detail)
    .join("\n");
}

/** The resolved red of each pixel in the corner of a target, from 0 to 1. */
function reds(gl) {
  resolve(gl);
  return Array.from(
    pixels(gl).data.filter((_, i) => i % 4 == 0),
    (red) => red / 255,
  );
}

/** How far a white wedge's pixels are, in all, from the share of each that it covers. */
function errorOfWedge(gl, slope, width = SIZE, height = SIZE) {
  target(gl, ["RGBA8"], 4, width, height);
  gl.viewport(0, 0, SIZE, SIZE);
  shapeProgram(gl, "color = vec4(1);");
  attribute(gl, 0, 3, [-2, -2 * slope + 0.01, 0, 2, 2 * slope + 0.01, 0, 2, -9, 0]);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  let error = 0;
  reds(gl).forEach((red, i) => {
    const [x, y] = [(i % SIZE) - SIZE / 2, SIZE / 2 - 1 - Math.floor(i / SIZE)];
    let covered = 0;
    for (let part = 0.5; part < 16; part++)
      covered += Math.min(Math.max((x + part / 16) * slope + 0.32 - y, 0), 1) / 16;
    error += Math.abs(red - covered);
  });
  return error;
}

test("samples and the filter both bring an edge nearer to its true coverage", () => {
  const views = ["none", "filter", "samples"].map((multisampling) => viewWith({ multisampling }));
  for (const slope of [0.13, 0.37, 0.71, 2.7]) {
    const [none, filter, samples] = views.map((gl) => errorOfWedge(gl, slope));
    assert.ok(Math.max(filter, samples) < 0.7 * none, `at ${slope}: ${none}, ${filter}, ${samples}`);
  }
  assert.match(reported(views[0]), /not smoothed, as the option/);
  assert.match(reported(views[1]), /smoothed by a filter.*as the option/);
  assert.equal(reported(views[2]), "");
});

test("the filter leaves a box sharp", () => {
  const gl = viewWith({ multisampling: "filter" });
  target(gl, ["RGBA8"], 4, SIZE, SIZE);
  gl.viewport(10, 10, 9, 20);
  show(gl, "", "1");
  assert.deepEqual(Array.from(new Set(reds(gl))), [0, 1]);
});

test("a large renderbuffer is filtered, unless install asks for samples", { hosts: ["webgl1"] }, () => {
  const filtered = viewWith();
  const undo = webglshim.install({ multisampling: "samples" });
  const sampled = viewWith();
  undo();
  const [filter, samples] = [filtered, sampled].map((gl) => errorOfWedge(gl, 0.13, 1024, 513));
  assert.match(reported(filtered), /smoothed by a filter.*over 524288 pixels/);
  assert.equal(reported(sampled), "");
  assert.equal(samples, errorOfWedge(sampled, 0.13));
  assert.ok(filter < 0.6 * errorOfWedge(viewWith({ multisampling: "none" }), 0.13));
});

test("a renderbuffer of the host's largest width is filtered", () => {
  const gl = viewWith({ multisampling: "samples" });
  target(gl, ["RGBA8", "DEPTH24_STENCIL8"], 4, gl.getParameter(gl.MAX_RENDERBUFFER_SIZE), 2);
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
  assert.match(reported(gl), /smoothed by a filter.*pixels wide or high/);
});

test("one sample is covered if half of four would be", () => {
  const gl = viewWith({ multisampling: "filter" });
  const drawn = (alpha, coverage) => {
    target(gl, ["RGBA8"], 4, SIZE, SIZE);
    gl.sampleCoverage(coverage, false);
    show(gl, "", `1, 1, 1, ${alpha}`);
    return reds(gl)[0];
  };
  gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  gl.enable(gl.SAMPLE_COVERAGE);
  assert.deepEqual([drawn(0, 1), drawn(0.6, 1), drawn(1, 0.25), drawn(1, 0.5)], [0, 1, 0, 1]);
});

test("an unknown mode is named", () => {
  assert.match(reported(viewWith({ multisampling: "fxaa" })), /cannot be "fxaa"; use one of auto, samples/);
});
