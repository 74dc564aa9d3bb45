const canvas = document.querySelector("canvas");
const gl = canvas.getContext("webgl") ?? canvas.getContext("experimental-webgl");
console.log(gl.getParameter(gl.MAX_VARYING_VECTORS), "varyings");
gl.clearColor(0, 0.5, 1, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
gl.enable(gl.SCISSOR_TEST);
gl.scissor(0, 0, 10, 20);
gl.clearColor(1, 0.5, 0, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
