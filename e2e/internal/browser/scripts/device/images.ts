// Limits the sizes and formats of textures and renderbuffers, and remembers the format of each.

import { enumsOf, type Profile } from "../../../pagescript/kit/profile";
import { GL, guard, intercept, native, succeeds, type Arguments, type Refusal } from "./calls";

/** A texture's format and type, or a renderbuffer's format, as a key. */
const formats = new WeakMap<object, string>();

export const formatOf = (image: object): string | undefined => formats.get(image);

/** The keys, as `formatOf` gives them, of a profile's list of formats. */
export const formatKeys = (names: string[]): Set<string> =>
  new Set(names.map((name) => enumsOf(name).join()));

const fromElement = (args: Arguments): boolean => args.length < 9;
const uploadFormat = (args: Arguments): string =>
  (fromElement(args) ? args.slice(3, 5) : args.slice(6, 8)).join();

export function limitImages(device: Profile): void {
  rememberFormat("texImage2D", redefinedTexture, uploadFormat);
  rememberFormat("copyTexImage2D", redefinedTexture, (args) => [args[2], GL.UNSIGNED_BYTE].join());
  rememberFormat(
    "renderbufferStorage",
    (gl) => native.getParameter.call(gl, GL.RENDERBUFFER_BINDING),
    (args) => String(args[1]),
  );
  limitSizes(device.limits);
  limitFloatUploads(formatKeys(device.textures));
}

export function boundTexture(gl: GL, target: number): object | null {
  const binding = target === GL.TEXTURE_2D ? GL.TEXTURE_BINDING_2D : GL.TEXTURE_BINDING_CUBE_MAP;
  return native.getParameter.call(gl, binding);
}

/** The texture whose first level a call defines. */
function redefinedTexture(gl: GL, [target, level]: Arguments): object | null {
  return level ? null : boundTexture(gl, target);
}

function rememberFormat(
  method: string,
  imageOf: (gl: GL, args: Arguments) => object | null,
  formatIn: (args: Arguments) => string,
): void {
  intercept(method, (gl, args, proceed) => {
    const [image, format] = [imageOf(gl, args), formatIn(args)];
    if (!image || formats.get(image) === format) proceed(args);
    else if (succeeds(gl, () => proceed(args))) formats.set(image, format);
  });
}

function limitSizes(limits: Profile["limits"]): void {
  const within = (side: number, size: number[]): Refusal | false =>
    size.some((each) => each > side) && {
      error: "INVALID_VALUE",
      reason: `${size.join("×")} is over the limit of ${side}`,
    };
  const withinLevel = ([target, level]: Arguments, size: number[]): Refusal | false =>
    within(
      (target === GL.TEXTURE_2D ? limits.MAX_TEXTURE_SIZE : limits.MAX_CUBE_MAP_TEXTURE_SIZE) >> level,
      size,
    );

  guard(["texImage2D"], (_, args) =>
    withinLevel(args, fromElement(args) ? sizeOf(args[5]) : args.slice(3, 5)),
  );
  guard(["compressedTexImage2D"], (_, args) => withinLevel(args, args.slice(3, 5)));
  guard(["copyTexImage2D"], (_, args) => withinLevel(args, args.slice(5, 7)));
  guard(["renderbufferStorage"], (_, args) => within(limits.MAX_RENDERBUFFER_SIZE, args.slice(2, 4)));
}

function sizeOf(source: Record<string, number> | null): number[] {
  if (!source) return [];
  return [
    source.naturalWidth || source.videoWidth || source.displayWidth || source.width,
    source.naturalHeight || source.videoHeight || source.displayHeight || source.height,
  ];
}

// Other formats come and go with their extensions, but a device may take floats in some formats only.
function limitFloatUploads(uploads: Set<string>): void {
  const floats = formatKeys(["FLOAT", "HALF_FLOAT_OES"]);
  const typesTaken = new Set(Array.from(uploads, (format) => format.split(",")[1]));
  guard(["texImage2D"], (_, args) => {
    const format = uploadFormat(args);
    const type = format.split(",")[1];
    if (!floats.has(type) || uploads.has(format)) return undefined;
    return {
      error: typesTaken.has(type) ? "INVALID_OPERATION" : "INVALID_ENUM",
      reason: "no texture has this format and type",
    };
  });
}
