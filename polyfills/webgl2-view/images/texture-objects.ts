// Texture objects, units and parameters. Most of this reaches the host only when a draw needs it.
import { GL } from "../../generated/gl";
import { attach, markDeleted, RECORD, usable } from "../context/objects";
import { detachFromBound } from "./framebuffers/framebuffers";
import { addReadyMarks, READY_HOST_TEXTURE, type TextureHandle } from "./staleness";
import type { Images } from "./state";
import { findParameter, Parameter, setParameter } from "./textures/parameters";
import { createTextureRecord, type Texture, wasBound } from "./textures/texture";
import { activeUnit, boundTexture, TEXTURE_TARGETS, type TextureUnit } from "./textures/units";

export function defineTextureObjects(images: Images): void {
  const { context, staleness } = images;
  const { host } = context;

  function texParameter(target: GLenum, name: GLenum, value: number): void {
    const texture = boundTexture(images, target);
    const changed = texture ? setParameter(context, texture.parameters, name, value) : -1;
    if (changed >= Parameter.BaseLevel) staleness.redefined(texture!);
    else if (changed >= 0) staleness.samplingChanged(texture!);
  }

  function bindAtNextDraw(unit: TextureUnit, target: GLenum, handle: TextureHandle | null): void {
    const targetIndex = target == GL.TEXTURE_2D ? 0 : TEXTURE_TARGETS.indexOf(target);
    let texture = handle == null ? null : handle[RECORD];
    if (
      texture !== null &&
      !(texture?.target === target && texture.owner === context.epoch && !texture.deleted)
    ) {
      texture = usable<Texture>(context, handle!, "WebGLTexture");
      if (!texture) return;
      if (texture.target && texture.target != target) return context.error(GL.INVALID_OPERATION);
      if (targetIndex >= 0) texture.target = +target;
    }
    if (targetIndex < 0) return context.error(GL.INVALID_ENUM);
    unit.textures[targetIndex] = texture;
    images.surfaces.forgetBinding(+target);
    staleness.bindingsChanged();
  }

  context.define({
    createTexture() {
      const handle = host.createTexture();
      if (handle) addReadyMarks(attach(handle, createTextureRecord(context, handle, "WebGLTexture")));
      return handle;
    },
    isTexture: (handle: object | null) => wasBound(context, handle, "WebGLTexture"),
    deleteTexture(handle: object | null) {
      const texture = markDeleted<Texture>(context, handle, "WebGLTexture");
      if (!texture) return;
      staleness.samplingChanged(texture);
      const targetIndex = TEXTURE_TARGETS.indexOf(texture.target);
      for (const { textures } of images.units)
        if (textures[targetIndex] == texture) textures[targetIndex] = null;
      detachFromBound(images, texture);
    },
    activeTexture(name: GLenum) {
      const unit = (name - GL.TEXTURE0) >>> 0;
      if (unit >= images.units.length) return context.error(GL.INVALID_ENUM);
      images.surfaces.setActiveUnit(unit);
    },
    bindTexture(target: GLenum, handle: TextureHandle | null) {
      const { surfaces } = images;
      const unit = images.units[surfaces.activeUnit];
      if (
        handle == null ||
        target !== unit.plainTarget ||
        !staleness.isMarked(handle, unit.plainSamplerType)
      ) {
        return bindAtNextDraw(unit, target, handle);
      }
      const hostTexture = handle[READY_HOST_TEXTURE]!;
      unit.textures[target === GL.TEXTURE_2D ? 0 : 1] = handle[RECORD]!;
      surfaces.noteBinding(surfaces.activeUnit, target, hostTexture);
      // The two are mostly the same. With a branch, the processor need not wait for the load.
      if (hostTexture === handle) host.bindTexture(target, handle);
      else host.bindTexture(target, hostTexture);
    },
    texParameteri: (target: GLenum, name: GLenum, value: number) => texParameter(target, name, value | 0),
    texParameterf: texParameter,
    getTexParameter(target: GLenum, name: GLenum) {
      const texture = boundTexture(images, target);
      if (!texture || host.isContextLost()) return null;
      if (name == GL.TEXTURE_IMMUTABLE_FORMAT) return texture.immutableLevels > 0;
      if (name == GL.TEXTURE_IMMUTABLE_LEVELS) return texture.immutableLevels;
      return texture.parameters[findParameter(context, texture.parameters, name)] ?? null;
    },
  });

  context.parameters.set(GL.ACTIVE_TEXTURE, () => GL.TEXTURE0 + images.surfaces.activeUnit);
  [
    GL.TEXTURE_BINDING_2D,
    GL.TEXTURE_BINDING_CUBE_MAP,
    GL.TEXTURE_BINDING_3D,
    GL.TEXTURE_BINDING_2D_ARRAY,
  ].forEach((name, targetIndex) =>
    context.parameters.set(name, () => activeUnit(images).textures[targetIndex]?.handle || null),
  );
}
