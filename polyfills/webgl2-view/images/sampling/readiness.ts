// A texture is ready while the host can sample its main surface as it stands. Binding one ready texture
// in place of another needs no work at the next draw. The mark is on the user's handle, so that such a
// bind reads neither record: with many textures they are out of the cache, and cost more than the call.
import type { Handle } from "../../context/objects";
import type { Store, Surface, Texture } from "../store";

/** Holds the `readyKey` of the sampler type that the texture is ready for, or 0. */
export const READY_FOR = /* @__PURE__ */ Symbol();
/** Holds the handle of the ready surface. */
export const READY_SURFACE = /* @__PURE__ */ Symbol();

export interface TextureHandle extends Handle<Texture> {
  [READY_FOR]?: number;
  [READY_SURFACE]?: WebGLTexture | null;
}

/** No texture is ready for it. */
export const NEVER_READY = -1;

let lastKeyBase = 0;

/** Keys differ between contexts, and between the lives of one, so a match also proves who owns the handle. */
export function newKeyBase(): number {
  return (lastKeyBase += 0x10000);
}

export function readyKey(store: Store, samplerType: GLenum): number {
  return store.keyBase + samplerType;
}

/** Also gives a new handle its marks, so that all handles have one shape. */
export function markUnready(handle: TextureHandle | null): void {
  if (!handle || handle[READY_FOR] === 0) return;
  handle[READY_FOR] = 0;
  handle[READY_SURFACE] = null;
}

export function markReady(texture: Texture, surface: Surface, key: number): void {
  // Apps freeze objects to keep a framework from observing them.
  if (!Object.isExtensible(texture.handle)) return;
  const handle: TextureHandle = (surface.marked = texture.handle);
  handle[READY_FOR] = key;
  handle[READY_SURFACE] = surface.handle;
}
