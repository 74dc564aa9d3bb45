importScripts("/shim/webglshim.lazy.js");
Promise.all([webglshim.ready({ src: "/shim/webglshim.js" }), import("../consumer/draw.js")])
  .then(([shim, { drawGreen }]) => postMessage({ loaded: !!shim, pixel: drawGreen("webgl2") }))
  .catch(reportError);
