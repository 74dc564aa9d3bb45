// All that a view knows. The app holds the host's own objects; records about them are kept aside.

import type { Errors } from "../core/errors";
import { GL } from "../generated/gl";
import type { TranslateResult } from "../glsl/types";
import type { Format } from "./formats";

/** A texture or a renderbuffer. */
export interface Image {
  readonly handle: WebGLTexture | WebGLRenderbuffer;
  /** TEXTURE_2D, TEXTURE_CUBE_MAP or RENDERBUFFER; 0 until it is known. */
  target: number;
  /** By `imageIndex`. */
  readonly formats: Array<Format | undefined>;
  /** Of level 0. */
  width: number;
  height: number;
  /** The view's framebuffers that hold it, once for each attachment point. */
  readonly attachedTo: Framebuffer[];
  /** Only for a texture that the view created: the owner's keep WebGL2's rules. */
  readonly sampling: Sampling | undefined;
  depthCopy: DepthCopy | undefined;
}

/** What draws sample in place of a depth texture that has a LINEAR filter. */
export interface DepthCopy {
  readonly image: Image;
  /** Null until a draw needs it. */
  texture: WebGLTexture | null;
  width: number;
  height: number;
  stale: boolean;
  /** During a draw, whether it is bound to each texture unit. */
  readonly units: boolean[];
}

/** The objects with which those copies are drawn. */
export interface DepthCopier {
  readonly program: WebGLProgram;
  readonly source: WebGLUniformLocation | null;
  readonly vertexArray: WebGLVertexArrayObject;
  readonly framebuffer: WebGLFramebuffer;
}

export interface Sampling {
  /** As the app set them. */
  minFilter: number;
  magFilter: number;
  wrapS: number;
  wrapT: number;
  askedForLinear: boolean;
  /** As the host has them. */
  hostMinFilter: number;
  hostMagFilter: number;
  hostBaseLevel: number;
}

export interface Attachment {
  readonly point: number;
  image: Image | undefined;
  /** RENDERBUFFER, TEXTURE_2D or a face of a cube map. */
  target: number;
  level: number;
}

export interface Framebuffer {
  readonly handle: WebGLFramebuffer;
  /** One for each point that was ever used, so that attaching allocates nothing. */
  readonly attachments: Attachment[];
  /** The status if WebGL1 calls it incomplete where WebGL2 might not; otherwise 0. */
  incompleteStatus: number;
  /** Whether its colour buffers are float RGB. */
  floatRGB: boolean;
}

/** An index buffer that holds an index at which WebGL2 would restart the primitive. */
export interface RestartingBuffer {
  /** Work.ByteRestart, Work.ShortRestart or both. */
  restarts: number;
  /** The same indices in 32 bits, once a draw has needed them. */
  wide: WebGLBuffer | null;
  /** The size in bytes of the indices from which `wide` was made. */
  indexSize: number;
}

export interface Shader {
  readonly type: number;
  /** As of the last `compileShader`. */
  source: string | undefined;
  /** Whether the host can take it only in translation. */
  needsUpgrade: boolean;
  /** What the host last compiled, if that was not `source`. */
  translation: TranslateResult | undefined;
}

export interface Program {
  /** The host's name by the app's, for each uniform and attribute that translation renamed. */
  readonly renames: Map<string, string>;
  /** Why the view made the last link fail. */
  linkError: string | undefined;
  /** A bit for each location of an active attribute; 0 until an instanced draw asks. */
  attributes: number;
}

/** Reasons for a draw to do more than call the host. */
export const enum Work {
  OwnerSamplers = 1,
  FloatRGBTarget = 2,
  ByteRestart = 4,
  ShortRestart = 8,
  MakeIncomplete = 16,
  FilteredDepth = 32,
}

export const enum Enum {
  Unknown,
  Known,
  CompressedFormat,
  /** Above every constant of WebGL1 and its extensions. */
  End = 0xa000,
}

/** What is forgotten when the context is lost. */
export class TrackedState {
  work = 0;

  /** The causes of errors that the console has been given. */
  readonly causes = new Set<string>();

