// Finds out whether a texture has any mark, without waiting for the GPU. All its tiles are drawn onto one cell of a
// strip, which has a cell for each query. The strip is read once, when the first result is asked for.

import { GL } from "../../../generated/gl";
import { internalProgram } from "../../draws/internal-draw";
import { clearChannels, drawInto, withAttached } from "../../images/storage/attach";
import { rgba8 } from "../../images/storage/formats";
import { storageOf } from "../../images/storage/choose-storage";
import { bindSource } from "../../images/storage/paint";
import type { Region } from "../../images/storage/surface";
import type { SurfaceHost } from "../../images/storage/surface-host";
import { createPlane } from "../../images/textures/definition";
import FRAGMENT from "./any-mark.frag.glsl";
import VERTEX from "./any-mark.vert.glsl";

/** What one use of an occlusion query has seen. */
export interface Tally {
  passed: boolean;
  /** Its cell of the strip, while that may have more to tell; else -1. */
  cell: number;
  /** Whether it may report what is hidden as seen. */
  readonly isConservative: boolean;
}

/** In pixels. The filter makes one of four texels. */
const CELL_SIDE = 32;
const TILE_SIDE = 2 * CELL_SIDE;
const MOST_CELLS = 128;

export function clearMarks(surfaces: SurfaceHost, region: Region, channel?: number): void {
  clearChannels(surfaces, region, [0, 0, 0, 0], false, (each) => each === (channel ?? each));
}

export class Tallies {
  private readonly strip: Region;
  private readonly pixels: Uint8Array;
  /** By cell. */
  private readonly waiting: Tally[] = [];
  private readonly program: WebGLProgram;
  private readonly uniforms: Array<WebGLUniformLocation | null>;
  private readonly tileArray: WebGLVertexArrayObjectOES | null;
  private readonly tileBuffer: WebGLBuffer;
  private columns = 0;
  private rows = 0;

  constructor(private readonly surfaces: SurfaceHost) {
    const { context, host, maxSize } = surfaces;
    const height = Math.min(MOST_CELLS * CELL_SIDE, Math.max(maxSize, CELL_SIDE));
    this.strip = createPlane(surfaces, storageOf(surfaces, rgba8()), CELL_SIDE, height);
    this.pixels = new Uint8Array(4 * CELL_SIDE * height);
    this.program = internalProgram(context, VERTEX, FRAGMENT);
    this.uniforms = ["marks", "tileSize", "channel"].map((name) =>
      host.getUniformLocation(this.program, name),
    );
    this.tileArray = context.hostArrays.createVertexArrayOES();
    this.tileBuffer = host.createBuffer();
  }

  /** Counts the marks in a channel of a whole 2D surface. */
  add(tally: Tally, marks: Region, channel: number): void {
    const { surfaces, waiting, uniforms } = this;
    const { host } = surfaces;
    if (tally.cell < 0 && waiting.length * CELL_SIDE == this.strip.height) this.read();
    if (tally.cell < 0) tally.cell = waiting.push(tally) - 1;
    drawInto(surfaces, this.strip, false, () => {
      this.bindTiles(Math.ceil(marks.width / TILE_SIDE), Math.ceil(marks.height / TILE_SIDE));
      bindSource(surfaces, marks, GL.LINEAR);
      host.useProgram(this.program);
      host.uniform1i(uniforms[0], surfaces.activeUnit);
      host.uniform2f(uniforms[1], TILE_SIDE / marks.width, TILE_SIDE / marks.height);
      host.uniform4f(uniforms[2], +(channel == 0), +(channel == 1), +(channel == 2), +(channel == 3));
      host.viewport(0, tally.cell * CELL_SIDE, CELL_SIDE, CELL_SIDE);
      host.drawArrays(GL.TRIANGLES, 0, 3 * this.columns * this.rows);
    });
  }

  /** Completes all tallies. It waits for the GPU. */
  read(): void {
    const { surfaces, waiting, pixels } = this;
    const { host } = surfaces;
    const cellBytes = 4 * CELL_SIDE * CELL_SIDE;
    withAttached(surfaces, this.strip, () => {
      host.pixelStorei(GL.PACK_ALIGNMENT, 4);
      host.readPixels(0, 0, CELL_SIDE, waiting.length * CELL_SIDE, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
    });
    for (let cell = 0; cell < waiting.length; cell++) {
      const tally = waiting[cell];
      for (let at = 0; at < cellBytes && !tally.passed; at += 4)
        tally.passed = pixels[cell * cellBytes + at] > 0;
      tally.cell = -1;
    }
    waiting.length = 0;
    clearMarks(surfaces, this.strip);
  }

  private bindTiles(columns: number, rows: number): void {
    const { host, context } = this.surfaces;
    context.hostArrays.bindVertexArrayOES(this.tileArray);
    if (columns == this.columns && rows == this.rows) return;
    this.columns = columns;
    this.rows = rows;
    const corners = new Float32Array(12 * columns * rows);
    for (let tile = 0; tile < columns * rows; tile++) {
      const column = tile % columns;
      const row = (tile - column) / columns;
      corners.set([-1, -1, column, row, 3, -1, column, row, -1, 3, column, row], 12 * tile);
    }
    host.bindBuffer(GL.ARRAY_BUFFER, this.tileBuffer);
    host.bufferData(GL.ARRAY_BUFFER, corners, GL.STATIC_DRAW);
    host.vertexAttribPointer(0, 4, GL.FLOAT, false, 0, 0);
    host.enableVertexAttribArray(0);
  }
}
