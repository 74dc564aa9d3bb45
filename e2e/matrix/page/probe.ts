// Finds a device's profile. What its lists of extensions and precisions claim is tried as well.

import { context, errors, pixel, program, quad } from "../../internal/pagescript/kit/gl";
import { constant, enumsOf, PRECISIONS, type Profile } from "../../internal/pagescript/kit/profile";

type GL = WebGLRenderingContext;

/** What to ask for and try. */
export interface Candidates {
  limits: string[];
  textures: string[];
  attachments: string[];
}

const VERTEX = "void main() { gl_Position = vec4(0); }";
const fragment = (head: string, color: string): string =>
  `precision mediump float; ${head} void main() { gl_FragColor = vec4(${color}); }`;

export function probe(contextType: string, candidates: Candidates): Profile {
  const gl = context(contextType as "webgl") as GL;
  const extensions = gl.getSupportedExtensions()!.filter((name) => gl.getExtension(name));
  const limits: Profile["limits"] = {};
  for (const name of candidates.limits) {
    const value: number | Int32Array = gl.getParameter(constant(name));
    limits[name] = typeof value === "number" ? value : Math.min(value[0], value[1]);
  }
  const attachments = candidates.attachments.filter((image) => works(gl, () => rendersTo(gl, image)));
  const floatTargets = attachments.filter((image) => image.includes("FLOAT"));
  const varyings = limits.MAX_VARYING_VECTORS;
  const profile: Profile = {
    limits,
    maxPointSize: gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1],
    extensions,
    precision: { vertex: precisions(gl, gl.VERTEX_SHADER), fragment: precisions(gl, gl.FRAGMENT_SHADER) },
    textures: candidates.textures.filter((image) => works(gl, () => !!texture(gl, image))),
    filtered: ["FLOAT", "HALF_FLOAT_OES"].filter((type) => works(gl, () => filters(gl, type))),
    attachments,
    depthOnly: works(gl, () => isComplete(gl, ["DEPTH_COMPONENT16"])),
    readsFloats: floatTargets.some((image) => works(gl, () => rendersTo(gl, image) && readsFloats(gl))),
    blendsFloats: works(gl, () => rendersTo(gl, "RGBA/FLOAT") && blends(gl)),
    countsBuiltInVaryings: !works(gl, () => linksVaryings(gl, varyings, "", "gl_FragCoord")),
    countsUnusedVaryings: !works(gl, () => linksVaryings(gl, varyings, "varying vec4 unused;", "0.")),
  };
  if (!works(gl, () => !!program(gl, VERTEX, fragment("uniform highp float x;", "x")))) {
    profile.precision.fragment.HIGH_FLOAT = profile.precision.fragment.HIGH_INT = [0, 0, 0];
  }
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  if (!(limits.MAX_TEXTURE_SIZE > 0) || attachments.length === 0) throw new Error("the context was lost");
  return profile;
}

/** Whether an attempt gives true, with no exception and no GL error. */
function works(gl: GL, attempt: () => boolean): boolean {
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  errors(gl);
  try {
    return attempt() && errors(gl).length === 0;
  } catch {
    return false;
  }
}

function precisions(gl: GL, stage: number): Record<string, number[]> {
  const formats: Record<string, number[]> = {};
  for (const name of PRECISIONS) {
    const { rangeMin, rangeMax, precision } = gl.getShaderPrecisionFormat(stage, constant(name))!;
    formats[name] = [rangeMin, rangeMax, precision];
  }
  return formats;
}

function texture(gl: GL, image: string, width = 1, data: ArrayBufferView | null = null): WebGLTexture {
  const [format, type] = enumsOf(image);
  const made = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, made);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, format, width, 1, 0, format, type, data);
  return made;
}

/** Samples halfway between a black texel and a red one. */
function filters(gl: GL, type: string): boolean {
  const texels = type === "FLOAT" ? new Float32Array(8) : new Uint16Array(8);
  texels[4] = type === "FLOAT" ? 1 : 0x3c00;
  texture(gl, `RGBA/${type}`, 2, texels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
  quad(gl, fragment("uniform sampler2D image;", "texture2D(image, vec2(0.5)).r, 0, 0, 1"));
  return Math.abs(pixel(gl)[0] - 128) < 16;
}

function attachmentPoint(gl: GL, image: string): number {
  if (image.startsWith("DEPTH_STENCIL")) return gl.DEPTH_STENCIL_ATTACHMENT;
  if (image.startsWith("DEPTH")) return gl.DEPTH_ATTACHMENT;
  return image.startsWith("STENCIL") ? gl.STENCIL_ATTACHMENT : gl.COLOR_ATTACHMENT0;
}

/** Binds a new framebuffer of these images. */
function isComplete(gl: GL, images: string[]): boolean {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  for (const image of images) {
    const point = attachmentPoint(gl, image);
    if (enumsOf(image).length > 1) {
      gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture(gl, image), 0);
      continue;
    }
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, constant(image), 1, 1);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
  }
  return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
}

function rendersTo(gl: GL, image: string): boolean {
  const isColor = attachmentPoint(gl, image) === gl.COLOR_ATTACHMENT0;
  if (!isComplete(gl, isColor ? [image] : ["RGBA/UNSIGNED_BYTE", image])) return false;
  quad(gl, fragment("", "2"));
  return true;
}

function readsFloats(gl: GL): boolean {
  const read = new Float32Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, read);
  return read[0] === 2;
}

function blends(gl: GL): boolean {
  gl.enable(gl.BLEND);
  quad(gl);
  gl.disable(gl.BLEND);
  return true;
}

/** Links a program that uses `count` vectors of varyings, with more in its declarations or its colour. */
function linksVaryings(gl: GL, count: number, declarations: string, color: string): boolean {
  const head = `varying vec4 all[${count}]; ${declarations}`;
  const elements = Array.from({ length: count }, (_, index) => `all[${index}]`);
  const vertex = `${head} attribute vec4 at; void main() { gl_Position = ${elements.join(" = ")} = at; }`;
  return !!program(gl, vertex, fragment(head, [...elements, color].join(" + ")));
}
