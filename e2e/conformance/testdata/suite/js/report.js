const check = (success, message) => parent.webglTestHarness.reportResults(location.pathname, success, message);
const finish = () => parent.webglTestHarness.notifyFinished(location.pathname);
const hasVertexArrays = (scope) =>
  !!new scope.OffscreenCanvas(1, 1).getContext("webgl").getExtension("OES_vertex_array_object");
