// The bundle's exports. templates/bundle/webglshim.d.ts.tmpl declares and documents them.
export { applyExtensions, getAndApplyExtension, polyfillExtensions } from "./extensions";
export { getContext } from "./get-context";
export { install } from "./install";
export { copyOfReport as report } from "../core/report";
export { translateShader } from "./translate";
export { asWebGL1, asWebGL2 } from "./views";
