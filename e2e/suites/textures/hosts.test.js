// hosts: webgl1, webgl1-bare, webgl1:-WEBGL_color_buffer_float, webgl1:-EXT_sRGB:-OES_texture_half_float_linear
// shim: auto
import { agree, assert, canvas, errors, host, messages, pixel, quad, scene, test } from "harness";
import {
  attachTexture,
  backToCanvas,
  emptyTexture,
  newFramebuffer,
  noiseTexture,
  showLookup,
  webgl2,
} from "./kit.js";

const [FULL, BARE, NO_FLOAT_TARGETS, NO_SRGB] = [
  "webgl1",
  "webgl1-bare",
  "webgl1:-WEBGL_color_buffer_float",
  "webgl1:-EXT_sRGB:-OES_texture_half_float_linear",
];

/** A view of a WebGL1 context whose methods `sabotage` has replaced. */
function viewOfFaulty(sabotage) {
  const gl = canvas().getContext("webgl");
  Object.assign(gl, sabotage(Object.getPrototypeOf(gl)));
  return webglshim.asWebGL2(gl);
}

test(
  "EXT_color_buffer_float is null where floats cannot be rendered to",
  { hosts: [BARE, NO_FLOAT_TARGETS] },
  () => {
    const gl = webgl2();
    assert.equal(gl.getExtension("EXT_color_buffer_float"), null);
    assert.ok(!gl.getSupportedExtensions().includes("EXT_color_buffer_float"));
    assert.equal(!gl.getExtension("EXT_color_buffer_half_float"), host.name == BARE);
    assert.noError(gl);
  },
);

test(
  "EXT_color_buffer_float is null where the host only claims to render to floats",
  { hosts: [FULL] },
  () => {
    const gl = viewOfFaulty((native) => ({ checkFramebufferStatus: () => native.FRAMEBUFFER_UNSUPPORTED }));
    assert.equal(gl.getExtension("EXT_color_buffer_float"), null);
    assert.noError(gl);
  },
);

test("half floats that the host fails to upload are kept as floats", { hosts: [FULL] }, () => {
  const HALF_FLOAT_OES = 0x8d61;
  const gl = viewOfFaulty((native) => ({
    texImage2D(...args) {
      native.texImage2D.apply(
        this,
        args.map((value) => (value === HALF_FLOAT_OES ? 0x1234 : value)),
      );
    },
  }));
  emptyTexture(gl);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RGBA16F,
    1,
    1,
    0,
    gl.RGBA,
    gl.HALF_FLOAT,
    new Uint16Array(4).fill(0x4000),
  );
  showLookup(gl, "sampler2D", "texture(map, uv) * .25");
  assert.pixel(gl, 0, 0, [128, 128, 128, 255]);
  assert.noError(gl);
});

test("without float textures, bytes stand in and a message says so", { hosts: [BARE] }, () => {
  const gl = webgl2();
  emptyTexture(gl);
  assert.logs(/textures: .*OES_texture_float/, () =>
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG16F, 1, 1, 0, gl.RG, gl.FLOAT, Float32Array.of(0.5, 0.25)),
  );
  showLookup(gl, "sampler2D", "texture(map, uv)");
  assert.pixel(gl, 0, 0, [128, 64, 0, 255]);
  assert.noError(gl);
});

agree("without depth textures, shadows fall where they do natively", { hosts: [BARE] }, () => {
  const gl = webgl2();
  newFramebuffer(gl);
  attachTexture(gl, "DEPTH_COMPONENT24", 4, 4, gl.DEPTH_ATTACHMENT, {
    COMPARE_MODE: "COMPARE_REF_TO_TEXTURE",
  });
  gl.clearBufferfv(gl.DEPTH, 0, [0.1]);
  backToCanvas(gl);
  showLookup(gl, "sampler2DShadow", "texture(map, vec3(uv, uv.x))");
  return [pixel(gl, 0, 0), pixel(gl, 63, 0), messages()];
});

