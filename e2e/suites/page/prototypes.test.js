// hosts: webgl1, webgl1-blocked, webgl2, native
// shim: classic
import { assert, canvas, context, test } from "harness";
import { GREEN, classOf, lacking, prepareGreen, present } from "./setup.js";

const WITH_VIEW = { hosts: ["webgl1", "webgl1-blocked", "webgl2"] };
const WITH_BOTH_CLASSES = { hosts: ["webgl1-blocked", "webgl2"] };

function installed(run) {
  const undo = webglshim.install();
  try {
    run();
  } finally {
    undo();
  }
}

const methodsOf = (prototype) =>
  Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value == "function" && name != "constructor")
    .map(([name, { value }]) => [name, value]);

/** Wraps every method as a profiler does, and gives `run` the list of the calls. */
function profiled(prototype, run) {
  const calls = [];
  const originals = methodsOf(prototype);
  for (const [name, original] of originals) {
    prototype[name] = function (...args) {
      calls.push(name);
      return original.apply(this, args);
    };
  }
  try {
    run(calls);
  } finally {
    for (const [name, original] of originals) prototype[name] = original;
  }
}

/** The same context, which lists the calls made on it. */
const listing = (gl, calls) =>
  new Proxy(gl, {
    get: (_, name) =>
      typeof gl[name] == "function" ? (...args) => (calls.push(name), gl[name](...args)) : gl[name],
  });

function assertSeesExactly(gl, seen) {
  const made = [];
  const app = listing(gl, made);
  prepareGreen(app);
  app.drawArrays(gl.TRIANGLES, 0, 3);
  assert.pixel(app, 8, 8, GREEN);
  assert.ok(made.includes("drawArrays"));
  assert.deepEqual(seen, made);
}

// The first cases find the page as the browser made it.
test(
  "undoing an install that made no context leaves the prototypes as they were",
  { hosts: ["native"] },
  () => {
    const methods = () => ["webgl", "webgl2"].flatMap((type) => methodsOf(classOf(type).prototype));
    const before = methods();
    webglshim.install()();
    assert.ok(methods().every(([, method], index) => method === before[index][1]));
  },
);

test("a context from before the install is native again from its first call", { hosts: ["native"] }, () => {
  const gl = context("webgl2");
  const { drawArrays } = gl;
  installed(() => {
    assert.throws(() => gl.clear(), TypeError);
    gl.flush();
    assert.ok(gl.drawArrays === drawArrays);
  });
});

test("a view made by hand leaves alone a class that has native contexts", { hosts: ["native"] }, () => {
  const { drawArrays } = WebGLRenderingContext.prototype;
  const view = webglshim.asWebGL1(context("webgl2"));
  assert.ok(WebGLRenderingContext.prototype.drawArrays === drawArrays);
  profiled(WebGLRenderingContext.prototype, () => view.flush());
});

test("other contexts keep the browser's own methods", WITH_VIEW, () => {
  const { prototype } = classOf(present);
  const before = methodsOf(prototype);
  installed(() => {
    const other = context(present);
    assert.ok(context(lacking));
    assert.ok(Object.getPrototypeOf(other) === prototype);
    for (const [name, method] of before) assert.ok(other[name] === method, name);
  });
});

test("a patch from before the context sees each of the app's calls, and no other", WITH_VIEW, () =>
  installed(() => profiled(classOf(lacking).prototype, (seen) => assertSeesExactly(context(lacking), seen))),
);

test("so does a patch from after it, until it is taken away", WITH_VIEW, () =>
  installed(() => {
    const gl = context(lacking);
    let calls;
    profiled(classOf(lacking).prototype, (seen) => assertSeesExactly(gl, (calls = seen)));
    calls.length = 0;
    gl.flush();
    assert.deepEqual(calls, []);
  }),
);

test("a patch can change a call and its result", WITH_VIEW, () =>
  installed(() => {
    const gl = context(lacking);
    const { prototype } = classOf(lacking);
    const { getParameter } = prototype;
    Object.defineProperty(prototype, "getParameter", {
      value() {
        return [getParameter.call(this, this.VIEWPORT)[2], this === gl];
      },
    });
    const result = gl.getParameter(gl.VERSION);
    prototype.getParameter = getParameter;
    assert.deepEqual(result, [64, true]);
  }),
);

function assertPrototypeDraws(gl) {
  const { prototype } = classOf(lacking);
  prepareGreen(gl);
  prototype.drawArrays.apply(gl, [gl.TRIANGLES, 0, 3]);
  assert.pixel(gl, 8, 8, GREEN);
  assert.throws(() => prototype.flush.call({}), TypeError);
}

test("the prototype's methods can be called on each of two views", WITH_VIEW, () =>
  installed(() => [context(lacking), context(lacking)].forEach(assertPrototypeDraws)),
);

test("they can on another copy's view", WITH_VIEW, async () => {
  const moduleUrl = "/shim/webglshim.mjs";
  const second = await import(moduleUrl);
  installed(() =>
    assertPrototypeDraws(second[lacking == "webgl2" ? "asWebGL2" : "asWebGL1"](context(present))),
  );
});

test("they can with nothing installed", WITH_BOTH_CLASSES, () => {
  assertPrototypeDraws(webglshim[lacking == "webgl2" ? "asWebGL2" : "asWebGL1"](context(present)));
  assertPrototypeDraws(webglshim.getContext(canvas(), lacking, { preserveDrawingBuffer: true }));
});
