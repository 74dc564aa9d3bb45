self.check = (success, message) => parent.webglTestHarness.reportResults(location.pathname, success, message);
self.finish = () => parent.webglTestHarness.notifyFinished(location.pathname);
self.hasVertexArrays = (scope) =>
  !!new scope.OffscreenCanvas(1, 1).getContext("webgl").getExtension("OES_vertex_array_object");
