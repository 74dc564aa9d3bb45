// Draws a rectangle of one surface into the host's bound framebuffer.
import { GL } from "../../../generated/gl";
import { internalProgram } from "../../draws/internal-draw";
import { allocatePending } from "./allocation";
import type { Format } from "./formats";
import PRELUDE from "./shaders/paint.frag.glsl";
import VERTEX from "./shaders/paint.vert.glsl";
import { levelSize, type Region } from "./surface";
import type { SurfaceHost } from "./surface-host";

/** For each face of a cube map, the directions of s, t and the face (OpenGL ES 3.0.6, table 3.21). */
const FACE_AXES = [
  [0, 0, -1, 0, -1, 0, 1, 0, 0],
  [0, 0, 1, 0, -1, 0, -1, 0, 0],
  [1, 0, 0, 0, 0, 1, 0, 1, 0],
  [1, 0, 0, 0, 0, -1, 0, -1, 0],
  [1, 0, 0, 0, -1, 0, 0, 0, 1],
  [-1, 0, 0, 0, -1, 0, 0, 0, -1],
];

const UNIFORMS = ["area", "source", "face", "level", "argument", "target", "texelSize"];

const uniformLocations = /* @__PURE__ */ new WeakMap<WebGLProgram, Array<WebGLUniformLocation | null>>();

export function reportUnfiltered({ context }: SurfaceHost): void {
  context.degrade(
    "textures",
    "the host cannot filter floats: their cube maps, mipmaps and blits are point-sampled; use half floats",
  );
}

function isNormalized({ componentType }: Format): boolean {
  return componentType == GL.UNSIGNED_NORMALIZED;
}

function useProgram(
  { context, host }: SurfaceHost,
  from: Region | null,
  main: string,
): Array<WebGLUniformLocation | null> {
  const define = (name: string, holds: unknown): string => (holds ? `#define ${name}\n` : "");
  const defines =
    define("CUBE", from?.surface.target == GL.TEXTURE_CUBE_MAP) +
    define("LOD", from?.level && context.hostExtension("EXT_shader_texture_lod")) +
    define("WRITES_DEPTH", main.includes("gl_FragDepthEXT"));
  const program = internalProgram(context, VERTEX, `${defines}${PRELUDE}\n${main}`);
  if (!uniformLocations.has(program)) {
    uniformLocations.set(
      program,
      UNIFORMS.map((name) => host.getUniformLocation(program, name)),
    );
  }
  host.useProgram(program);
  return uniformLocations.get(program)!;
}

/** Binds the region's surface on the active unit. Gives the filter that it got. */
export function bindSource(surfaces: SurfaceHost, { surface, level }: Region, filter: GLenum): GLenum {
  if (filter == GL.LINEAR && !surface.storage.hostFormat.filterable) {
    reportUnfiltered(surfaces);
    filter = GL.NEAREST;
  }
  allocatePending(surfaces, surface);
  surfaces.bindForEdit(surface);
  const minFilter = level ? GL.NEAREST_MIPMAP_NEAREST : filter;
  surfaces.setParameters(surfaces.activeUnit, surface, [
    minFilter,
    filter,
    GL.CLAMP_TO_EDGE,
    GL.CLAMP_TO_EDGE,
    1,
  ]);
  return filter;
}

/**
 * Runs `main`, a file of shaders/, over `to`, with `sourceTexel()` giving the matching place in
 * `from`. That may have fractions and negative sizes. Call it inside `drawInto`.
 */
export function paint(
  surfaces: SurfaceHost,
  from: Region | null,
  to: Region,
  main: string,
  filter: GLenum = GL.NEAREST,
  argument = 0,
): void {
  const { host, activeUnit } = surfaces;
  const [areaAt, sourceAt, faceAt, levelAt, argumentAt, targetAt, texelSizeAt] = useProgram(
    surfaces,
    from,
    main,
  );
  if (from) {
    const { surface, level } = from;
    const width = levelSize(surface.width, level);
    const height = levelSize(surface.height, level);
    // A centre that falls between two texels takes the later one, whichever way the GPU rounds.
    const nudge = bindSource(surfaces, from, filter) == GL.NEAREST ? 1 / 256 : 0;
    host.uniform4f(
      areaAt,
      (from.x + nudge) / width,
      (from.y + nudge) / height,
      from.width / width,
      from.height / height,
    );
    host.uniform1i(sourceAt, activeUnit);
    host.uniformMatrix3fv(faceAt, false, FACE_AXES[from.face]);
    host.uniform1f(levelAt, level);
    host.uniform1f(argumentAt, argument);
    if (texelSizeAt) host.uniform2f(texelSizeAt, 1 / width, 1 / height);
    const { channelCount, blank, format } = to.surface.storage;
    const clamps = isNormalized(format) || isNormalized(surface.storage.format);
    // R8 may lie in LUMINANCE, which has its red in green and blue too.
    if (surface.storage.format.id == GL.R8) host.uniform3f(targetAt, 1, 1, 1);
    else host.uniform3f(targetAt, channelCount, blank[3], +clamps);
  }
  host.viewport(to.x, to.y, to.width, to.height);
  host.drawArrays(GL.TRIANGLES, 0, 3);
}
