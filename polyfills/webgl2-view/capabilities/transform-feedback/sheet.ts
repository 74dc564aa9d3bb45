// The texture to which captures are drawn, as rows of tiles. Captures gather there until they are needed.

import { GL } from "../../../generated/gl";
import { browserBuffers } from "../../images/framebuffers/completeness";
import { createFramebufferRecord, type Framebuffer } from "../../images/framebuffers/framebuffer";
import type { Images } from "../../images/state";

const MAX_WIDTH = 1024;
/** With that width, 16 MB. */
const MAX_HEIGHT = 4096;
const FIRST_HEIGHT = 16;

export class Sheet {
  readonly width: number;
  height = 0;
  /** What the draw steps see in place of the user's. It has no draw buffer, so any program's outputs suit it. */
  readonly framebuffer: Framebuffer;
  private readonly maxHeight: number;
  private texture: WebGLTexture | null = null;
  /** The tiles of this side that lie before `nextTile`, counted from the bottom left, are taken. */
  private side = 1;
  private nextTile = 0;
  private words = new Int32Array(0);
  private bytes = new Uint8Array(0);

  constructor(private readonly images: Images) {
    const { context, surfaces } = images;
    // A lost context answers null.
    const viewport: Int32Array = context.host.getParameter(GL.MAX_VIEWPORT_DIMS) || [MAX_WIDTH, MAX_HEIGHT];
    this.width = Math.min(MAX_WIDTH, surfaces.maxSize, viewport[0]);
    this.maxHeight = Math.min(MAX_HEIGHT, surfaces.maxSize, viewport[1]);
    const handle = context.host.createFramebuffer();
    this.framebuffer = createFramebufferRecord(context, handle, GL.NONE);
    this.framebuffer.opaque = true;
    this.framebuffer.slices = browserBuffers(images, { handle, width: this.width, height: this.maxHeight });
  }

  columnsOf(side: number): number {
    return Math.floor(this.width / side);
  }

  /** How many tiles of this side it holds when it is empty, and at its largest. */
  capacityFor(side: number): number {
    return this.columnsOf(side) * Math.floor(this.maxHeight / side);
  }

  /** Gives the first of `count` tiles in a row, or -1 if they do not fit beside the earlier ones. */
  take(side: number, count: number): number {
    const first =
      side == this.side ? this.nextTile : Math.ceil(this.takenHeight() / side) * this.columnsOf(side);
    if (first + count > this.capacityFor(side)) return -1;
    this.side = side;
    this.nextTile = first + count;
    if (this.takenHeight() > this.height) this.grow();
    return first;
  }

  clear(): void {
    this.nextTile = 0;
  }

  /** A word for each pixel, of all rows that are taken. It waits for the GPU. */
  read(): Int32Array {
    const { host } = this.images.context;
    if (this.words.length < this.width * this.height) {
      this.words = new Int32Array(this.width * this.height);
      this.bytes = new Uint8Array(this.words.buffer);
    }
    // Whoever needs the bytes may be in the midst of work on a framebuffer of the shim's own.
    const bound: WebGLFramebuffer | null = host.getParameter(GL.FRAMEBUFFER_BINDING);
    host.bindFramebuffer(GL.FRAMEBUFFER, this.framebuffer.handle);
    host.readPixels(0, 0, this.width, this.takenHeight(), GL.RGBA, GL.UNSIGNED_BYTE, this.bytes);
    host.bindFramebuffer(GL.FRAMEBUFFER, bound);
    return this.words;
  }

  private takenHeight(): number {
    return Math.ceil(this.nextTile / this.columnsOf(this.side)) * this.side;
  }

  /** The GPU copies the earlier tiles, so that nothing is read back early. */
  private grow(): void {
    const { surfaces } = this.images;
    const { host } = surfaces;
    const { width, height, texture } = this;
    this.height = Math.min(Math.max(this.takenHeight(), 2 * height, FIRST_HEIGHT), this.maxHeight);
    surfaces.bindForEdit(null);
    host.bindTexture(GL.TEXTURE_2D, (this.texture = host.createTexture()));
    host.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, this.height, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
    host.bindFramebuffer(GL.FRAMEBUFFER, this.framebuffer.handle);
    if (texture) host.copyTexSubImage2D(GL.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    host.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, this.texture, 0);
    host.bindTexture(GL.TEXTURE_2D, null);
    host.deleteTexture(texture);
    surfaces.bindUserFramebuffer();
  }
}
