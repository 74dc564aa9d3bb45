// Leaves the name of the browser's renderer in `rendererName`. It is empty without WebGL.

const gl = document.createElement("canvas").getContext("webgl");
const info = gl?.getExtension("WEBGL_debug_renderer_info");
Object.assign(self, { rendererName: info ? gl!.getParameter(info.UNMASKED_RENDERER_WEBGL) : "" });
gl?.getExtension("WEBGL_lose_context")?.loseContext();

export {};
