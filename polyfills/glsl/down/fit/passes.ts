// The passes that `ShaderOptions.fit` turns on. They describe what they did in the reflection's `usage`.

import type { Shader } from "../../syntax/tree";
import type { Reflection } from "../../types";
import { measureUsage } from "./measure-usage";
import { packVaryings } from "./pack-varyings";
import { readTexelsFromUniforms, sizeTexelArray } from "./texels-in-uniforms";

export function startUsage({ options }: Shader, reflection: Reflection): void {
  if (options.fit) reflection.usage = { uniformVectors: 0, varyingVectors: 0, samplers: 0, varyings: [] };
}

export function fitVertexTextures(shader: Shader, { usage }: Reflection): void {
  if (shader.options.fit?.texelsInUniforms) readTexelsFromUniforms(shader, usage!);
}

export function fitVaryings(shader: Shader, { usage }: Reflection): void {
  if (usage) packVaryings(shader, usage);
}

export function finishUsage(shader: Shader, { usage }: Reflection): void {
  if (shader.options.fit?.texelsInUniforms) sizeTexelArray(shader, usage!);
  if (usage) measureUsage(shader, usage);
}
