// A video is uploaded at the size of its frames, which is not its displayed size if its pixels are
// not square. Browsers that lack WebCodecs do not tell it, so the host's own upload is measured.
import { GL } from "../generated/gl";
import { type Context, isWebGL2 } from "./context";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A measured size, with all that it depends on. */
interface Measurement extends Size {
  readonly shownWidth: number;
  readonly shownHeight: number;
  /** A video's address, or a VideoFrame's size in pixels. */
  readonly origin: string | number | undefined;
}

/** By video element; a VideoFrame lives for one upload, so its entry is the context's. */
let measured: WeakMap<object, Measurement> | undefined;

/** A read leaves pixels outside the framebuffer as they were, so they keep this improbable colour. */
const UNREAD = 0x01fe02fd;

/** Waits for the GPU. WebGL2's pixel-store state must be at its defaults. */
export function measureUpload(gl: Context, source: TexImageSource): Size | undefined {
  const target = isWebGL2(gl) ? GL.READ_FRAMEBUFFER : GL.FRAMEBUFFER;
  const boundFramebuffer: WebGLFramebuffer | null = gl.getParameter(
    isWebGL2(gl) ? GL.READ_FRAMEBUFFER_BINDING : GL.FRAMEBUFFER_BINDING,
  );
  const boundTexture: WebGLTexture | null = gl.getParameter(GL.TEXTURE_BINDING_2D);
  const longest: number = gl.getParameter(GL.MAX_TEXTURE_SIZE);
  const texture = gl.createTexture();
  const framebuffer = gl.createFramebuffer();
  /** The index of the last pixel that a read of this size reaches. */
  const lastRead = (width: number, height: number): number => {
    const pixels = new Uint32Array(width * height).fill(UNREAD);
    gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
    let last = pixels.length - 1;
    while (pixels[last] == UNREAD) last--;
    return last;
  };
  try {
    gl.bindTexture(GL.TEXTURE_2D, texture);
    gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, GL.RGBA, GL.UNSIGNED_BYTE, source);
    gl.bindFramebuffer(target, framebuffer);
    gl.framebufferTexture2D(target, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
    if (gl.checkFramebufferStatus(target) != GL.FRAMEBUFFER_COMPLETE) return;
    // Rows of two pixels have no padding at any alignment.
    return { width: lastRead(longest, 1) + 1, height: (lastRead(2, longest) >> 1) + 1 };
  } finally {
    gl.bindFramebuffer(target, boundFramebuffer);
    gl.bindTexture(GL.TEXTURE_2D, boundTexture);
    gl.deleteFramebuffer(framebuffer);
    gl.deleteTexture(texture);
  }
}

/** The size of a video's or a VideoFrame's upload; undefined for any other source. */
export function frameSize(
  gl: Context,
  source: TexImageSource,
  measure: (gl: Context, source: TexImageSource) => Size | undefined = measureUpload,
): Size | undefined {
  const video = source as Partial<HTMLVideoElement & VideoFrame>;
  const shownWidth = video.videoWidth ?? video.displayWidth;
  if (shownWidth == null) return;
  const shownHeight = (video.videoHeight ?? video.displayHeight)!;
  const coded = video.visibleRect;
  if (coded?.width == shownWidth && coded.height == shownHeight) return coded;

  // Below HAVE_CURRENT_DATA there is no frame to measure.
  if (shownWidth && !(video.readyState! < 2)) {
    const owner = coded ? gl : source;
    const origin = coded ? coded.width * 0x10000 + coded.height : video.currentSrc;
    const last = (measured ||= new WeakMap()).get(owner);
    if (last?.shownWidth == shownWidth && last.shownHeight == shownHeight && last.origin == origin)
      return last;
    const size = measure(gl, source);
    if (size) return measured.set(owner, { ...size, shownWidth, shownHeight, origin }).get(owner);
  }
  return { width: shownWidth, height: shownHeight };
}
