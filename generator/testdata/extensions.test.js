const { getAndApplyExtension, applyExtensions } = webglshim;
const rowOf = (name) => tables.extensions.find((row) => row.Name == name);
const withExtension = (name, as) => mockContext(1, { [as || name]: mockExtension(rowOf(name)) });

for (const row of tables.extensions) {
  for (const inherited of [false, true]) {
    test(`${row.Name} is applied, with ${inherited ? "inherited" : "own"} members`, () => {
      const extension = mockExtension(row, inherited);
      const gl = mockContext(String(row.InWebGL2) == "only" ? 2 : 1, { [row.Name]: extension });
      same(warningsOf(() => same(getAndApplyExtension(gl, row.Name), extension)).join(), "", "warnings");
      for (const { Name, Value } of row.Constants) same(gl[row.Strip(Name)], Value, Name);
      for (const { Name } of row.Functions) same(gl[row.Strip(Name)](1, 2), `${Name}(1,2)`, Name);
    });
  }
  test(`${row.Name} is null where it is missing`, () => {
    same(getAndApplyExtension(mockContext(1, {}), row.Name), null);
  });
  test(`${row.Name} on WebGL2 stands for core members only if it was absorbed`, () => {
    const gl = mockContext(2, {});
    const extension = getAndApplyExtension(gl, row.Name.toLowerCase());
    if (String(row.InWebGL2) != "core") return same(extension, null);
    same(getAndApplyExtension(gl, row.Name), extension, "a second call");
    for (const { Name, Value, Core } of row.Constants) same(extension[Name], Core ? gl[Core] : Value, Name);
    for (const { Name } of row.Functions) same(extension[Name](3), `${row.Strip(Name)}(3)`, Name);
    same(Object.keys(extension).length, row.Constants.length + row.Functions.length, "members");
  });
}

test("the vendor tag goes, and a key without it keeps its name", () => {
  const gl = withExtension("OES_vertex_array_object");
  getAndApplyExtension(gl, "OES_vertex_array_object");
  same(gl.VERTEX_ARRAY_BINDING, 0x85b5);
  same(gl.createVertexArray(), "createVertexArrayOES()");

  const s3tc = withExtension("WEBGL_compressed_texture_s3tc");
  getAndApplyExtension(s3tc, "WEBGL_compressed_texture_s3tc");
  same(s3tc.COMPRESSED_RGB_S3TC_DXT1_EXT, 0x83f0);
  same(s3tc.COMPRESSED_RGB_S3TC_DXT1, undefined);
});

test("the tag is stripped from the end only, and once, for seeded random keys", () => {
  let seed = 1;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  for (let round = 0; round < 500; round++) {
    const vendor = pick(["OES", "EXT", "WEBGL", "ANGLE", "KHR", "NV"]);
    const stem =
      "k" + [0, 1, 2].map(() => pick(["a", "Draw", "X_Y", vendor, `_${vendor}`, "EXT", "2D"])).join("");
    const ending = pick([vendor, `_${vendor}`, "", "_QCOM"]);
    const key = ending ? stem + ending : `${stem}z`;
    const gl = { getExtension: () => ({ [key]: round }) };
    getAndApplyExtension(gl, `${vendor}_some_thing`);
    same(Object.keys(gl).join(), `getExtension,${ending.endsWith(vendor) ? stem : key}`, key);
  }
});

test("an existing member is kept, and a differing constant warns once", () => {
  const gl = withExtension("OES_vertex_array_object");
  const own = (gl.bindVertexArray = () => {});
  gl.VERTEX_ARRAY_BINDING = 0;
  const said = warningsOf(() => {
    getAndApplyExtension(gl, "OES_vertex_array_object");
    getAndApplyExtension(gl, "oes_vertex_array_object");
  });
  same(gl.bindVertexArray, own);
  same(gl.VERTEX_ARRAY_BINDING, 0);
  same(said.length, 1, "warnings");
  same(said[0].startsWith("conflict: VERTEX_ARRAY_BINDING"), true, said[0]);
});

test("any letter case and the prefixed aliases work", () => {
  const name = "EXT_texture_filter_anisotropic";
  for (const listed of [name, `WEBKIT_${name}`, `MOZ_${name}`]) {
    for (const asked of [name, name.toLowerCase(), `WEBKIT_${name}`, `moz_${name}`]) {
      const gl = withExtension(name, listed);
      same(getAndApplyExtension(gl, asked), gl.getExtension(listed), `${asked} as ${listed}`);
      same(gl.TEXTURE_MAX_ANISOTROPY, 0x84fe);
    }
  }
});

test("a host that minds letter case is asked in the caller's spelling", () => {
  const extension = { MIN_EXT: 0x8007 };
  const gl = { getExtension: (name) => (name == "WEBKIT_EXT_blend_minmax" ? extension : null) };
  same(getAndApplyExtension(gl, "EXT_blend_minmax"), extension);
});

test("a second call changes nothing", () => {
  const gl = withExtension("WEBGL_draw_buffers");
  const extension = getAndApplyExtension(gl, "WEBGL_draw_buffers");
  const { drawBuffers } = gl;
  same(getAndApplyExtension(gl, "WEBGL_draw_buffers"), extension);
  same(gl.drawBuffers, drawBuffers);
});

test("applyExtensions takes the absorbed ones by default, and asks for no other", () => {
  const extensions = {};
  for (const row of tables.extensions) extensions[row.Name] = mockExtension(row);
  const gl = mockContext(1, extensions);
  const absorbed = tables.extensions.filter((row) => String(row.InWebGL2) == "core").map((row) => row.Name);
  same(absorbed.length, 14);
  same(Object.keys(applyExtensions(gl)).sort().join(), Array.from(absorbed).sort().join());
  same(gl.HALF_FLOAT, 0x8d61);
  same(gl.loseContext, undefined);
  same(applyExtensions(gl, ["WEBGL_lose_context", "NO_such"]).NO_such, null);
  same(gl.loseContext(), "loseContext()");
});
