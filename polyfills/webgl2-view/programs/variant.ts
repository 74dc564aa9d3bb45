// One translation of a program, linked on the host.

import { GL } from "../../generated/gl";
import type { HostUsage } from "../../glsl/fit";
import type { Reflection, Stage, TranslateResult } from "../../glsl/types";
import type { ActiveUniform, FragmentOutput } from "./program-types";
import type { UniformValue } from "./uniform-value";

/** Null for 100 shaders that go to the host as they are. */
export type Translations = Record<Stage, TranslateResult> | null;

export function withoutFirstIndex(name: string): string {
  return name.replace(/\[0]$/, "");
}

/** Node's package gl finds an array only with its `[0]`. */
export function findLocation(
  gl: WebGLRenderingContext,
  program: WebGLProgram,
  name: string,
): WebGLUniformLocation | null {
  return gl.getUniformLocation(program, name) || gl.getUniformLocation(program, `${name}[0]`);
}

export class Variant {
  /** By `addProgramData`. */
  readonly data: unknown[] = [];
  /** What it writes, by the host's draw buffers. */
  outputs: FragmentOutput[] = [];
  /** By the index of the user's uniform: the `version` of the value that the host has. */
  readonly sentVersions: number[] = [];
  /** By their names in the translation. */
  readonly hiddenValues = new Map<string, UniformValue>();
  /** The host's textures that go when it does. */
  readonly textures: Array<WebGLTexture | null> = [];
  readonly reflections: Reflection[];
  readonly packsUniforms: boolean;
  /** By the index of the user's uniform, then by element. */
  private readonly locations: Array<Array<WebGLUniformLocation | null>> = [];
  private readonly hostNames = new Map<string, string>();

  constructor(
    private readonly gl: WebGLRenderingContext,
    readonly host: WebGLProgram,
    readonly translations: Translations,
  ) {
    this.reflections = translations
      ? [translations.vertex.reflection!, translations.fragment.reflection!]
      : [];
    this.packsUniforms = this.reflections.some(({ usage }) => usage!.packedUniforms);
    for (const { uniforms } of this.reflections) {
      for (const { name, outputName } of uniforms) this.hostNames.set(name, outputName);
    }
  }

  /** Without a final `[0]`. */
  hostNameOf(uniform: ActiveUniform): string {
    const name = withoutFirstIndex(uniform.name);
    return this.hostNames.get(name) || name;
  }

  /** It waits for the host's link. */
  isLinked(): boolean {
    return !!this.gl.getProgramParameter(this.host, GL.LINK_STATUS);
  }

  usageOf(stage: Stage): HostUsage | undefined {
    return this.translations?.[stage].reflection!.usage;
  }

  /** Null if this variant has no use for the uniform, or reads it from its packed uniforms. */
  locationOf(uniform: ActiveUniform, element: number): WebGLUniformLocation | null {
    const elements = (this.locations[uniform.index] ||= []);
    if (elements[element] === undefined) {
      const index = element ? `[${element}]` : "";
      elements[element] = findLocation(this.gl, this.host, this.hostNameOf(uniform) + index);
    }
    return elements[element];
  }

  /** Deletes what it has on the host, except the user's own program. */
  release(handle: WebGLProgram): void {
    if (this.host != handle) this.gl.deleteProgram(this.host);
    for (const texture of this.textures) this.gl.deleteTexture(texture);
  }

  /** Whether a uniform, by its name in the translation, is among the packed ones. */
  packs(name: string): boolean {
    return this.reflections.some(({ usage }) =>
      usage!.packedUniforms?.sources.some((source) => !source.isBlock && source.name == name),
    );
  }
}
