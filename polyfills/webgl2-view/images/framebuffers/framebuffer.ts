// The record of a framebuffer, and the context's bindings of them.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { NEVER } from "../staleness";
import type { Storage } from "../storage/storage";
import type { Region, Surface } from "../storage/surface";
import { hostLimit } from "../storage/surface-host";
import type { Bindable, ImageAddress, Slice, Texture } from "../textures/texture";
import type { PassTarget } from "./pass-targets";

/** Where each is drawn to in a pass of its own, there can be as many as native contexts tend to have. */
const DRAW_BUFFERS_BY_PASSES = 8;

/** Indexes of a framebuffer's attachments. Colour attachment `i` is at `Color + i`. */
export const enum AttachmentPoint {
  Depth,
  Stencil,
  Color,
}

export interface Attachment extends ImageAddress {
  readonly layer: number;
}

export interface Framebuffer extends Bindable {
  /** Whether it is WebXR's, whose attachments can be neither seen nor changed. */
  opaque: boolean;

  // What the user has set.
  readonly attachments: (Attachment | undefined)[];
  drawBuffers: GLenum[];
  readBuffer: GLenum;

  // What completeness.ts makes of that.
  checkedAt: number;
  status: GLenum;
  samples: number;
  /** By AttachmentPoint. */
  slices: (Slice | undefined)[];
  /** The colour slices that draws reach, by draw buffer. */
  drawSlices: (Slice | undefined)[];
  /** The SampleType of each of those, two bits each, and those bits all set. */
  drawTypes: number;
  drawTypesMask: number;
  /** The most channels that any of them has, if draws must be kept from the others; else 4. */
  channelLimit: number;
  /** The storage of one of them, if it spreads a channel over several of the host's. */
  spreadStorage: Storage | null;
  /** The capabilities that draws must run without. */
  disabled: GLenum[];
  /** Whether draws need more than the host does by itself: these three, or care for blank channels. */
  needsMasking: boolean;
  /** Whether one draw of the host cannot blend into all of `drawSlices` rightly. */
  blendsUnevenly: boolean;
  /** Whether one colour mask of the host cannot keep the same channels of them all. */
  masksUnevenly: boolean;

  // For draw-passes.ts.
  /** Set once a draw has blended or masked unevenly. */
  drawsApart: boolean;
  /** Empty unless its colour attachments are drawn to apart. */
  readonly passTargets: PassTarget[];
  /** If it is behind one of the user's, that one. */
  parent: Framebuffer | null;

  // What host-framebuffer.ts has given the host.
  attachedAt: number;
  readonly hostSlices: (Region | undefined)[];
  hostDrawBuffers: string;
}

export interface FramebufferBindings {
  readonly canvas: Framebuffer;
  draw: Framebuffer;
  read: Framebuffer;
  renderbuffer: Texture | null;
  readonly maxDrawBuffers: number;
  readonly hostHasDrawBuffers: boolean;
  /** Slices whose blank channels a draw to several buffers may have overwritten. */
  readonly overwritten: Set<Slice>;
}

/** `firstBuffer` is BACK for the canvas. */
export function createFramebufferRecord(
  context: ViewContext,
  handle: object,
  firstBuffer: GLenum,
): Framebuffer {
  return {
    kind: "WebGLFramebuffer",
    owner: context.epoch,
    deleted: false,
    handle,
    target: 0,
    opaque: false,
    attachments: [],
    drawBuffers: [firstBuffer],
    readBuffer: firstBuffer,
    checkedAt: NEVER,
    status: 0,
    samples: 0,
    slices: [],
    drawSlices: [],
    drawTypes: 0,
    drawTypesMask: 0,
    channelLimit: 4,
    spreadStorage: null,
    disabled: [],
    needsMasking: false,
    blendsUnevenly: false,
    masksUnevenly: false,
    drawsApart: false,
    passTargets: [],
    parent: null,
    attachedAt: NEVER,
    hostSlices: [],
    hostDrawBuffers: "" + firstBuffer,
  };
}

export function createFramebufferBindings(context: ViewContext): FramebufferBindings {
  const { host } = context;
  const canvas = createFramebufferRecord(context, {}, GL.BACK);
  const hostHasDrawBuffers = !!context.hostExtension("WEBGL_draw_buffers");
  const maxDrawBuffers = hostHasDrawBuffers
    ? Math.min(hostLimit(host, GL.MAX_DRAW_BUFFERS), hostLimit(host, GL.MAX_COLOR_ATTACHMENTS))
    : DRAW_BUFFERS_BY_PASSES;
  return {
    canvas,
    draw: canvas,
    read: canvas,
    renderbuffer: null,
    maxDrawBuffers,
    hostHasDrawBuffers,
    overwritten: new Set(),
  };
}

/** A pass counts as attaching all that the user's framebuffer does. */
export function attachesLevels(
  framebuffer: Framebuffer,
  texture: Texture,
  first: number,
  last: number,
): boolean {
  const { attachments } = framebuffer.parent || framebuffer;
  for (let point = 0; point < attachments.length; point++) {
    const attachment = attachments[point];
    if (attachment?.texture === texture && attachment.level >= first && attachment.level <= last) return true;
  }
  return false;
}

export function attachesSurface(framebuffer: Framebuffer, surface: Surface): boolean {
  const { slices } = framebuffer.parent || framebuffer;
  for (let point = 0; point < slices.length; point++) if (slices[point]?.surface === surface) return true;
  return false;
}
