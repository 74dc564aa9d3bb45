// hosts: webgl1, webgl2
// shim: classic
import { assert, canvas, context, host, messages, quad, test } from "harness";

const ON_WEBGL1 = { hosts: ["webgl1"] };
const ON_WEBGL2 = { hosts: ["webgl2"] };
const [lacking, present] = host.name == "webgl2" ? ["webgl", "webgl2"] : ["webgl2", "webgl"];

function installed(options, run) {
  const undo = webglshim.install(options);
  try {
    return run();
  } finally {
    undo();
  }
}

/** A WebGL1 view samples this texture, which WebGL1 calls incomplete, as it is attached. */
function meetApproximation(gl) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.getExtension("OES_texture_float");
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.FLOAT, null);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  quad(gl, "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(0)); }");
}

test("what can change pixels has one line, one event and a mark", ON_WEBGL2, () => {
  const events = [];
  const gl = installed({ onReport: (event) => events.push(event) }, () => context("webgl"));
  assert.logs(/webglshim: webgl1-on-webgl2: approximated: .*not black/, () => meetApproximation(gl));
  assert.silent(() => meetApproximation(gl));
  const [entry] = webglshim.report(gl).approximated;
  assert.equal(entry.changesPixels, true);
  assert.deepEqual(events, [{ kind: "approximated", ...entry }]);
});

test("what cannot change a pixel is reported in silence", ON_WEBGL1, () => {
  const events = [];
  const gl = installed({ onReport: (event) => events.push(event) }, () => context("webgl2"));
  assert.silent(() => gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
  assert.equal(webglshim.report(gl).approximated[0].changesPixels, false);
  assert.deepEqual(
    events.map(({ feature, changesPixels }) => [feature, changesPixels]),
    [["sync-objects", false]],
  );
});

test("quiet silences the console and not the listener", ON_WEBGL2, () => {
  let heard = 0;
  const gl = installed({ quiet: true, onReport: () => heard++ }, () => context("webgl"));
  assert.silent(() => {
    meetApproximation(gl);
    gl.getUniformLocation(gl.createProgram(), "x".repeat(300));
  });
  assert.equal(heard, 1);
  assert.logs(/not black/, () => meetApproximation(installed({}, () => context("webgl"))));
});

test("options reach a context that was made before them, and a view made by hand", ON_WEBGL2, () => {
  const early = installed(undefined, () => context("webgl"));
  installed({ quiet: true }, () =>
    assert.silent(() => [early, webglshim.asWebGL1(context("webgl2"))].forEach(meetApproximation)),
  );
});

test("a listener that throws does not break the call", ON_WEBGL1, () => {
  const onReport = () => assert.fail("the listener's own fault");
  const gl = webglshim.asWebGL2(context("webgl"), { onReport });
  assert.ok(gl.isSync(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)));
  assert.match(JSON.stringify(messages()), /own fault/);
});

test("an earlier release's entry counts as able to change pixels", () => {
  const gl = context(present);
  const record = { hostVersion: 1, approximated: [{ feature: "textures", detail: "less" }], refused: [] };
  webglshim.report(gl);
  self[Symbol.for("webglshim")].reports.set(gl, record);
  assert.deepEqual(webglshim.report(gl).approximated, [{ ...record.approximated[0], changesPixels: true }]);
});

test("a canvas that may not have a view keeps the host's own version", () => {
  const [kept, other] = [canvas(), canvas()];
  const asked = [];
  const allowView = (candidate, type) => {
    asked.push(type);
    return candidate != kept;
  };
  // A later install that gives no test leaves this one in force.
  installed({ allowView }, () =>
    installed({ loopCap: 9 }, () => {
      assert.silent(() => assert.equal(kept.getContext(lacking), null));
      assert.equal(asked[0], lacking);
      assert.match(`${kept.getContext(present).drawArrays}`, /native code/);
      assert.ok(other.getContext(lacking));
    }),
  );
});

test("the test ends with its install, and does not bind getContext", () => {
  const [later, named] = [canvas(), canvas()];
  installed({ allowView: () => false }, () => {
    assert.equal(later.getContext(lacking), null);
    assert.equal(webglshim.getContext(named, lacking), named.getContext(lacking));
    assert.ok(named.getContext(lacking));
  });
  assert.ok(installed(undefined, () => later.getContext(lacking)));
});
