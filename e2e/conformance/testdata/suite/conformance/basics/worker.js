importScripts("../../js/report.js");

postMessage(hasVertexArrays(self));
