// `getParameter`: identity, and WebGL2's limits as far as the host can honour them.

import { GL } from "../../generated/gl";
import type { ViewContext } from "./context";

export function defineParameters(context: ViewContext): void {
  const { host, parameters } = context;
  const shortIndices = (): boolean => !context.hostExtension("OES_element_index_uint");
  parameters
    .set(GL.VERSION, () => `WebGL 2.0 (webglshim on ${host.getParameter(GL.VERSION)})`)
    .set(GL.SHADING_LANGUAGE_VERSION, () => "WebGL GLSL ES 3.00 (webglshim)")
    .set(GL.MAX_ELEMENT_INDEX, () => 0x7fffffff)
    .set(GL.MAX_ELEMENTS_VERTICES, () => (shortIndices() ? 0xfffe : 0x7fffffff))
    .set(GL.MAX_ELEMENTS_INDICES, () => 0x7fffffff)
    .set(GL.MIN_PROGRAM_TEXEL_OFFSET, () => -8)
    .set(GL.MAX_PROGRAM_TEXEL_OFFSET, () => 7)
    .set(GL.MAX_TEXTURE_LOD_BIAS, () => 2);

  context.define({
    getParameter(name: GLenum) {
      const answer = parameters.get(+name);
      return answer && !host.isContextLost() ? answer() : (host.getParameter(name) as unknown);
    },
    getError: context.errors.next,
  });
}
