export function probe() {
  const gl = new OffscreenCanvas(1, 1).getContext("webgl");
  const offers = (name) => {
    const listed = !!gl && gl.getSupportedExtensions().includes(name);
    const given = !!gl && !!gl.getExtension(name.toLowerCase());
    return listed === given ? given : "listed and given differ";
  };
  return {
    webgl1: !!gl,
    webgl2: !!new OffscreenCanvas(1, 1).getContext("webgl2"),
    classes: "WebGL2RenderingContext" in self,
    vertexArrays: offers("OES_vertex_array_object"),
    floats: offers("OES_texture_float"),
  };
}
