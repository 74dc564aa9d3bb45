// hosts: webgl1
// shim: auto
import { agree, errors, host, random } from "harness";
import { noise, webgl2 } from "./kit.js";

/** Makes seeded calls, mostly valid, and logs what each returns and raises. */
function run(seed, count) {
  const gl = webgl2({ width: 8, height: 8, stencil: true });
  const next = random(seed);
  const pick = (names) => next.pick(names.split(" "));
  const objects = {};
  for (const kind of ["Texture", "Framebuffer", "Renderbuffer"]) {
    for (let i = 0; i < 4; i++) objects[kind + i] = gl["create" + kind]();
  }
  const object = (kind) => (next.chance(0.1) ? null : kind + next.int(4));
  const size = () => next.pick([1, 2, 4, 4, 4, 4, 5]);
  const level = () => next.pick([0, 0, 0, 1, 2]);
  const upload = () =>
    next.pick([
      ["RGBA8", "RGBA", "UNSIGNED_BYTE"],
      ["RGBA", "RGBA", "UNSIGNED_BYTE"],
      ["RGB8", "RGB", "UNSIGNED_BYTE"],
      ["RG8", "RG", "UNSIGNED_BYTE"],
      ["SRGB8_ALPHA8", "RGBA", "UNSIGNED_BYTE"],
      ["RGBA8UI", "RGBA_INTEGER", "UNSIGNED_BYTE"],
      ["LUMINANCE", "LUMINANCE", "UNSIGNED_BYTE"],
    ]);
  const sized = () => pick("RGBA8 RGBA8 R8 RGBA8UI RGBA16F DEPTH_COMPONENT16 DEPTH24_STENCIL8");
  const flat = () => pick("TEXTURE_2D TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP_POSITIVE_Y");
  const layered = () => pick("TEXTURE_3D TEXTURE_2D_ARRAY");
  const binding = () => pick("FRAMEBUFFER FRAMEBUFFER READ_FRAMEBUFFER DRAW_FRAMEBUFFER");
  const point = () =>
    pick(
      "COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 DEPTH_ATTACHMENT DEPTH_STENCIL_ATTACHMENT",
    );
  const targets = ["TEXTURE_2D", "TEXTURE_2D", "TEXTURE_CUBE_MAP", pick("TEXTURE_3D TEXTURE_2D_ARRAY")];
  const target = () => next.pick(targets);
  const data = () => noise(600, next.int(100));
  const makers = [
    (i = next.int(4)) => ["bindTexture", targets[i], "Texture" + i],
    () => ["bindFramebuffer", binding(), object("Framebuffer")],
    () => ["bindRenderbuffer", "RENDERBUFFER", object("Renderbuffer")],
    ([id, ...rest] = upload(), side = size()) => [
      "texImage2D",
      flat(),
      level(),
      id,
      side,
      side,
      0,
      ...rest,
      data(),
    ],
    ([id, ...rest] = upload()) => ["texImage3D", layered(), level(), id, 4, 4, size(), 0, ...rest, data()],
    ([, ...rest] = upload()) => [
      "texSubImage2D",
      flat(),
      level(),
      next.int(2),
      0,
      size(),
      1,
      ...rest,
      data(),
    ],
    () =>
      next.chance(0.1)
        ? ["texStorage2D", target(), 1 + level(), sized(), 4, 4]
        : ["generateMipmap", target()],
    () => ["texParameteri", target(), pick("TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL"), next.pick([0, 0, 1, 9])],
    () => ["copyTexImage2D", flat(), level(), upload()[0], 0, 0, 4, 4, 0],
    () => ["copyTexSubImage2D", flat(), level(), 0, 0, next.int(3), 0, 2, 2],
    () => ["renderbufferStorageMultisample", "RENDERBUFFER", next.pick([0, 0, 0, 4]), sized(), 4, 4],
    () => ["framebufferTexture2D", binding(), point(), flat(), object("Texture"), level()],
    () => [
      "framebufferTextureLayer",
      binding(),
      point(),
      next.pick(["Texture3", null]),
      level(),
      next.int(3),
    ],
    () => ["framebufferRenderbuffer", binding(), point(), "RENDERBUFFER", object("Renderbuffer")],
    () => ["checkFramebufferStatus", binding()],
    () => [
      "getFramebufferAttachmentParameter",
      binding(),
      point(),
      "FRAMEBUFFER_ATTACHMENT_" + pick("OBJECT_TYPE RED_SIZE COMPONENT_TYPE TEXTURE_LAYER COLOR_ENCODING"),
    ],
    () => ["drawBuffers", next.pick([[gl.COLOR_ATTACHMENT0], [gl.NONE, gl.COLOR_ATTACHMENT1], [gl.BACK]])],
    () => ["readBuffer", pick("COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 BACK")],
    () => [pick("clearBufferfv clearBufferuiv"), "COLOR", next.int(2), [next.int(2), next.int(2), 1, 1]],
    () => ["clear", next.pick([gl.COLOR_BUFFER_BIT, gl.DEPTH_BUFFER_BIT])],
    () => [
      "blitFramebuffer",
      0,
      0,
      4,
      4,
      0,
      0,
      4,
      4,
      next.pick([gl.COLOR_BUFFER_BIT, gl.COLOR_BUFFER_BIT, gl.DEPTH_BUFFER_BIT]),
      "NEAREST",
    ],
    () => ["readPixels", 0, 0, 2, 2, "RGBA", "UNSIGNED_BYTE", new Uint8Array(16)],
  ];
  const log = [];
  for (let i = 0; i < count; i++) {
    const [method, ...args] = next.pick(makers)();
    const result = gl[method](
      ...args.map((value) => (typeof value == "string" ? (objects[value] ?? gl[value]) : value)),
    );
    const shown = args.filter((value) => !ArrayBuffer.isView(value));
    log.push([`${method}(${shown}) = ${result} ${errors(gl)}`, ...(method == "readPixels" ? args[6] : [])]);
  }
  return log;
}

for (let seed = 1; seed <= (host.long ? 60 : 6); seed++) {
  agree(`seed ${seed}`, { tolerance: 3 }, () => run(seed, 400));
}
