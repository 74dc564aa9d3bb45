// The host as the surfaces see it: its limits, its formats, and what it has bound.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import type { Staleness } from "../staleness";
import type { Format } from "./formats";
import type { Storage } from "./storage";
import type { Surface } from "./surface";

/** The parameters that a WebGL1 texture has. */
const HOST_PARAMETERS = [
  GL.TEXTURE_MIN_FILTER,
  GL.TEXTURE_MAG_FILTER,
  GL.TEXTURE_WRAP_S,
  GL.TEXTURE_WRAP_T,
  GL.TEXTURE_MAX_ANISOTROPY_EXT,
];

/** Indexes of a list of their values. */
export const enum HostParameter {
  MinFilter,
  MagFilter,
  WrapS,
  WrapT,
  Anisotropy,
}

/** Bits for what the host does to pixels as it uploads them. */
export const enum Unpack {
  AsIs = 0,
  FlipY = 1,
  PremultiplyAlpha = 2,
}

export function hostLimit(host: WebGLRenderingContext, name: GLenum): number {
  // A context that is lost from the start answers null.
  return (host.getParameter(name) as number | null) || 1;
}

export class SurfaceHost {
  readonly host: WebGLRenderingContext;
  readonly maxSize: number;
  readonly maxCubeSize: number;
  /** Whether vertex shaders can sample. */
  readonly vertexTextures: boolean;
  /** Whether filters cross the edges of a cube map's faces; undefined until it matters. */
  seamlessCubes: boolean | undefined;
  readonly storages = new Map<Format, Storage>();
  readonly drawnStorages = new Map<Format, Storage>();
  /** For the shim's own draws and reads. */
  readonly ownFramebuffer: WebGLFramebuffer | null;
  /** The host's one framebuffer binding outside those: the user's draw framebuffer. */
  userFramebuffer: WebGLFramebuffer | null = null;
  /** The user's active unit. The shim's own work binds there, as the user's call would have. */
  activeUnit = 0;
  private hostUnit = -1;
  /** What the host has on each unit's TEXTURE_2D and TEXTURE_CUBE_MAP; undefined if unknown. */
  private readonly hostTextures: Array<WebGLTexture | null | undefined>;
  private readonly findings = new Map<string, unknown>();

  constructor(
    readonly context: ViewContext,
    private readonly staleness: Staleness,
  ) {
    const host = (this.host = context.host);
    this.maxSize = hostLimit(host, GL.MAX_TEXTURE_SIZE);
    this.maxCubeSize = hostLimit(host, GL.MAX_CUBE_MAP_TEXTURE_SIZE);
    this.vertexTextures = host.getParameter(GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS) !== 0;
    this.ownFramebuffer = host.createFramebuffer();
    this.hostTextures = Array.from({ length: 2 * hostLimit(host, GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS) });
  }

  /** Finds something out about the host, once in each of its lives. */
  remember<Finding>(key: string, find: () => Finding): Finding {
    if (!this.findings.has(key)) this.findings.set(key, find());
    return this.findings.get(key) as Finding;
  }

  bindUserFramebuffer(): void {
    this.host.bindFramebuffer(GL.FRAMEBUFFER, this.userFramebuffer);
  }

  /** The host's owner may have changed the unit that the user is setting again, so the host will be told. */
  setActiveUnit(unit: number): void {
    this.activeUnit = unit;
    this.hostUnit = -1;
  }

  /** Likewise for a texture on the active unit. */
  forgetBinding(target: GLenum): void {
    this.hostTextures[bindingIndex(this.activeUnit, target)] = undefined;
  }

  /** Notes a texture on a unit, and makes that active. The caller binds it. */
  noteBinding(unit: number, target: GLenum, texture: WebGLTexture | null): void {
    this.hostTextures[bindingIndex(unit, target)] = texture;
    this.activate(unit);
  }

  /** `target` is TEXTURE_2D or TEXTURE_CUBE_MAP. */
  bind(unit: number, target: GLenum, texture: WebGLTexture | null): void {
    if (this.hostTextures[bindingIndex(unit, target)] === texture) return;
    this.noteBinding(unit, target, texture);
    this.host.bindTexture(target, texture);
  }

  /** Binds on the active unit, and has the next draw put that unit right. */
  bindForEdit(surface: Surface | null): void {
    this.staleness.bindingsChanged();
    this.activate(this.activeUnit);
    this.bind(this.activeUnit, surface ? surface.target : GL.TEXTURE_2D, surface && surface.handle);
  }

  /** `values` are by HostParameter. The surface must be bound on `unit`. */
  setParameters(unit: number, surface: Surface, values: readonly number[]): void {
    const { parameters } = surface;
    this.staleness.samplingChanged(surface.readyTexture);
    for (let index = 0; index < values.length; index++) {
      if (parameters[index] == values[index]) continue;
      this.activate(unit);
      this.host.texParameterf(surface.target, HOST_PARAMETERS[index], (parameters[index] = values[index]));
    }
  }

  /** Sets the host up for one upload. */
  setUnpack(unpack: Unpack, alignment = 1): void {
    const { host } = this;
    host.pixelStorei(GL.UNPACK_ALIGNMENT, alignment);
    host.pixelStorei(GL.UNPACK_FLIP_Y_WEBGL, unpack & Unpack.FlipY);
    host.pixelStorei(GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL, unpack & Unpack.PremultiplyAlpha ? 1 : 0);
  }

  private activate(unit: number): void {
    if (this.hostUnit !== unit) this.host.activeTexture(GL.TEXTURE0 + (this.hostUnit = unit));
  }
}

function bindingIndex(unit: number, target: GLenum): number {
  return 2 * unit + (target === GL.TEXTURE_CUBE_MAP ? 1 : 0);
}
