// Draws a depth texture into a float texture, and puts back all the state that this takes.

import { GL } from "../generated/gl";
import fragmentSource from "./copy-depth.frag.glsl";
import vertexSource from "./copy-depth.vert.glsl";
import type { DepthCopier, DepthCopy, ViewState } from "./state";

interface PolygonMode {
  polygonModeWEBGL(face: number, mode: number): void;
}

/** The capabilities that bear on a draw to one float colour buffer. */
const CAPABILITIES = [GL.BLEND, GL.CULL_FACE, GL.SCISSOR_TEST, GL.RASTERIZER_DISCARD];

function createCopier(host: WebGL2RenderingContext): DepthCopier {
  const program = host.createProgram();
  for (const type of [GL.VERTEX_SHADER, GL.FRAGMENT_SHADER]) {
    const shader = host.createShader(type)!;
    host.shaderSource(shader, type == GL.VERTEX_SHADER ? vertexSource : fragmentSource);
    host.compileShader(shader);
    host.attachShader(program, shader);
    host.deleteShader(shader);
  }
  host.linkProgram(program);
  const source = host.getUniformLocation(program, "source");
  return { program, source, vertexArray: host.createVertexArray(), framebuffer: host.createFramebuffer() };
}

/** A program that is deleted, or whose last link failed, goes on running only until another is used. */
function canLeave(host: WebGL2RenderingContext, program: WebGLProgram): boolean {
  return (
    !host.getProgramParameter(program, GL.DELETE_STATUS) &&
    !!host.getProgramParameter(program, GL.LINK_STATUS)
  );
}

/** The depth texture is bound to `unit`. False if the app's program could not be put back afterwards. */
export function copyDepth({ host, tracked }: ViewState, copy: DepthCopy, unit: number): boolean {
  const program = host.getParameter(GL.CURRENT_PROGRAM) as WebGLProgram | null;
  if (!program || !canLeave(host, program)) return false;
  const framebuffer = host.getParameter(GL.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const vertexArray = host.getParameter(GL.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null;
  const [x, y, width, height] = host.getParameter(GL.VIEWPORT) as Int32Array;
  const [red, green, blue, alpha] = (tracked.colorMask ||= host.getParameter(
    GL.COLOR_WRITEMASK,
  ) as boolean[]);
  const enabled = CAPABILITIES.filter((capability) => host.isEnabled(capability));
  const polygons = tracked.extensions.get("WEBGL_polygon_mode") as PolygonMode | undefined;
  const polygonMode = polygons && (host.getParameter(GL.POLYGON_MODE_WEBGL) as number);

  const copier = (tracked.depthCopier ||= createCopier(host));
  host.useProgram(copier.program);
  host.uniform1i(copier.source, unit);
  host.bindVertexArray(copier.vertexArray);
  host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, copier.framebuffer);
  host.framebufferTexture2D(GL.DRAW_FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, copy.texture, 0);
  host.viewport(0, 0, copy.width, copy.height);
  host.colorMask(true, true, true, true);
  for (const capability of enabled) host.disable(capability);
  polygons?.polygonModeWEBGL(GL.FRONT_AND_BACK, GL.FILL_WEBGL);
  host.drawArrays(GL.TRIANGLES, 0, 3);

  polygons?.polygonModeWEBGL(GL.FRONT_AND_BACK, polygonMode!);
  for (const capability of enabled) host.enable(capability);
  host.colorMask(red, green, blue, alpha);
  host.viewport(x, y, width, height);
  host.framebufferTexture2D(GL.DRAW_FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, null, 0);
  host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, framebuffer);
  host.bindVertexArray(vertexArray);
  host.useProgram(program);
  return true;
}
