// 300 es tells texture functions apart by the sampler's type, not by name.
//   texture2DProjLodEXT(s, p, 0.0)   →   textureProjLod(s, p, 0.0)

import { ExpressionKind, type Shader } from "../syntax/tree";
import { eachExpression } from "../syntax/walk";

export function renameLookups(shader: Shader): void {
  if (shader.version === 300) return;
  for (const { body } of shader.functions) {
    eachExpression(body, (expression) => {
      if (expression.kind === ExpressionKind.Builtin)
        expression.op = expression.op.replace(/2D|Cube|EXT/g, "");
    });
  }
}
