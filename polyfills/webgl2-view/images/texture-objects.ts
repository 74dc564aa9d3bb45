// Texture objects, units and parameters. Most of this reaches the host only when a draw needs it.
import { GL } from "../../generated/gl";
import { attach, markDeleted, RECORD, usable } from "../context/objects";
import { detachFromBound } from "./framebuffers/framebuffers";
import { createTextureRecord, forgetLevels } from "./upload/images";
import { findParameter, setParameter } from "./sampling/parameters";
import { markUnready, READY_FOR, READY_SURFACE, type TextureHandle } from "./sampling/readiness";
import { isBound, markDirty, Parameter, type Store, TARGETS, type Texture, type Unit } from "./store";
import { activateHostUnit } from "./storage/surfaces";

/** The texture bound to a target of the active unit; undefined after an error. */
export function boundTexture(store: Store, target: GLenum): Texture | undefined {
  const texture = store.units[store.activeUnit].textures[TARGETS.indexOf(target)];
  return texture || store.context.error(texture === null ? GL.INVALID_OPERATION : GL.INVALID_ENUM);
}

export function defineTextureObjects(store: Store): void {
  const { context, host } = store;

  function texParameter(target: GLenum, name: GLenum, value: number): void {
    const texture = boundTexture(store, target);
    const changed = texture ? setParameter(store, texture.parameters, name, value) : -1;
    if (changed >= Parameter.BaseLevel) forgetLevels(store, texture!);
    else if (changed >= 0) markUnready(texture!.handle);
  }

  function bindAtNextDraw(unit: Unit, target: GLenum, handle: TextureHandle | null): void {
    const slot = target == GL.TEXTURE_2D ? 0 : TARGETS.indexOf(target);
    let texture = handle == null ? null : handle[RECORD];
    if (
      texture !== null &&
      !(texture?.target === target && texture.owner === context.epoch && !texture.deleted)
    ) {
      texture = usable<Texture>(context, handle!, "WebGLTexture");
      if (!texture) return;
      if (texture.target && texture.target != target) return context.error(GL.INVALID_OPERATION);
      if (slot >= 0) texture.target = +target;
    }
    if (slot < 0) return context.error(GL.INVALID_ENUM);
    unit.textures[slot] = texture;
    unit.hostTextures[slot == 1 ? 1 : 0] = undefined;
    markDirty(store);
  }

  context.define({
    createTexture() {
      const handle = host.createTexture();
      if (handle) markUnready(attach(handle, createTextureRecord(store, handle, "WebGLTexture")));
      return handle;
    },
    isTexture: (handle: object | null) => isBound(store, handle, "WebGLTexture"),
    deleteTexture(handle: object | null) {
      const texture = markDeleted<Texture>(context, handle, "WebGLTexture");
      if (!texture) return;
      markUnready(handle);
      const slot = TARGETS.indexOf(texture.target);
      for (const { textures } of store.units) if (textures[slot] == texture) textures[slot] = null;
      detachFromBound(store, texture);
    },
    activeTexture(name: GLenum) {
      const unit = (name - GL.TEXTURE0) >>> 0;
      if (unit >= store.units.length) return context.error(GL.INVALID_ENUM);
      store.activeUnit = unit;
      // Here and in bindTexture: the host's owner may have changed what the user is setting again.
      store.hostUnit = -1;
    },
    bindTexture(target: GLenum, handle: TextureHandle | null) {
      const unit = store.units[store.activeUnit];
      if (
        handle === null ||
        handle === undefined ||
        handle[READY_FOR] !== unit.readyKey ||
        target !== unit.readyTarget ||
        unit.involvedAt === store.pass
      ) {
        return bindAtNextDraw(unit, target, handle);
      }
      const slot = target === GL.TEXTURE_2D ? 0 : 1;
      const hostTexture = (unit.hostTextures[slot] = handle[READY_SURFACE]!);
      unit.textures[slot] = handle[RECORD]!;
      activateHostUnit(store, store.activeUnit);
      // The two are mostly the same. With a branch, the processor need not wait for the load.
      if (hostTexture === handle) host.bindTexture(target, handle);
      else host.bindTexture(target, hostTexture);
    },
    texParameteri: (target: GLenum, name: GLenum, value: number) => texParameter(target, name, value | 0),
    texParameterf: texParameter,
    getTexParameter(target: GLenum, name: GLenum) {
      const texture = boundTexture(store, target);
      if (!texture || host.isContextLost()) return null;
      if (name == GL.TEXTURE_IMMUTABLE_FORMAT) return texture.immutableLevels > 0;
      if (name == GL.TEXTURE_IMMUTABLE_LEVELS) return texture.immutableLevels;
      return texture.parameters[findParameter(store, texture.parameters, name)] ?? null;
    },
  });

  context.parameters.set(GL.ACTIVE_TEXTURE, () => GL.TEXTURE0 + store.activeUnit);
  [
    GL.TEXTURE_BINDING_2D,
    GL.TEXTURE_BINDING_CUBE_MAP,
    GL.TEXTURE_BINDING_3D,
    GL.TEXTURE_BINDING_2D_ARRAY,
  ].forEach((name, slot) =>
    context.parameters.set(name, () => store.units[store.activeUnit].textures[slot]?.handle || null),
  );
}
