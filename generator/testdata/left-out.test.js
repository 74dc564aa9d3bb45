function refusal(feature, run) {
  let result;
  const said = warningsOf(() => (result = run()));
  same(result, null, "result");
  same(said.length, 1, "warnings");
  same(said[0].includes(feature) && said[0].includes("--features"), true, said[0]);
}

test("asWebGL1", () => refusal("webgl1-on-webgl2", () => webglshim.asWebGL1(mockContext(2, {}))));
test("asWebGL2", () => refusal("webgl2-on-webgl1", () => webglshim.asWebGL2(mockContext(1, {}))));
test("getContext", () =>
  refusal("webgl2-on-webgl1", () => webglshim.getContext({ getContext: () => null }, "webgl2")));
test("getAndApplyExtension", () =>
  refusal("extensions", () => webglshim.getAndApplyExtension(mockContext(1, {}), "EXT_sRGB")));

test("a context of the wanted version needs no feature", () => {
  const [one, two] = [mockContext(1, {}), mockContext(2, {})];
  same(webglshim.asWebGL1(one), one);
  same(webglshim.asWebGL2(two), two);
  same(webglshim.report(two).hostVersion, 2);
});

test("install does no harm where there is no canvas", () => {
  same(typeof webglshim.install(), "function");
});
