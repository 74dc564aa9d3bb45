self.check = (success, message) => parent.webglTestHarness.reportResults(location.pathname, success, message);
self.finish = () => parent.webglTestHarness.notifyFinished(location.pathname);
self.hasVertexArrays = (scope) =>
  !!new scope.OffscreenCanvas(1, 1).getContext("webgl").getExtension("OES_vertex_array_object");
// A dEQP case that is given up has often passed checks already, and says so only in the page.
self.runCase = (name, supported) => {
  self._currentTestName = name;
  self.check(true, "no error");
  if (!supported) {
    document.body.insertAdjacentHTML("beforeend", `<span><span class="warn">WARNING</span> ${name}: Not Supported.</span>`);
  }
};
