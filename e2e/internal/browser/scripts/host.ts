// Takes away from the browser whatever the host lacks. Runs in documents and in workers.

import { classes, withoutAlias, wrap } from "./wrap";

declare const SETTINGS: {
  webgl1: boolean;
  webgl2: boolean;
  blocked?: boolean;
  bare?: boolean;
  missing?: string[];
};

const WEBGL2_CLASSES = [
  "WebGL2RenderingContext",
  "WebGLQuery",
  "WebGLSampler",
  "WebGLSync",
  "WebGLTransformFeedback",
  "WebGLVertexArrayObject",
];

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
  if (!SETTINGS.blocked) for (const className of WEBGL2_CLASSES) delete classes[className];
}
if (SETTINGS.bare || SETTINGS.missing) {
  const missing = (SETTINGS.missing ?? []).map(withoutAlias);
  hideExtensions((name) => !SETTINGS.bare && missing.indexOf(withoutAlias(name)) < 0);
}
