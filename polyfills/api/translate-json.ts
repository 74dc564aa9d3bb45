// The entry that the generator runs in goja. JSON crosses the boundary faster than objects do.
import type { TranslateOptions } from "../glsl/types";
import { translateShader } from "./translate";

export default function translateToJSON(source: string, options: string): string {
  const { code, diagnostics, reflection } = translateShader(source, JSON.parse(options) as TranslateOptions);
  return JSON.stringify({
    code,
    diagnostics,
    hostExtensions: reflection?.hostExtensions,
    approximations: reflection?.approximations,
    hidden: reflection?.hidden,
    blocks: reflection?.blocks,
    uniforms: reflection?.uniforms,
    attributes: reflection?.attributes,
  });
}
