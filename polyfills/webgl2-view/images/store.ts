// The records of one context's textures, renderbuffers and framebuffers.
//
// The user's objects are made of images, and an image of slices: one for each layer. A slice lies
// somewhere in a surface, which is a texture or renderbuffer of the host. While the host can hold a
// texture as it is, all its slices share one surface, `main`, and draws use that directly.
import { refused } from "../../core/report";
import { GL } from "../../generated/gl";
import type { ClassName } from "../context/classes";
import type { ViewContext } from "../context/context";
import { living, type ObjectRecord } from "../context/objects";
import type { Format } from "./storage/formats";

/** A way to store texels that the host has. */
export interface Storage {
  readonly layout: GLenum;
  /** 0 for a renderbuffer or a compressed texture. */
  readonly type: GLenum;
  readonly channelCount: number;
  /** Where it attaches to a framebuffer; 0 if the host cannot render to it. */
  readonly point: GLenum;
  readonly filterable: boolean;
}

export interface Surface {
  readonly handle: WebGLTexture | WebGLRenderbuffer | null;
  /** TEXTURE_2D, TEXTURE_CUBE_MAP or RENDERBUFFER; 0 for the canvas. */
  readonly target: GLenum;
  readonly format: Format;
  readonly storage: Storage;
  readonly width: number;
  readonly height: number;
  /** Whether its storage is of a wider type than the format needs, so that it holds values beyond the format's. */
  readonly widened: boolean;
  /** Whether it has every mip level, rather than level 0 alone. */
  mipmapped: boolean;
  /** For each face, a bit for each level that the host has yet to allocate or blank. */
  readonly pending: number[];
  /** The host's values of `HOST_PARAMETERS`. */
  readonly applied: number[];
  /** The number of slices in it. */
  users: number;
  /** The user's handle that has been marked as ready with this surface, if any. */
  marked: object | null;
  /** The `clock` of the last draw that rendered to it. */
  drawnAt: number;
  /** The last `pass` in which it was sampled, and the parameters that it was given then. */
  sampledAt: number;
  sampledWith: Parameters | null;
}

