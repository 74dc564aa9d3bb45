importScripts("stripes.js");

self.addEventListener("message", ({ data: canvas }) => {
  const gl = canvas.getContext("webgl2");
  let frames = 0;
  requestAnimationFrame(function draw() {
    stripes(gl, [Math.random(), Date.now(), ++frames]);
    postMessage(`worker frame ${frames}`);
    requestAnimationFrame(draw);
  });
});