scene("sRGB is decoded, filtered and drawn to without EXT_sRGB", { hosts: [NO_SRGB], tolerance: 3 }, () => {
  const gl = webgl2();
  newFramebuffer(gl);
  const target = attachTexture(gl, "SRGB8_ALPHA8", 64, 64);
  noiseTexture(gl, "2D", [4, 4], { format: "SRGB8_ALPHA8", FILTER: "LINEAR" });
  showLookup(gl, "sampler2D", "texture(map, uv)");
  const encoded = new Uint8Array(64 * 64 * 4);
  gl.readPixels(0, 0, 64, 64, gl.RGBA, gl.UNSIGNED_BYTE, encoded);
  backToCanvas(gl);
  gl.deleteTexture(target);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, encoded);
  quad(gl);
  return gl;
});

scene("3D textures and odd mipmaps need no extension", { hosts: [BARE], tolerance: 4 }, () => {
  const gl = webgl2();
  noiseTexture(gl, "3D", [6, 5, 4], {
    MIN_FILTER: "LINEAR_MIPMAP_LINEAR",
    MAG_FILTER: "LINEAR",
    WRAP: "REPEAT",
  });
  gl.generateMipmap(gl.TEXTURE_3D);
  return showLookup(gl, "sampler3D", "textureLod(map, uv.xyx * 2., uv.y * 2.)");
});

test("layers that do not fit in eight textures are refused by name", { hosts: [FULL] }, () => {
  const gl = webgl2();
  emptyTexture(gl, gl.TEXTURE_3D);
  const size = gl.getParameter(gl.MAX_3D_TEXTURE_SIZE);
  assert.logs(/textures-3d: .*MAX_TEXTURE_SIZE/, () =>
    gl.texStorage3D(gl.TEXTURE_3D, 1, gl.R8, size, size, size),
  );
  assert.glError(gl, "OUT_OF_MEMORY");
});

test("deleting a texture frees every host texture made for it", { hosts: [FULL] }, () => {
  const alive = new Set();
  const gl = viewOfFaulty((native) => ({
    createTexture() {
      const texture = native.createTexture.call(this);
      alive.add(texture);
      return texture;
    },
    deleteTexture(texture) {
      alive.delete(texture);
      native.deleteTexture.call(this, texture);
    },
  }));
  const texture = noiseTexture(gl, "2D", [20, 11], {
    format: "SRGB8_ALPHA8",
    MIN_FILTER: "LINEAR_MIPMAP_LINEAR",
  });
  gl.generateMipmap(gl.TEXTURE_2D);
  showLookup(gl, "sampler2D", "texture(map, uv)");
  assert.ok(alive.size > 1);
  gl.deleteTexture(texture);
  assert.equal(alive.size, 0);
});

scene("textures work again after the context is restored", { hosts: [FULL], tolerance: 4 }, async () => {
  const gl = webgl2();
  const draw = () => {
    const texture = noiseTexture(gl, "2D", [20, 11], { MIN_FILTER: "LINEAR_MIPMAP_LINEAR" });
    gl.generateMipmap(gl.TEXTURE_2D);
    showLookup(gl, "sampler2D", "textureLod(map, uv, 1.)");
    return texture;
  };
  const event = (type) =>
    new Promise((resolve) =>
      gl.canvas.addEventListener(type, (e) => (e.preventDefault(), setTimeout(resolve))),
    );
  const stale = draw();
  const control = gl.getExtension("WEBGL_lose_context");
  control.loseContext();
  await event("webglcontextlost");
  noiseTexture(gl, "3D", [2, 2, 2]);
  control.restoreContext();
  await event("webglcontextrestored");
  errors(gl);
  gl.bindTexture(gl.TEXTURE_2D, stale);
  assert.glError(gl, "INVALID_OPERATION");
  draw();
  return gl;
});

test("choosing between two filters without derivatives gets a message", { hosts: [BARE] }, () => {
  const gl = webgl2();
  const look = () => showLookup(gl, "sampler3D", "texture(map, vec3(uv, 0))");
  noiseTexture(gl, "3D", [4, 4, 2]);
  assert.silent(look);
  gl.texParameteri(gl.TEXTURE_3D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
  assert.logs(/textures: .*filter needs OES_standard_derivatives/, look);
});
