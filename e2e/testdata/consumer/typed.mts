import "@test/shim/auto";
import { applyExtensions, asWebGL2, translateShader } from "@test/shim";
import { ready } from "@test/shim/lazy";

const gl = document.createElement("canvas").getContext("webgl")!;
applyExtensions(gl);
gl.bindVertexArray(gl.createVertexArray());
asWebGL2(gl)?.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA, 1, 1);

export const code: string | null = translateShader("", { stage: "vertex", to: 300 }).code;
// @ts-expect-error there is no such stage
translateShader("", { stage: "geometry", to: 300 });

const shim = await ready({ loopCap: 100 });
// @ts-expect-error a host that needs no shim gives null
shim.report(gl);
shim?.report(gl);
