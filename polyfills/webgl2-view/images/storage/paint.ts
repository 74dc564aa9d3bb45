// Draws a rectangle of one surface into the host's bound framebuffer.
import { GL } from "../../../generated/gl";
import { internalProgram } from "../../draws/internal-draw";
import { reportUnfiltered } from "./storage";
import type { Region, Store } from "../store";
import { applyParameters, bindForEdit, levelSize, settle } from "./surfaces";

const VERTEX =
  "attribute vec2 position;uniform vec4 area;varying vec2 uv;" +
  "void main(){uv=area.xy+area.zw*(position*.5+.5);gl_Position=vec4(position,0,1);}";

/** The direction to the point `p`, from -1 to 1, on each face of a cube map (OpenGL ES 3.0.6, table 3.21). */
const FACE_DIRECTIONS = ["1,-p.yx", "-1,-p.y,p.x", "p.x,1,p.y", "p.x,-1,-p.y", "p.x,-p.y,1", "-p,-1"];

let uniformLocations: WeakMap<WebGLProgram, (WebGLUniformLocation | null)[]> | undefined;

function fragmentSource({ context }: Store, from: Region | null, body: string): string {
  const cube = from?.surface.target == GL.TEXTURE_CUBE_MAP;
  const kind = cube ? "Cube" : "2D";
  // Without the extension the level follows from the derivatives, as such copies are never scaled.
  const lod = from?.level && context.hostExtension("EXT_shader_texture_lod");
  const coordinate = cube ? `vec3(${FACE_DIRECTIONS[from!.face]})` : "uv";
  return (
    (lod ? "#extension GL_EXT_shader_texture_lod:enable\n" : "") +
    (/gl_FragDepthEXT/.test(body) ? "#extension GL_EXT_frag_depth:enable\n" : "") +
    "#ifndef GL_FRAGMENT_PRECISION_HIGH\n#define highp mediump\n#endif\n" +
    `precision highp float;uniform highp sampler${kind} source;uniform vec2 extra;varying vec2 uv;` +
    "void main(){vec2 p=uv*2.-1.;" +
    (from
      ? `vec4 texel=texture${kind}${lod ? "LodEXT" : ""}(source,${coordinate}${lod ? ",extra.y" : ""});`
      : "") +
    body +
    "}"
  );
}

/**
 * Runs the GLSL statements `body` over `to`, with `texel` read from the matching place in `from` and
 * `extra.x` set to `argument`. `from` may have fractions and negative sizes. Call it inside `isolate`.
 */
export function paint(
  store: Store,
  from: Region | null,
  to: Region,
  body: string,
  filter: GLenum = GL.NEAREST,
  argument = 0,
): void {
  const { host } = store;
  const program = internalProgram(store.context, VERTEX, fragmentSource(store, from, body));
  uniformLocations ||= new WeakMap();
  if (!uniformLocations.has(program)) {
    uniformLocations.set(
      program,
      ["area", "extra", "source"].map((name) => host.getUniformLocation(program, name)),
    );
  }
  const [area, extra, source] = uniformLocations.get(program)!;
  host.useProgram(program);
  if (from) {
    const { surface, level } = from;
    const width = levelSize(surface.width, level);
    const height = levelSize(surface.height, level);
    if (filter == GL.LINEAR && !surface.storage.filterable) {
      reportUnfiltered(store);
      filter = GL.NEAREST;
    }
    // A centre that falls between two texels takes the later one, whichever way the GPU rounds.
    const nudge = filter == GL.NEAREST ? 1 / 256 : 0;
    settle(store, surface);
    bindForEdit(store, surface);
    applyParameters(store, store.activeUnit, surface, level ? GL.NEAREST_MIPMAP_NEAREST : filter, filter);
    host.uniform4f(
      area,
      (from.x + nudge) / width,
      (from.y + nudge) / height,
      from.width / width,
      from.height / height,
    );
    host.uniform2f(extra, argument, level);
    host.uniform1i(source, store.activeUnit);
  }
  host.viewport(to.x, to.y, to.width, to.height);
  host.drawArrays(GL.TRIANGLES, 0, 3);
}
