// Draws a program natively and as its translation on the other version, and compares the pixels.
import { assert, pixels, program } from "harness";
import { findLinkError } from "../../../polyfills/glsl/reflect/link";
import { contextFor, mustTranslate, SIZE, versionOf } from "./contexts.js";
import { drawWithInputs } from "./inputs.js";

/** Draws into `count` colour buffers, with a depth test that passes up to 0.5, and reads each. */
function render(gl, count, draw) {
  const attach = (point, texture) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const points = Array.from({ length: count }, (_, i) => gl.COLOR_ATTACHMENT0 + i);
  const textures = points.map((point) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIZE, SIZE, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.bindTexture(gl.TEXTURE_2D, null);
    attach(point, texture);
    return texture;
  });
  const depth = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, depth);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT16, SIZE, SIZE);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, depth);
  if (gl.drawBuffers) gl.drawBuffers(points);
  else gl.getExtension("WEBGL_draw_buffers").drawBuffersWEBGL(points);
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.LEQUAL);
  gl.clearDepth(0.51);
  gl.clear(gl.DEPTH_BUFFER_BIT);
  draw();
  assert.noError(gl);
  return textures.map((texture) => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    attach(gl.COLOR_ATTACHMENT0, texture);
    return pixels(gl, SIZE, SIZE).data;
  });
}

/** How many components the shader writes to each colour buffer; the others are undefined. */
function componentsOf({ outputs }) {
  return outputs
    .slice(0, 4)
    .flatMap(({ type, arrayLength }) => Array(arrayLength || 1).fill(Number(type.at(-1)) || 1));
}

/**
 * Compares once for each set of options that changes the code. Gives the number of colours drawn.
 * `given` has both stages' code to draw with in place of the translator's, with the same names for inputs.
 */
export function assertSamePixels(
  vertex,
  fragment,
  tolerance,
  optionSets = [{}, { nativeIntegers: true }],
  given,
) {
  const version = versionOf(fragment);
  const seen = new Set();
  let wanted;
  for (const options of optionSets) {
    const results = [mustTranslate(vertex, "vertex", options), mustTranslate(fragment, "fragment", options)];
    const codes = given ?? results.map(({ code }) => code);
    if (seen.size === seen.add(codes.join()).size) continue;
    const reflections = results.map(({ reflection }) => reflection);
    assert.equal(findLinkError(...reflections), undefined);
    const components = componentsOf(reflections[1]);
    const draw = (gl, sources, translated) =>
      render(gl, components.length, () =>
        drawWithInputs(gl, program(gl, ...sources, ["position"]), reflections, translated),
      );
    wanted ??= draw(contextFor(version), [vertex, fragment], false);
    draw(contextFor(400 - version), codes, true).forEach((got, output) => {
      const off = got.findIndex(
        (byte, i) => i % 4 < components[output] && Math.abs(byte - wanted[output][i]) > tolerance,
      );
      if (off < 0) return;
      const at = (bytes) => bytes.slice(off & ~3, (off & ~3) + 4);
      const where = `output ${output} at ${(off >> 2) % SIZE},${SIZE - 1 - Math.floor(off / 4 / SIZE)}`;
      assert.fail(
        `${where} is ${at(got)}, not ${at(wanted[output])}, with ${JSON.stringify(options)}:\n${fragment}`,
      );
    });
  }
  return new Set(new Uint32Array(wanted[0].buffer)).size;
}
