// hosts: webgl1, webgl1-novao, webgl2
// shim: auto
// optimizer: off
// Calls that apps make in every frame must leave nothing for the garbage collector.
// Calls that copy floats are left to the benchmarks, since V8 boxes each float until it optimises the code.
import { assert, attribute, buffer, canvas, context, program, test } from "harness";
import { bytesPerCall, MAX_BYTES_A_CALL } from "./measure.js";

/** Two of everything, so that each call changes something. */
function createScene(gl) {
  const pair = (make) => [make(), make()];
  const arrays = gl.getExtension("OES_vertex_array_object");
  const instancing = gl.getExtension("ANGLE_instanced_arrays");
  const texture = () => {
    const made = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, made);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    return made;
  };
  const scene = {
    bindArray: (array) => (arrays ? arrays.bindVertexArrayOES(array) : gl.bindVertexArray(array)),
    drawInstances: () =>
      instancing
        ? instancing.drawElementsInstancedANGLE(gl.POINTS, 1, gl.UNSIGNED_SHORT, 0, 2)
        : gl.drawElementsInstanced(gl.POINTS, 1, gl.UNSIGNED_SHORT, 0, 2),
    bytes: new Uint8Array(16),
    floats: new Float32Array(32),
    matrix: new Float32Array(16),
    picture: canvas(2).getContext("2d").canvas,
  };
  scene.programs = pair(() =>
    program(
      gl,
      "attribute vec4 at; uniform mat4 model; void main() { gl_Position = model * at; }",
      "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, vec2(0)); }",
      ["at"],
    ),
  );
  [scene.model, scene.map] = ["model", "map"].map((name) => gl.getUniformLocation(scene.programs[1], name));
  scene.arrays = pair(() => {
    const array = arrays ? arrays.createVertexArrayOES() : gl.createVertexArray();
    scene.bindArray(array);
    buffer(gl, new Uint16Array(8), gl.ELEMENT_ARRAY_BUFFER);
    return array;
  });
  scene.buffers = scene.arrays.map(
    (array) => (scene.bindArray(array), attribute(gl, 0, 4, Array(32).fill(0))),
  );
  scene.targets = pair(texture);
  scene.framebuffers = scene.targets.map((target) => {
    const made = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, made);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);
    return made;
  });
  scene.textures = pair(texture);
  return scene;
}

/** Each is followed by a draw. `turn` is 0 or 1. */
const BOTH_VERSIONS = {
  "an indexed draw": (gl) => gl.drawElements(gl.POINTS, 1, gl.UNSIGNED_SHORT, 0),
  "an instanced draw": (gl, scene) => scene.drawInstances(),
  useProgram: (gl, scene, turn) => gl.useProgram(scene.programs[turn]),
  "a sampler's unit": (gl, scene, turn) => gl.uniform1i(scene.map, turn),
  "a matrix": (gl, scene) => gl.uniformMatrix4fv(scene.model, false, scene.matrix),
  bindVertexArray: (gl, scene, turn) => scene.bindArray(scene.arrays[turn]),
  "a pointer"(gl, scene, turn) {
    gl.bindBuffer(gl.ARRAY_BUFFER, scene.buffers[turn]);
    gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 4 * turn);
    scene.bindArray(scene.arrays[turn]);
  },
  "new vertices": (gl, scene) => gl.bufferData(gl.ARRAY_BUFFER, scene.floats, gl.STREAM_DRAW),
  "changed vertices": (gl, scene) => gl.bufferSubData(gl.ARRAY_BUFFER, 0, scene.floats),
  "new indices": (gl, scene) => gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, scene.bytes, gl.STREAM_DRAW),
  "changed indices": (gl, scene) => gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, scene.bytes),
  bindTexture: (gl, scene, turn) => gl.bindTexture(gl.TEXTURE_2D, scene.textures[turn]),
  texParameteri: (gl, scene, turn) =>
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST + turn),
  pixelStorei: (gl, scene, turn) => gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1 + turn),
  generateMipmap: (gl) => gl.generateMipmap(gl.TEXTURE_2D),
  "a pass"(gl, scene, turn) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, scene.framebuffers[turn]);
    gl.viewport(0, 0, 2, 2);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.bindTexture(gl.TEXTURE_2D, scene.targets[1 - turn]);
  },
  "render state"(gl, scene, turn) {
    gl.enable(gl.BLEND);
    gl.blendFunc(turn, gl.ONE);
    gl.colorMask(true, true, true, !turn);
    gl.disable(gl.BLEND);
  },
};

/** They read `arguments`, which is allocated until V8 optimises them. */
const UPLOADS = {
  "new texels": (gl, scene) =>
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, scene.bytes),
  "changed texels": (gl, scene) =>
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, scene.bytes),
  "a new picture": (gl, scene) =>
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, scene.picture),
  "a changed picture": (gl, scene) =>
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, scene.picture),
};
const ARGUMENTS_BYTES = 60;

const ATTACHMENT = [0x8ce0];

function createFloatTexture(gl) {
  const texture = gl.createTexture();
  gl.getExtension("OES_texture_float_linear");
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, 2, 2);
  return texture;
}

const WEBGL2_ONLY = {
  "a float texture's filter"(gl, scene, turn) {
    scene.floatTexture ??= createFloatTexture(gl);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST + turn);
  },
  "a multisampled target, cleared within a scissor box"(gl, scene) {
    if (!scene.samples) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, (scene.samples = gl.createRenderbuffer()));
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 2, 2);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, scene.samples);
      gl.enable(gl.SCISSOR_TEST);
    }
    gl.clear(gl.COLOR_BUFFER_BIT);
  },
  drawBuffers: (gl) => gl.drawBuffers(ATTACHMENT),
  invalidateFramebuffer: (gl) => gl.invalidateFramebuffer(gl.FRAMEBUFFER, ATTACHMENT),
};

function allocateNothing(type, hosts, calls) {
  test(`a steady frame of ${type} allocates nothing`, { hosts }, () => {
    const allocating = {};
    for (const [name, call] of Object.entries(calls)) {
      const gl = context(type, { width: 2 });
      const scene = createScene(gl);
      const bytes = bytesPerCall((turn) => {
        call(gl, scene, turn);
        gl.drawArrays(gl.POINTS, 0, 1);
      });
      assert.noError(gl, name);
      if (!(bytes <= MAX_BYTES_A_CALL + (name in UPLOADS ? ARGUMENTS_BYTES : 0))) allocating[name] = bytes;
      gl.getExtension("WEBGL_lose_context").loseContext();
    }
    assert.deepEqual(allocating, {}, JSON.stringify(allocating));
  });
}

allocateNothing("webgl", ["webgl1-novao", "webgl2"], { ...BOTH_VERSIONS, ...UPLOADS });
allocateNothing("webgl2", ["webgl1"], { ...BOTH_VERSIONS, ...UPLOADS, ...WEBGL2_ONLY });

test("the measure sees one small object a call", () => {
  const kept = [];
  assert.ok(bytesPerCall((turn) => (kept[turn] = { turn })) > MAX_BYTES_A_CALL);
});
