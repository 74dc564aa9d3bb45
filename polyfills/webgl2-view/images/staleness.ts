// The one owner of what is out of date.
//
// The rule: whoever changes something says so here, and invalidates nothing itself. Each change takes
// the next tick of one clock, and has the next draw run the images' draw step. A derived thing notes
// the tick at which it was made, and is current while nothing that it was made from is newer.
//
//   What is derived                          From                       Outdated by
//   a copy for sampling, or in memory        the slices' texels         texelsChanged, drawnTo
//   a texture's levels                       its images, level range    redefined
//   a framebuffer's status, host attachments any image or attachment    redefined, attachmentsChanged
//   the host's texture bindings              units, parameters          bindingsChanged
//   a texture's readiness                    all that decides sampling  redefined, samplingChanged
//   the mark on its handle                   its readiness              those two, and drawnTo
//
// A texture is ready while the host has it set up, where it lies, for one kind of sampler: a draw then
// needs no plan for it. If that sampler is a plain one, the user's handle is marked too, and binding one
// marked texture in place of another needs no draw step. The mark is there because, with many
// textures, their records are out of the cache and cost more than the call.
import type { ViewContext } from "../context/context";
import type { Handle } from "../context/objects";
import type { Surface } from "./storage/surface";
import type { Slice, Texture } from "./textures/texture";

/** Holds `readyBase` plus the sampler type that the texture is ready for, or 0. */
export const READY_FOR = /* @__PURE__ */ Symbol();
/** Holds the host texture to bind. */
export const READY_HOST_TEXTURE = /* @__PURE__ */ Symbol();

export interface TextureHandle extends Handle<Texture> {
  [READY_FOR]?: number;
  [READY_HOST_TEXTURE]?: WebGLTexture | null;
}

/** The tick of something that has never been made. */
export const NEVER = -1;

let lastReadyBase = 0;

export class Staleness {
  /** The draw step's bit of `context.dirty`. */
  step = 0;
  now = 0;
  /** Differs between contexts, and between the lives of one, so a matching mark proves who owns the handle. */
  readyBase = 0;
  private definedAt = 0;

  constructor(private readonly context: ViewContext) {}

  /** The tick that the next change will take. */
  get next(): number {
    return this.now + 1;
  }

  bindingsChanged(): void {
    this.context.dirty |= this.step;
  }

  texelsChanged(slice: Slice): void {
    slice.texture.changedAt = slice.changedAt = ++this.now;
    this.bindingsChanged();
  }

  /** Stands for all draws until the step runs again. Sampling the texture now takes a check for a feedback loop. */
  drawnTo(slice: Slice): void {
    this.texelsChanged(slice);
    this.unmark(slice.texture);
  }

  /** The texture's images, their surfaces or its range of levels have changed. */
  redefined(texture: Texture): void {
    texture.levels = null;
    this.samplingChanged(texture);
    this.attachmentsChanged();
  }

  attachmentsChanged(): void {
    this.definedAt = ++this.now;
    this.bindingsChanged();
  }

  /** The texture's parameters, or those of its ready surface on the host, have changed. */
  samplingChanged(texture: Texture | null): void {
    this.bindingsChanged();
    if (!texture || !texture.readySurface) return;
    texture.readySurface = texture.readySurface.readyTexture = null;
    texture.readyFor = 0;
    this.unmark(texture);
  }

  /** Whether what was worked out about a framebuffer at that tick still holds. */
  isFramebufferCurrent(madeAt: number): boolean {
    return madeAt >= this.definedAt;
  }

  /** Whether a copy that was made at that tick has the texels of a slice, or of a whole texture. */
  isCopyCurrent(madeAt: number, source: Slice | Texture): boolean {
    return madeAt >= source.changedAt;
  }

  /** `samplerKind` stands for all that the plan took from the sampler. */
  setReady(texture: Texture, surface: Surface, samplerKind: number): void {
    this.samplingChanged(texture);
    texture.readyFor = samplerKind;
    texture.readySurface = surface;
    surface.readyTexture = texture;
  }

  isMarked(handle: TextureHandle, samplerType: GLenum): boolean {
    return handle[READY_FOR] === this.readyBase + samplerType;
  }

  /** For a texture that is ready for a plain sampler, and is not attached to the draw framebuffer. */
  mark(texture: Texture, samplerType: GLenum): void {
    const handle: TextureHandle = texture.handle;
    // Apps freeze objects to keep a framework from observing them.
    if (this.isMarked(handle, samplerType) || !Object.isExtensible(handle)) return;
    handle[READY_HOST_TEXTURE] = texture.readySurface!.handle;
    handle[READY_FOR] = this.readyBase + samplerType;
  }

  private unmark(texture: Texture): void {
    const handle: TextureHandle = texture.handle;
    if (!(handle[READY_FOR]! > this.readyBase)) return;
    // A handle that the app has frozen since keeps its mark, so all marks must stop counting.
    if (Object.isExtensible(handle)) handle[READY_FOR] = 0;
    else this.dropReadyMarks();
  }

  dropReadyMarks(): void {
    // Sampler types are below this step.
    this.readyBase = lastReadyBase += 0x10000;
    this.bindingsChanged();
  }
}

/** Gives a new handle its marks, so that all handles have one shape. */
export function addReadyMarks(handle: TextureHandle): void {
  handle[READY_FOR] = 0;
  handle[READY_HOST_TEXTURE] = null;
}
