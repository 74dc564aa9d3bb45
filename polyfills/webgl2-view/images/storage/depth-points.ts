// Writes depth without EXT_frag_depth: as a point for each pixel, whose vertex carries the depth.
import { GL } from "../../../generated/gl";
import { internalProgram } from "../../draws/internal-draw";
import { bindSource } from "./paint";
import { allocatePixels } from "./pixels";
import VERTEX from "./shaders/depth-points.vert.glsl";
import FILL from "./shaders/fill.glsl";
import { type Region, subRegion } from "./surface";
import type { SurfaceHost } from "./surface-host";
import { readRegion } from "./transfer";

/** A tile is this wide and high, so that a byte is a coordinate in it. */
const TILE = 256;

/** The points of a tile, row by row. Those beyond the viewport are clipped. */
function tileArray(surfaces: SurfaceHost): WebGLVertexArrayObjectOES | null {
  const { host, context } = surfaces;
  return surfaces.remember("tile of points", () => {
    const array = context.hostArrays.createVertexArrayOES();
    const positions = new Uint8Array(2 * TILE * TILE);
    for (let point = 0; point < TILE * TILE; point++) {
      positions[2 * point] = point % TILE;
      positions[2 * point + 1] = point / TILE;
    }
    context.hostArrays.bindVertexArrayOES(array);
    host.bindBuffer(GL.ARRAY_BUFFER, host.createBuffer());
    host.bufferData(GL.ARRAY_BUFFER, positions, GL.STATIC_DRAW);
    host.vertexAttribPointer(0, 2, GL.UNSIGNED_BYTE, false, 0, 0);
    host.enableVertexAttribArray(0);
    return array;
  });
}

/** The texels of a tile, in rows of TILE. It waits for the GPU. */
function readTile(surfaces: SurfaceHost, packed: Region, x: number, y: number): Uint8Array {
  const height = Math.min(packed.height - y, TILE);
  const pixels = allocatePixels(GL.UNSIGNED_BYTE, 4, TILE, height);
  readRegion(surfaces, subRegion(packed, x, y, Math.min(packed.width - x, TILE), height), pixels);
  return pixels.data as Uint8Array;
}

/**
 * `packed` is a whole surface of the size of `to`, with depth packed into colour. `drawInto` runs
 * its argument with `to` attached and the depth test set up.
 */
export function drawDepthPoints(
  surfaces: SurfaceHost,
  packed: Region,
  to: Region,
  drawDepthInto: (draw: () => void) => void,
): void {
  const { host, context } = surfaces;
  const fromTexture = surfaces.vertexTextures;
  const program = internalProgram(context, `${fromTexture ? "#define FROM_TEXTURE\n" : ""}${VERTEX}`, FILL);
  const texels = fromTexture ? null : host.createBuffer();

  function drawTile(x: number, y: number, bytes: Uint8Array | null): void {
    context.hostArrays.bindVertexArrayOES(tileArray(surfaces));
    host.useProgram(program);
    if (bytes) {
      const location = host.getAttribLocation(program, "pixel");
      host.bindBuffer(GL.ARRAY_BUFFER, texels);
      host.bufferData(GL.ARRAY_BUFFER, bytes, GL.STREAM_DRAW);
      host.vertexAttribPointer(location, 4, GL.UNSIGNED_BYTE, true, 0, 0);
      host.enableVertexAttribArray(location);
    } else {
      bindSource(surfaces, packed, GL.NEAREST);
      host.uniform1i(host.getUniformLocation(program, "source"), surfaces.activeUnit);
    }
    host.uniform4f(host.getUniformLocation(program, "area"), x, y, to.width, to.height);
    host.viewport(to.x, to.y, to.width, to.height);
    host.drawArrays(GL.POINTS, 0, TILE * Math.min(to.height - y, TILE));
  }

  // All reads come first, so that a tiling GPU loads and stores the target once.
  const tiles: Array<[number, number, Uint8Array | null]> = [];
  for (let y = 0; y < to.height; y += TILE) {
    for (let x = 0; x < to.width; x += TILE)
      tiles.push([x, y, fromTexture ? null : readTile(surfaces, packed, x, y)]);
  }
  drawDepthInto(() => tiles.forEach((tile) => drawTile(...tile)));
  host.deleteBuffer(texels);
}
