const canvas = document.querySelector("canvas");
const gl = canvas.getContext("webgl") ?? canvas.getContext("experimental-webgl");
console.log(gl.getParameter(gl.MAX_VARYING_VECTORS), "varyings");
gl.clearColor(0, 0.5, 1, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