/** A rectangle of one face and level of a surface. */
export interface Region {
  readonly surface: Surface;
  readonly face: number;
  readonly level: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Slice extends Region {
  readonly owner: Texture;
  /** The `clock` of its last change. */
  changedAt: number;
}

export interface Image {
  readonly format: Format;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** Empty if the image is. */
  readonly slices: Slice[];
}

/** Indexes of `Parameters`. Sampler objects have those before BaseLevel. */
export const enum Parameter {
  MinFilter,
  MagFilter,
  WrapS,
  WrapT,
  WrapR,
  CompareMode,
  CompareFunc,
  MinLod,
  MaxLod,
  Anisotropy,
  BaseLevel,
  MaxLevel,
}

export type Parameters = number[];

/** A record whose object exists, for `is*`, only once it has been bound. */
export interface Bindable extends ObjectRecord {
  readonly handle: object;
  /** What it was first bound to, or 0. */
  target: GLenum;
}

/** A texture, or a renderbuffer: that is kept as a texture of one image, so that it can be read. */
export interface Texture extends Bindable {
  /** By `level * 6 + face`. */
  images: (Image | undefined)[];
  readonly parameters: Parameters;
  immutableLevels: number;
  samples: number;
  main: Surface | null;
  /** Whether the user's handle has been taken as a surface's. */
  handleTaken: boolean;
  /** Cached by `levelsOf`. */
  levels: Levels | null;
  companions: Companion[];
  changedAt: number;
  /** The number of attachment points that keep it alive. */
  attachments: number;
}

/** The levels that sampling can reach. */
export interface Levels {
  readonly base: number;
  /** The highest level, counted from the base. */
  readonly last: number;
  /** The base image, if it has texels and, in a cube map, all faces agree. */
  readonly image: Image | undefined;
  readonly mipComplete: boolean;
  /** How many levels, from the base up, lie in the surface of the base image where the host expects them. */
  readonly inPlace: number;
}

/** A copy of a texture's levels in one surface, for sampling. */
export interface Companion {
  readonly surface: Surface;
  readonly base: number;
  readonly last: number;
  updatedAt: number;
}

/** Indexes of a framebuffer's attachments. Colour attachment `i` is at `Color + i`. */
export const enum Point {
  Depth,
  Stencil,
  Color,
}

export interface Attachment {
  readonly texture: Texture;
  readonly level: number;
  readonly face: number;
  readonly layer: number;
}

export interface Framebuffer extends Bindable {
  readonly attachments: (Attachment | undefined)[];
  drawBuffers: GLenum[];
  readBuffer: GLenum;
  /** What `resolve` found, and the `definitions` at that time. */
  resolvedAt: number;
  status: GLenum;
  samples: number;
  slices: (Slice | undefined)[];
  /** The colour slices that draws reach, by draw buffer. */
  targets: (Slice | undefined)[];
  /** What the host's framebuffer has, and the `definitions` when it was brought up to date. */
  syncedAt: number;
  readonly hostSlices: (Slice | undefined)[];
  hostDrawBuffers: string;
  /** The Kind of each of `targets`, two bits each, and those bits all set. */
  kinds: number;
  kindsMask: number;
  /** The most channels that any of `targets` has, if draws must be kept from the others; else 4. */
  channelLimit: number;
  /** The capabilities that draws must run without. */
  suppressed: GLenum[];
  /** Whether draws need more than the host does by itself: these two, or care for several buffers. */
  restrained: boolean;
}

export interface Sampler extends ObjectRecord {
  readonly handle: object;
  readonly parameters: Parameters;
}

export interface Unit {
  /** By index in `TARGETS`. */
  readonly textures: (Texture | null)[];
  sampler: Sampler | null;
  /** The last `pass` in which a sampler on it needed more than a ready surface. */
  involvedAt: number;
  /** The `readyKey` and the target of the last sampler on it. */
  readyKey: number;
  readyTarget: GLenum;
  /** What the host has bound to TEXTURE_2D and TEXTURE_CUBE_MAP; undefined if unknown. */
  readonly hostTextures: (WebGLTexture | null | undefined)[];
}

export const TARGETS = [GL.TEXTURE_2D, GL.TEXTURE_CUBE_MAP, GL.TEXTURE_3D, GL.TEXTURE_2D_ARRAY];

export interface Store {
  readonly context: ViewContext;
  readonly host: WebGLRenderingContext;
  /** The bit of `context.dirty` that makes the next draw look at textures and the framebuffer. */
  step: number;
  /** Counts changes to texels. */
  clock: number;
  /** Counts changes that can affect a framebuffer's status or slices. */
  definitions: number;
  /** Counts rounds of binding textures for a draw. */
  pass: number;
  /** Counts the shim's own bindings, which disturb those for a draw. */
  edits: number;
  keyBase: number;
  units: Unit[];
  activeUnit: number;
  hostUnit: number;
  renderbuffer: Texture | null;
  canvas: Framebuffer;
  drawFramebuffer: Framebuffer;
  readFramebuffer: Framebuffer;
  /** The host framebuffer for the shim's own draws and reads. */
  scratch: WebGLFramebuffer | null;
  /** Slices whose constant channels a draw to several buffers may have overwritten. */
  stained: Set<Slice>;
  /** By the name given to `pixelStorei`. */
  pixelStore: Record<GLenum, number>;
  storages: Map<string, Storage | undefined>;
  maxSize: number;
  maxCubeSize: number;
  maxDrawBuffers: number;
  /** Set by the compressed-textures feature. */
  compressedFormat?: (id: GLenum) => Format | undefined;
}

let stores: WeakMap<ViewContext, Store> | undefined;

/** The textures feature fills the store in, at each reset of the context. */
export function storeOf(context: ViewContext): Store {
  stores ||= new WeakMap();
  if (!stores.has(context)) stores.set(context, { context, host: context.host } as Store);
  return stores.get(context)!;
}

export function markDirty(store: Store): void {
  store.context.dirty |= store.step;
}

export function markRedefined(store: Store): void {
  store.definitions++;
  markDirty(store);
}

export function markChanged(store: Store, slice: Slice): void {
  slice.owner.changedAt = slice.changedAt = ++store.clock;
  // The clock has moved on, so the attachments need a new stamp before they are drawn to again.
  markDirty(store);
}

/** Tells the console that the picture will be off, without failing the call. */
export function degrade(store: Store, detail: string): void {
  if (!store.host.isContextLost()) refused(store.host, "textures", detail);
}

/** Raises `code` unless it is 0, and tells whether it did. */
export function rejected(store: Store, code: GLenum | false): boolean {
  if (code) store.context.error(code);
  return !!code;
}

export function isBound({ context, host }: Store, handle: object | null, kind: ClassName): boolean {
  return !!living<Bindable>(context, handle, kind)?.target && !host.isContextLost();
}
