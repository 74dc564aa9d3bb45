// Takes away from the browser whatever the host lacks. Runs in documents and in workers.

declare const SETTINGS: { webgl1: boolean; webgl2: boolean; bare?: boolean; missing?: string[] };

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Classes = Record<string, { prototype: Record<string, Method> } | undefined>;

const WEBGL2_CLASSES = [
  "WebGL2RenderingContext",
  "WebGLQuery",
  "WebGLSampler",
  "WebGLSync",
  "WebGLTransformFeedback",
  "WebGLVertexArrayObject",
];

const classes = self as unknown as Classes;

function wrap(className: string, method: string, around: (original: Method) => Method): void {
  const prototype = classes[className]?.prototype;
  if (!prototype) return;
  const original = prototype[method];
  prototype[method] = Object.defineProperties(around(original), {
    name: { value: original.name },
    length: { value: original.length },
  });
}

function refuseContexts(types: string[]): void {
  for (const className of ["HTMLCanvasElement", "OffscreenCanvas"]) {
    wrap(
      className,
      "getContext",
      (getContext) =>
        function (...args) {
          return types.indexOf(String(args[0])) < 0 ? getContext.apply(this, args) : null;
        },
    );
  }
}

function withoutAlias(name: unknown): string {
  return String(name)
    .toLowerCase()
    .replace(/^(webkit|moz)_/, "");
}

function hideExtensions(isOffered: (name: unknown) => boolean): void {
  for (const className of ["WebGLRenderingContext", "WebGL2RenderingContext"]) {
    wrap(
      className,
      "getExtension",
      (getExtension) =>
        function (...args) {
          return args.length === 0 || isOffered(args[0]) ? getExtension.apply(this, args) : null;
        },
    );
    wrap(
      className,
      "getSupportedExtensions",
      (getSupportedExtensions) =>
        function () {
          const names = getSupportedExtensions.call(this) as string[] | null;
          return names && names.filter(isOffered);
        },
    );
  }
}

// Test harnesses free contexts through this, since the host may hide WEBGL_lose_context.
Object.defineProperty(self, "nativeGetExtension", {
  configurable: true,
  value: ["WebGLRenderingContext", "WebGL2RenderingContext"].map(
    (className) => classes[className]?.prototype.getExtension,
  ),
});

if (!SETTINGS.webgl1) refuseContexts(["webgl", "experimental-webgl"]);
if (!SETTINGS.webgl2) {
  // A browser that was started by someone else has no switch for this.
  refuseContexts(["webgl2"]);
  for (const className of WEBGL2_CLASSES) delete classes[className];
}
if (SETTINGS.bare || SETTINGS.missing) {
  const missing = (SETTINGS.missing ?? []).map(withoutAlias);
  hideExtensions((name) => !SETTINGS.bare && missing.indexOf(withoutAlias(name)) < 0);
}

export {};
