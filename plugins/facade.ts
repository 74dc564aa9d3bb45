// A facade takes the place of an entry that may be split into chunks, and imports it after the shim.
// The shim's parts are chunks of the bundler's own, so it finds them in any format, and Vite's legacy
// plug-in lowers them. Until the scan, the modules only call functions that are declared later.
import type { RenderedChunk } from "rollup";
import type { Shim } from "./generate";

const FACADE = "?webglshim-facade";
// Without the slash, a chunk's name would start with "_", which some static hosts do not serve.
const PARTS = ["\0webglshim/webglshim-on-webgl1", "\0webglshim/webglshim-on-webgl2"];
const START = "webglshim$start";
const INSTALL = "webglshim$installPart";

export function facadeOf(entry: string): string {
  return `\0${entry}${FACADE}`;
}

/** The entry that a facade stands for, or undefined for any other module. */
export function entryBehind(id: string | undefined): string | undefined {
  return id?.endsWith(FACADE) ? id.slice(1, -FACADE.length) : undefined;
}

export function holdsFacade(chunk: RenderedChunk): boolean {
  return chunk.moduleIds.some(entryBehind);
}

/** The hook `load`. */
export function loadStub(id: string): string | null {
  if (PARTS.includes(id)) return `${INSTALL}${PARTS.indexOf(id)}();`;
  const entry = entryBehind(id);
  if (!entry) return null;
  const importing = (target: string): string => `function () { return import(${JSON.stringify(target)}); }`;
  return `${START}([${PARTS.map(importing).join()}], ${importing(entry)});`;
}

/** Declares the functions that the chunk calls. With no shim, a facade only imports its entry. */
export function declareStubs(code: string, shim: Shim | null): string {
  const bodies = new Map(
    PARTS.map((_, host) => [INSTALL + host, shim?.serves[host] ? shim.parts[host] : ""]),
  );
  bodies.set(START, shim ? `${shim.start}(parts,app)` : "app()");
  const declarations = [...bodies]
    .filter(([name]) => code.includes(name + "("))
    .map(([name, body]) => `\nfunction ${name}(parts,app){${body}}\n`);
  return code + declarations.join("");
}