  /** The extensions that the app has enabled, by their registry names. */
  readonly extensions = new Map<string, object>();
  /** By value: the constants of WebGL1 and of those extensions. */
  readonly enums = new Uint8Array(Enum.End);
  /** By format, then by type. */
  readonly textureFormats = new Map<number, Map<number, Format>>();
  readonly textureTypes = new Set<number>();
  readonly renderbufferFormats = new Map<number, Format>();
  wideIndices = false;
  drawBuffers = 1;

  readonly images = new WeakMap<object, Image>();
  readonly framebuffers = new WeakMap<object, Framebuffer>();
  readonly restartingBuffers = new WeakMap<object, RestartingBuffer>();
  readonly shaders = new WeakMap<object, Shader>();
  readonly programs = new WeakMap<object, Program>();
  /** By vertex array, with the host for the default one: a bit for each attribute that has a divisor. */
  readonly divisors = new WeakMap<object, number>();
  /** The same for all vertex arrays together, and for all time. */
  anyDivisors = 0;

  // What the app last asked to bind. The host may have refused, and the owner may have bound another.
  textureUnit = 0;
  /** Two for each unit: 2D and cube map. */
  readonly textures: Array<WebGLTexture | null> = [];
  framebuffer: WebGLFramebuffer | null = null;
  program: WebGLProgram | null = null;
  /** That program's `attributes`, once an instanced draw has looked them up. */
  attributes = 0;
  vertexArray: WebGLVertexArrayObject | null = null;
  /** Undefined until it is needed. */
  colorMask: boolean[] | undefined;

  /** Textures that sample as black until the app enables linear filtering for their type. */
  readonly unfilterable = new Set<Image>();
  /** Textures to make incomplete on the host, and so black, before the next draw. */
  readonly toMakeIncomplete = new Set<Image>();
  readonly depthCopies: DepthCopy[] = [];
  depthCopier: DepthCopier | undefined;
  floatRGBFramebuffers = 0;
  /** A renderbuffer without storage, which makes a framebuffer incomplete on the host. */
  emptyRenderbuffer: WebGLRenderbuffer | undefined;
  byteRestarts = 0;
  shortRestarts = 0;
  /** False once the bound index buffer is known to hold no restart index. */
  indicesMayRestart = true;

  /** Whether the owner has been seen to leave such state set, which WebGL1 code cannot reset. */
  ownerLeavesSamplers = false;
  ownerLeavesPixelStore = false;
  highestTextureUnit = 0;
}

export interface ViewState {
  readonly host: WebGL2RenderingContext;
  readonly errors: Errors;
  /** Whether someone else can reach the host, and so change its bindings. */
  readonly shared: boolean;
  readonly limits: Limits;
  tracked: TrackedState;
}

export interface Limits {
  textureUnits: number;
  textureSize: number;
  cubeMapSize: number;
  renderbufferSize: number;
}

/** A view's own methods. None uses `this`. */
export type Methods = Partial<WebGLRenderingContext>;

/** No GL function takes it, so the host raises INVALID_ENUM and returns what it should. */
export const NO_ENUM = 0xffff;

/** The value if WebGL1 knows it by now, and otherwise one that the host rejects too. */
export function webgl1Enum(state: ViewState, value: number): number {
  return state.tracked.enums[value >>> 0] ? value : NO_ENUM;
}

export function isEnabled(state: ViewState, extension: string): boolean {
  return state.tracked.extensions.has(extension);
}

export function isCubeFace(target: number): boolean {
  return target >= GL.TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL.TEXTURE_CUBE_MAP_NEGATIVE_Z;
}

export function imageIndex(target: number, level: number): number {
  return 6 * level + (isCubeFace(target) ? target - GL.TEXTURE_CUBE_MAP_POSITIVE_X : 0);
}

export function addImage(state: ViewState, handle: object, target: number, sampling?: Sampling): Image {
  const image: Image = {
    handle,
    target,
    formats: [],
    width: 0,
    height: 0,
    attachedTo: [],
    sampling,
    depthCopy: undefined,
  };
  state.tracked.images.set(handle, image);
  return image;
}

export function setWork(tracked: TrackedState, work: Work, needed: unknown): void {
  tracked.work = needed ? tracked.work | work : tracked.work & ~work;
}
