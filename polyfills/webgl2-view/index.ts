// A WebGL2 context made of a WebGL1 one. Larger capabilities are features that plug in to `ViewContext`.

import { defineMembers } from "../core/context";
import type { ViewOptions } from "../core/options";
import { onRestore } from "../core/restore";
import { type ViewPlugin, createView } from "../core/view";
import { plugins as polyfills } from "../generated/plugins/extensionPolyfills";
import { plugins as capabilities } from "../generated/plugins/webgl2Capabilities";
import { lateConstants, webgl2Constants } from "../generated/webgl2-members";
import { defineBuffers } from "./buffers/buffers";
import { classNamed, webgl2Classes } from "./context/classes";
import { type Capability, ViewContext } from "./context/context";
import { defineDraws } from "./draws/draws";
import { defineExtensions } from "./context/extensions";
import { defineLeftOutMethods } from "./context/left-out";
import { defineParameters } from "./context/parameters";
import { defineShaderLimits } from "./programs/host-limits";
import { feedPackedUniforms } from "./programs/packed-uniforms";
import { watchFlatVaryings } from "./programs/flat-varyings";
import { definePrograms } from "./programs/programs";
import { trackRenderState } from "./context/render-state";
import { defineShaders } from "./programs/shaders";
import { defineUniformLocations } from "./programs/uniform-locations";
import { defineUniforms } from "./programs/uniforms";
import { defineVertexArrays } from "./buffers/vertex-array";

const CORE: Capability[] = [
  defineLeftOutMethods,
  defineParameters,
  defineExtensions,
  trackRenderState,
  defineVertexArrays,
  defineBuffers,
  defineShaderLimits,
  defineShaders,
  definePrograms,
  defineUniformLocations,
  defineUniforms,
  defineDraws,
  watchFlatVaryings,
];

function create(host: WebGLRenderingContext, options: ViewOptions): WebGL2RenderingContext {
  for (const polyfill of polyfills as Array<(gl: WebGLRenderingContext) => void>) polyfill(host);
  const { view, members } = createView<WebGL2RenderingContext>(
    host,
    classNamed("WebGL2RenderingContext").prototype,
  );
  defineMembers(members, lateConstants);
  defineMembers(members, webgl2Constants);

  const context = new ViewContext(host, members, members, options);
  context.translateOptions.loopCap = options.loopCap;
  for (const capability of CORE.concat(capabilities, feedPackedUniforms)) capability(context);
  onRestore(host, () => context.restore(), members);
  return view;
}

export const plugin: ViewPlugin<WebGLRenderingContext, WebGL2RenderingContext> = {
  create,
  classes: webgl2Classes,
};
