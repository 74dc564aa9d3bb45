// A WebGL2 context made of a WebGL1 one. Larger capabilities are features that plug in to `Context`.

import { LEFT_OUT } from "../core/report";
import { onRestore } from "../core/restore";
import { type ViewOptions, type ViewPlugin, createView, defineMembers } from "../core/view";
import type { FeatureId } from "../generated/build";
import { plugins as polyfills } from "../generated/plugins/extensionPolyfills";
import { leftOut, plugins as capabilities } from "../generated/plugins/webgl2Capabilities";
import { lateConstants, webgl2Constants } from "../generated/webgl2-members";
import { defineBuffers } from "./buffers/buffers";
import { classNamed, webgl2Classes } from "./context/classes";
import { type Capability, Context, type Methods } from "./context/context";
import { defineDraws } from "./draws/draws";
import { defineExtensions } from "./context/extensions";
import { defineParameters } from "./context/parameters";
import { definePrograms } from "./programs/programs";
import { trackRenderState } from "./context/render-state";
import { defineShaders } from "./programs/shaders";
import { defineUniformLocations } from "./programs/uniform-locations";
import { defineUniforms } from "./programs/uniforms";
import { defineVertexArrays } from "./buffers/vertex-array";

const CORE: Capability[] = [
  refuseLeftOut,
  defineParameters,
  defineExtensions,
  trackRenderState,
  defineVertexArrays,
  defineBuffers,
  defineShaders,
  definePrograms,
  defineUniformLocations,
  defineUniforms,
  defineDraws,
];

function refuseLeftOut(context: Context): void {
  const methods: Methods = {};
  for (const feature of Object.keys(leftOut)) {
    for (const name of leftOut[feature])
      methods[name] = () => context.refuse(feature as FeatureId, LEFT_OUT) ?? null;
  }
  context.define(methods);
}

function create(host: WebGLRenderingContext, options: ViewOptions): WebGL2RenderingContext {
  for (const polyfill of polyfills as Array<(gl: WebGLRenderingContext) => void>) polyfill(host);
  const { view, members } = createView<WebGL2RenderingContext>(
    host,
    classNamed("WebGL2RenderingContext").prototype,
  );
  defineMembers(members, lateConstants);
  defineMembers(members, webgl2Constants);

  const context = new Context(host, view, members);
  context.translateOptions.loopCap = options.loopCap;
  for (const capability of CORE.concat(capabilities)) capability(context);
  onRestore(host, () => context.restore(), members);
  return view;
}

export const plugin: ViewPlugin<WebGLRenderingContext, WebGL2RenderingContext> = {
  create,
  classes: webgl2Classes,
};
